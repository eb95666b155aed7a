namespace UncGen.Tests.Package;

/// <summary>The program in the folder Released, as a user of each release wrote it, built against that release or today's packages.</summary>
public sealed class ReleasedProgram : IDisposable
{
    private readonly Dictionary<string, PackedFeed> _feeds = [];
    private readonly Dictionary<(string Version, PackedFeed Feed), string> _projects = [];

    public PackedFeed FeedOf(string version) =>
        _feeds.TryGetValue(version, out var feed) ? feed : _feeds[version] = PackedFeed.Of(Release.Of(version));

    /// <summary>The folder of the project that references this feed's packages. Its subfolder "out" holds the built program.</summary>
    /// <param name="version">The release that the program is written for. It has the subfolders of all releases up to that one.</param>
    /// <param name="feed">The packages.</param>
    public string BuiltAgainst(string version, PackedFeed feed)
    {
        if (!_projects.TryGetValue((version, feed), out string project))
        {
            string folder = Repository.PathOf("tests/Package/Released");
            var files = Directory.GetDirectories(folder)
                .Where(added => Version.Parse(Path.GetFileName(added)) <= Version.Parse(version))
                .Prepend(folder)
                .SelectMany(Directory.GetFiles);
            project = feed.NewProject("UncGen.Lab", [.. files.Select(path => (Path.GetFileName(path), File.ReadAllText(path)))]);
            Dotnet.Run(project, ["build", "-o", "out"]).Succeeded();
            _projects[(version, feed)] = project;
        }

        return project;
    }

    public void Dispose()
    {
        foreach (var feed in _feeds.Values)
        {
            feed.Dispose();
        }
    }
}
