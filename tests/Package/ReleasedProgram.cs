namespace UncGen.Tests.Package;

/// <summary>The program in the folder Released, built against the last release and against today's packages.</summary>
public sealed class ReleasedProgram : IDisposable
{
    private readonly Lazy<PackedFeed> _release = new(PackedFeed.OfRelease);
    private readonly Dictionary<PackedFeed, string> _projects = [];

    public PackedFeed ReleaseFeed => _release.Value;

    /// <summary>The folder of the project that references this feed's packages. Its subfolder "out" holds the built program.</summary>
    public string BuiltAgainst(PackedFeed feed)
    {
        if (!_projects.TryGetValue(feed, out string project))
        {
            var files = Directory.GetFiles(Repository.PathOf("tests/Package/Released"));
            project = feed.NewProject("UncGen.Lab", [.. files.Select(path => (Path.GetFileName(path), File.ReadAllText(path)))]);
            Dotnet.Run(project, ["build", "-o", "out"]).Succeeded();
            _projects[feed] = project;
        }

        return project;
    }

    public void Dispose()
    {
        if (_release.IsValueCreated)
        {
            _release.Value.Dispose();
        }
    }
}
