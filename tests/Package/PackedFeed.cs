using System.IO.Compression;

namespace UncGen.Tests.Package;

/// <summary>The packages, packed once into a folder outside the repository, and users' projects that reference them.</summary>
public sealed class PackedFeed : IDisposable
{
    public static readonly string[] Packages = ["UncGen", "UncGen.Lab", "UncGen.Plots", "UncGen.Tables"];

    private static readonly string[] NotInAClone = [".git", "bin", "obj", "artifacts"];

    private readonly DirectoryInfo _root = Directory.CreateTempSubdirectory("uncgen-package-");

    /// <summary>Runs the README's own command, word for word, in a fresh copy of the checkout.</summary>
    public PackedFeed()
    {
        Copy(new DirectoryInfo(Repository.Root), Sources);
        string command = File.ReadLines(Repository.PathOf("README.md")).Single(line => line.StartsWith("dotnet pack "));
        Pack(command.Split('#')[0].Split(' ', StringSplitOptions.RemoveEmptyEntries)[1..]);
    }

    /// <summary>Packs a release. Only its projects in src are restored.</summary>
    private PackedFeed(Release release)
    {
        release.Export(Directory.CreateDirectory(Sources).FullName);
        var projects = Directory.GetFiles(Path.Combine(Sources, "src"), "*.csproj", SearchOption.AllDirectories)
            .Select(project => $"""<Project Path="{System.Security.SecurityElement.Escape(project)}" />""");
        File.WriteAllText(Path.Combine(Sources, "Packages.slnx"), $"<Solution>{string.Concat(projects)}</Solution>");
        Pack(["pack", "Packages.slnx", "-c", "Release", "-o", Folder]);
    }

    /// <summary>
    /// New for each run, so that NuGet's cache cannot serve an earlier build. It has no suffix, since NuGet checks a prerelease less.
    /// </summary>
    public string Version { get; } = $"0.0.{Random.Shared.Next(1, 60_000)}.{Random.Shared.Next(1, 60_000)}";

    /// <summary>The checkout that was packed.</summary>
    public string Sources => Path.Combine(_root.FullName, "sources");

    public string Folder => Path.Combine(Sources, "artifacts");

    public static PackedFeed Of(Release release) => new(release);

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

    /// <summary>A folder with the libraries of all the packages for one framework.</summary>
    public string LibrariesFor(string framework)
    {
        string folder = Path.Combine(_root.FullName, "unpacked");
        if (!Directory.Exists(folder))
        {
            Array.ForEach(Directory.GetFiles(Folder, "*.nupkg"), path => ZipFile.ExtractToDirectory(path, folder, overwriteFiles: true));
        }

        return Path.Combine(folder, "lib", framework);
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
        foreach (string installed in Packages.Select(id => Path.Combine(cache, id.ToLowerInvariant(), Version)).Where(Directory.Exists))
        {
            Directory.Delete(installed, recursive: true);
        }

        _root.Delete(recursive: true);
    }

    private static void Copy(DirectoryInfo folder, string target)
    {
        Directory.CreateDirectory(target);
        foreach (var entry in folder.EnumerateFileSystemInfos().Where(entry => !NotInAClone.Contains(entry.Name)))
        {
            string copy = Path.Combine(target, entry.Name);
            if (entry is DirectoryInfo subfolder)
            {
                Copy(subfolder, copy);
            }
            else
            {
                File.Copy(entry.FullName, copy);
            }
        }
    }

    // MSBuild takes these variables as properties. The ordinary build has run the analyzers already.
    private void Pack(string[] arguments) =>
        Dotnet.Run(Sources, arguments, ("PackageVersion", Version), ("RunAnalyzers", "false")).Succeeded();
}

[CollectionDefinition(nameof(PackedFeed))]
public sealed class PackedFeedCollection : ICollectionFixture<PackedFeed>;
