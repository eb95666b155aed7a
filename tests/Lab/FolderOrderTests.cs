using System.Text.RegularExpressions;

namespace UncGen.Tests;

/// <summary>Each folder of the table reader uses only the folders before it.</summary>
public partial class FolderOrderTests
{
    /// <summary>The last entry is the folder Tables itself, which holds LabTable.</summary>
    private static readonly string[] TableFolders =
    [
        "Options", "Errors", "Cells", "Headings", "Storage", "Layout", "Rows", "Grids", "Text", "Workbooks", "Numbers", "Columns",
        "Writing", "",
    ];

    private static readonly string Tables = Repository.PathOf("src/Tables");

    private static string[] TablePaths => [.. TableFolders.Select(folder => Path.Combine(Tables, folder))];

    [Fact]
    public void EveryFolderHasAPlaceInTheOrder()
    {
        string[] outsideTheReader = ["bin", "obj", "Compatibility", "Records"];
        var folders = Directory.GetDirectories(Tables).Where(path => !outsideTheReader.Contains(Path.GetFileName(path)));
        Assert.Equal(TablePaths[..^1].Order(), folders.Order());
    }

    [Fact]
    public void AFolderUsesOnlyEarlierOnes()
    {
        string[] folders = TablePaths;
        for (int i = 0; i < folders.Length; i++)
        {
            Assert.Empty(Uses(folders[i], folders[(i + 1)..]));
        }
    }

    [Fact]
    public void TheSearchFindsAUse() => Assert.Contains("LabTable.cs uses TextTableReader", Uses(Tables, [Path.Combine(Tables, "Text")]));

    private static IEnumerable<string> Uses(string folder, string[] others)
    {
        var otherTypes = others.SelectMany(SourcesIn)
            .SelectMany(file => TopLevelType().Matches(CodeOf(file)))
            .Select(match => match.Groups["name"].Value)
            .ToHashSet();
        return SourcesIn(folder).SelectMany(file => otherTypes
            .Intersect(Word().Matches(CodeOf(file)).Select(match => match.Value))
            .Select(type => $"{Path.GetFileName(file)} uses {type}"));
    }

    private static string[] SourcesIn(string folder) => Directory.GetFiles(folder, "*.cs");

    private static string CodeOf(string file) => CommentLine().Replace(File.ReadAllText(file), "");

    [GeneratedRegex(@"^\s*//.*$", RegexOptions.Multiline)]
    private static partial Regex CommentLine();

    [GeneratedRegex(
        @"^(?:public|internal) [a-z ]*?(?:class|struct|record|enum|interface|delegate \w+) (?<name>[A-Z]\w+)", RegexOptions.Multiline)]
    private static partial Regex TopLevelType();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();
}
