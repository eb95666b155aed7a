using System.Text.RegularExpressions;

namespace UncGen.Tests.Analyzers;

/// <summary>Each folder of the analyzers and of the fixes uses only the folders before it.</summary>
public class LayerTests
{
    [Theory]
    [InlineData("Analyzers", "Diagnostics Vocabulary Symbols Operations Flow Project Inference Text Taint Analysis Provenance Rules")]
    [InlineData("CodeFixes", "Editing Fixes")]
    public void AFolderUsesOnlyEarlierOnes(string project, string layers)
    {
        string[] order = layers.Split(' ');
        string root = Repository.PathOf($"src/{project}");
        var folders = Directory.GetDirectories(root).Select(Path.GetFileName).Except(["bin", "obj"]);
        Assert.Equal(order.Order(), folders.Order());

        for (int layer = 0; layer < order.Length; layer++)
        {
            foreach (string file in Directory.GetFiles(Path.Combine(root, order[layer]), "*.cs", SearchOption.AllDirectories))
            {
                string code = File.ReadAllText(file);
                var laterTypes = order[(layer + 1)..].SelectMany(later => PublicTypesIn(Path.Combine(root, later)));
                var laterNamespaces = order[(layer + 1)..].Select(later => $"UncGen.{project}.{later}");
                var uses = laterTypes.Concat(laterNamespaces).Where(name => Mentions(code, name));
                Assert.Empty(uses.Select(name => $"{Path.GetFileName(file)} uses {name}"));
            }
        }
    }

    /// <summary>Public types may be in the root namespace, where an earlier folder could use them without a using directive.</summary>
    private static IEnumerable<string> PublicTypesIn(string folder) => Directory
        .GetFiles(folder, "*.cs", SearchOption.AllDirectories)
        .SelectMany(file => Regex.Matches(File.ReadAllText(file), @"^public (?:\w+ )*class (\w+)", RegexOptions.Multiline))
        .Select(match => match.Groups[1].Value);

    private static bool Mentions(string code, string name) => Regex.IsMatch(code, $@"\b{Regex.Escape(name)}\b");
}
