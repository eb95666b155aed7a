using System.Diagnostics;
using System.Runtime.Versioning;
using System.Text;

namespace UncGen.Tests.Storage;

/// <summary>Archives and tables are written where <c>File.WriteAllText</c> writes.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class SaveTargetTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("uncgen-target-");

    private static string UnixOnly => OperatingSystem.IsWindows() ? "It needs the links, pipes and devices of Unix." : null;

    public void Dispose() => _folder.Delete(recursive: true);

    [UnixTheory]
    [InlineData("alias/up.json")]
    [InlineData("alias/dangling.json")]
    [InlineData("alias/chain.json")]
    [InlineData("alias/absolute.json")]
    [InlineData("alias/new.json")]
    [InlineData("alias/../t.json")]
    [InlineData("through.json")]
    [InlineData("alias/nowhere.json")]
    [InlineData("alias/missing/new.json")]
    [InlineData("circle.json")]
    [InlineData("alias")]
    [InlineData("t.json/below.json")]
    public void LinksLeadWhereTheyDoForWriteAllText(string path)
    {
        var (expected, actual) = (Tree("expected"), Tree("actual"));

        var wanted = Record.Exception(() => File.WriteAllText(Path.Combine(expected, path), "new"));
        var found = Record.Exception(() => Write(Path.Combine(actual, path), "new"));

        Assert.Equal(wanted is null, found is null);
        Assert.True(found is null or IOException or UnauthorizedAccessException);
        Assert.Equal(Listing(expected), Listing(actual));
    }

    [UnixTheory]
    [InlineData("old")]
    [InlineData("")]
    public void AFileBehindLinksIsReplacedAllAtOnceAndKeepsItsPermissions(string old)
    {
        string root = Tree("tree");
        string target = Path.Combine(root, "deep/t.json");
        File.WriteAllText(target, old);
        File.SetUnixFileMode(target, UnixFileMode.UserRead | UnixFileMode.UserWrite);

        AtomicFile.Write(Path.Combine(root, "alias/up.json"), stream =>
        {
            stream.Write("new"u8);
            stream.Flush();
            Assert.Equal(old, File.ReadAllText(target));
        });

        Assert.Equal("new", File.ReadAllText(target));
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(target));
    }

    [UnixTheory]
    [InlineData("deep/t.json")]
    [InlineData("alias/up.json")]
    public void AReadOnlyFileIsRefused(string path)
    {
        string root = Tree("tree");
        new FileInfo(Path.Combine(root, "deep/t.json")).IsReadOnly = true;
        var before = Listing(root);

        Assert.Throws<UnauthorizedAccessException>(() => MeasurementArchive.Save(Path.Combine(root, path), ("x", 1.0)));
        Assert.Equal(before, Listing(root));
    }

    [UnixTheory]
    [InlineData("pipe")]
    [InlineData("link")]
    public async Task AnArchiveGoesThroughANamedPipe(string name)
    {
        Assert.True(Run("mkfifo", "pipe"));
        File.CreateSymbolicLink(PathOf("link"), "pipe");
        var x = new Measurement(1.804, 0.006, "m");

        var loading = Task.Run(() => MeasurementArchive.Load(PathOf("pipe")));
        await Task.WhenAll(loading, Task.Run(() => MeasurementArchive.Save(PathOf(name), ("x", x)))).WaitAsync(TimeSpan.FromMinutes(1));

        Assert.Equal(x, (await loading).Get("x"));
        Assert.True(Run("test", "-p", "pipe"));
    }

    [UnixTheory]
    [InlineData("null")]
    [InlineData("link")]
    public void ADeviceStaysADevice(string name)
    {
        // Root could replace the system's null device, and so gets one of its own. No one else can make one, or harm that one.
        if (!Environment.IsPrivilegedProcess)
        {
            File.CreateSymbolicLink(PathOf("null"), "/dev/null");
        }
        else
        {
            Assert.True(Run("cp", "-R", "/dev/null", "null"));
        }

        File.CreateSymbolicLink(PathOf("link"), "null");
        MeasurementArchive.Save(PathOf(name), ("x", 1.0));

        Assert.True(Run("test", "-c", "null"));
    }

    /// <summary>So it is with <c>/dev/stdout</c> where the output is sent to a file.</summary>
    [UnixFact]
    public void AFileThatIsNamedByItsDescriptorIsWrittenInto()
    {
        using var open = new FileStream(PathOf("output"), FileMode.Create, FileAccess.ReadWrite, FileShare.ReadWrite);

        Write($"/dev/fd/{open.SafeFileHandle.DangerousGetHandle()}", "new");

        open.Position = 0;
        Assert.Equal("new", new StreamReader(open).ReadToEnd());
    }

    [UnixFact]
    public void TheSizeLimitHoldsBehindALink()
    {
        using (var sparse = File.Create(PathOf("large")))
        {
            sparse.SetLength((1L << 30) + 1);
        }

        File.CreateSymbolicLink(PathOf("link"), "large");
        Assert.Contains("1 GiB", Assert.Throws<InvalidDataException>(() => MeasurementArchive.Load(PathOf("link"))).Message);
    }

    private static void Write(string path, string text) => AtomicFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>Each file with its content, and each link with its target.</summary>
    private static List<string> Listing(string root)
    {
        var entries = ((string[])["", "deep", "deep/sub"]).SelectMany(folder => new DirectoryInfo(Path.Combine(root, folder)).GetFiles());
        var lines = entries.Select(file => $"{file.FullName}: {file.LinkTarget ?? File.ReadAllText(file.FullName)}");
        return [.. lines.Select(line => line.Replace(root, "")).Order()];
    }

    private string PathOf(string name) => Path.Combine(_folder.FullName, name);

    private string Tree(string name)
    {
        string root = PathOf(name);
        Directory.CreateDirectory(Path.Combine(root, "deep/sub"));
        File.WriteAllText(Path.Combine(root, "t.json"), "top");
        File.WriteAllText(Path.Combine(root, "deep/t.json"), "deep");
        (string Link, string Target)[] links =
        [
            ("alias", "deep/sub"),
            ("deep/sub/up.json", "../t.json"),
            ("deep/sub/dangling.json", "../absent.json"),
            ("deep/sub/chain.json", "../../alias/./up.json"),
            ("deep/sub/absolute.json", Path.Combine(root, "alias/../t.json")),
            ("deep/sub/nowhere.json", "../missing/../t.json"),
            ("through.json", "alias/../t.json"),
            ("circle.json", "circle.json"),
        ];
        foreach (var (link, target) in links)
        {
            File.CreateSymbolicLink(Path.Combine(root, link), target);
        }

        return root;
    }

    private bool Run(string command, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(command, arguments) { WorkingDirectory = _folder.FullName });
        process.WaitForExit();
        return process.ExitCode == 0;
    }

    private sealed class UnixTheoryAttribute : TheoryAttribute
    {
        public UnixTheoryAttribute() => Skip = UnixOnly;
    }

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = UnixOnly;
    }
}
