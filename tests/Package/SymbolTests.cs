using System.IO.Compression;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;
using System.Text.RegularExpressions;

namespace UncGen.Tests.Package;

[Collection(nameof(PackedFeed))]
public class SymbolTests(PackedFeed feed)
{
    // The kind of record that holds a source file, from the Portable PDB specification.
    private static readonly Guid EmbeddedSource = new("0E8A571B-6926-466E-B4AD-8AB04611F5FE");

    [Theory]
    [InlineData("UncGen")]
    [InlineData("UncGen.Lab")]
    [InlineData("UncGen.Plots")]
    [InlineData("UncGen.Tables")]
    public void EveryAssemblyHoldsItsSourcesAndNoPathOfThisMachine(string name)
    {
        var assemblies = feed.AssembliesOf(name);
        Assert.NotEmpty(assemblies);
        foreach (byte[] image in assemblies.Values)
        {
            using var assembly = new PEReader(new MemoryStream(image));
            var entry = Assert.Single(assembly.ReadDebugDirectory(), entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
            using var symbols = assembly.ReadEmbeddedPortablePdbDebugDirectoryData(entry);
            var sources = SourcesIn(symbols.GetMetadataReader());

            Assert.All(sources.Keys, path => Assert.StartsWith("/_", path));

            // The checkout's root is /_/ in a git clone, and /_1/ in a copy without history.
            var written = sources.Where(source => Regex.IsMatch(source.Key, "^/_1?/src/") && !source.Key.Contains("/obj/")).ToList();
            Assert.NotEmpty(written);
            Assert.All(written, source => Assert.Equal(File.ReadAllBytes(Repository.PathOf(source.Key.Split('/', 3)[2])), source.Value));

            string folder = Path.Combine(feed.Sources, "src");
            foreach (byte[] content in sources.Values.Append(image))
            {
                Assert.Equal(-1, content.AsSpan().IndexOf(Encoding.UTF8.GetBytes(folder)));
                Assert.Equal(-1, content.AsSpan().IndexOf(Encoding.Unicode.GetBytes(folder)));
            }
        }
    }

    private static Dictionary<string, byte[]> SourcesIn(MetadataReader symbols)
    {
        var sources = new Dictionary<string, byte[]>();
        foreach (var document in symbols.Documents)
        {
            var records = symbols.GetCustomDebugInformation(document).Select(symbols.GetCustomDebugInformation);
            byte[] blob = symbols.GetBlobBytes(Assert.Single(records, record => symbols.GetGuid(record.Kind) == EmbeddedSource).Value);

            // The first four bytes are the length of a deflated file, or zero for one that is stored as it is.
            var stored = new MemoryStream(blob[4..]);
            using Stream text = BitConverter.ToInt32(blob) == 0 ? stored : new DeflateStream(stored, CompressionMode.Decompress);
            var content = new MemoryStream();
            text.CopyTo(content);
            sources[symbols.GetString(symbols.GetDocument(document).Name)] = content.ToArray();
        }

        return sources;
    }
}
