using System.IO.Compression;

namespace UncGen.Tests.Package;

/// <summary>The two packages, packed once into a folder outside the repository, and users' projects that reference them.</summary>
public sealed class PackedFeed : IDisposable
{
    private readonly DirectoryInfo _root = Directory.CreateTempSubdirectory("uncgen-package-");

    public PackedFeed() => Pack(Repository.Root);

    /// <summary>Packs other sources, which <paramref name="export"/> writes into the folder that it is given.</summary>
    private PackedFeed(Action<string> export)
    {
        string sources = _root.CreateSubdirectory("sources").FullName;
        export(sources);
        Pack(sources);
    }

    /// <summary>New for each run, so that NuGet's cache cannot serve an earlier build.</summary>
    public string Version { get; } = $"0.0.0-test{Guid.NewGuid():N}";

    public string Folder => Path.Combine(_root.FullName, "feed");

    /// <summary>The packages of the last release.</summary>
    public static PackedFeed OfRelease() => new(Release.Export);

    public string PathOf(string package) => Path.Combine(Folder, $"{package}.{Version}.nupkg");

    /// <summary>The bytes of each assembly in a package, by its path there.</summary>
    public Dictionary<string, byte[]> AssembliesOf(string package)
    {
        using var archive = ZipFile.OpenRead(PathOf(package));
        return archive.Entries.Where(entry => entry.Name.EndsWith(".dll")).ToDictionary(entry => entry.FullName, entry =>
        {
            byte[] image = new byte[entry.Length];
            using var content = entry.Open();
            content.ReadExactly(image);
            return image;
        });
    }

    /// <summary>A new folder that holds the given files, and whose restores see the feed.</summary>
    public string NewFolder(params (string Name, string Text)[] files)
    {
        string folder = _root.CreateSubdirectory(Guid.NewGuid().ToString("N")).FullName;
        string sources = $"""<configuration><packageSources><add key="packed" value="{Folder}" /></packageSources></configuration>""";
        foreach (var (name, text) in files.Append(("nuget.config", sources)))
        {
            File.WriteAllText(Path.Combine(folder, name), text);
        }

        return folder;
    }

    /// <summary>A console project, User.csproj, with one package reference and the strictest settings.</summary>
    public string NewProject(string package, params (string Name, string Text)[] files) => NewFolder([.. files, ("User.csproj", $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <OutputType>Exe</OutputType>
            <TargetFramework>net10.0</TargetFramework>
            <ImplicitUsings>enable</ImplicitUsings>
            <Nullable>enable</Nullable>
            <GenerateDocumentationFile>true</GenerateDocumentationFile>
            <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
            <NuGetAudit>false</NuGetAudit>
          </PropertyGroup>
          <ItemGroup>
            <PackageReference Include="{package}" Version="{Version}" />
            <None Update="*.csv" CopyToOutputDirectory="PreserveNewest" />
          </ItemGroup>
        </Project>
        """)]);

    /// <summary>A project made of the files of one of the repository's samples.</summary>
    public string CopyOfSample(string sample, string package) => NewProject(package, [.. Directory
        .EnumerateFiles(Repository.PathOf($"samples/{sample}"))
        .Where(path => Path.GetExtension(path) is ".cs" or ".csv" or ".editorconfig")
        .Select(path => (Path.GetFileName(path), File.ReadAllText(path)))]);

    public void Dispose()
    {
        string cache = Environment.GetEnvironmentVariable("NUGET_PACKAGES")
            ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");
        foreach (string installed in new[] { "uncgen", "uncgen.lab" }.Select(id => Path.Combine(cache, id, Version)).Where(Directory.Exists))
        {
            Directory.Delete(installed, recursive: true);
        }

        _root.Delete(recursive: true);
    }

    // Only the projects in src are restored, and the ordinary build has run the analyzers already.
    private void Pack(string sources)
    {
        string solution = Path.Combine(_root.FullName, "Packages.slnx");
        File.WriteAllText(solution, $"""
            <Solution>
              {string.Concat(Directory.GetFiles(Path.Combine(sources, "src"), "*.csproj", SearchOption.AllDirectories).Select(Entry))}
            </Solution>
            """);
        string[] properties = [$"-p:PackageVersion={Version}", "-p:RunAnalyzers=false"];
        Dotnet.Run(sources, ["pack", solution, "-c", "Release", "-o", Folder, .. properties]).Succeeded();

        static string Entry(string project) => $"""<Project Path="{System.Security.SecurityElement.Escape(project)}" />""";
    }
}

[CollectionDefinition(nameof(PackedFeed))]
public sealed class PackedFeedCollection : ICollectionFixture<PackedFeed>;
