using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.Json.Nodes;

namespace UncGen.Tests.Package;

/// <summary>Any .NET 10 SDK builds the packages and uses them.</summary>
[Collection(nameof(PackedFeed))]
public class SdkTests(PackedFeed feed)
{
    [Fact]
    public void TheRepositoryAsksForTheFirstSdkOfDotNet10OrAnyLaterOne()
    {
        var sdk = JsonNode.Parse(File.ReadAllText(Repository.PathOf("global.json")))["sdk"];

        Assert.Equal(("10.0.100", "latestMinor"), ((string)sdk["version"], (string)sdk["rollForward"]));
        Assert.StartsWith("10.", Dotnet.Run(Repository.Root, ["--version"]).Succeeded());
    }

    /// <summary>That SDK has Roslyn 5.0, which loads no component that was built against a later one.</summary>
    [Fact]
    public void TheCompilerComponentsLoadInTheFirstSdkOfDotNet10()
    {
        var components = feed.AssembliesOf("UncGen").Where(assembly => assembly.Key.StartsWith("analyzers/")).ToList();
        Assert.NotEmpty(components);
        foreach (var (_, image) in components)
        {
            using var assembly = new PEReader(new MemoryStream(image));
            var metadata = assembly.GetMetadataReader();
            var references = metadata.AssemblyReferences.Select(metadata.GetAssemblyReference);
            var roslyn = Assert.Single(references, reference => metadata.GetString(reference.Name) == "Microsoft.CodeAnalysis");
            Assert.True(roslyn.Version <= new Version(5, 0, 0, 0));
        }
    }
}
