namespace UncGen.Tests.Package;

/// <summary>Builds the analysis in the folder Portable, and keeps what it prints on .NET 10.</summary>
public sealed class PortableProgram
{
    private string _data;
    private string _output;

    /// <summary>A project with no settings but the given ones, so that its language version is its framework's default.</summary>
    public static string NewProject(PackedFeed feed, string package, string properties, string items, string main)
    {
        var sources = Directory.GetFiles(Repository.PathOf("tests/Package/Portable"));
        return feed.NewFolder([.. sources.Select(path => (Path.GetFileName(path), File.ReadAllText(path))), ("Program.cs", main), ("User.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
                <CheckEolTargetFramework>false</CheckEolTargetFramework>
                {properties}
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="{package}" Version="{feed.Version}" />
                {items}
              </ItemGroup>
            </Project>
            """)]);
    }

    public string OutputOnDotNet(PackedFeed feed, string main)
    {
        if (_output is null)
        {
            string project = NewProject(feed, "UncGen.Lab", "<TargetFramework>net10.0</TargetFramework>", "", main);
            Dotnet.Run(project, ["build", "-o", "out"]).Succeeded();
            _output = Dotnet.Run(project, ["out/User.dll", NewDataFolder(feed)]).Succeeded();
        }

        return _output;
    }

    /// <summary>An empty folder for one run's files. All runs share its parent, with the workbooks, and the archive that the first run leaves.</summary>
    public string NewDataFolder(PackedFeed feed)
    {
        if (_data is null)
        {
            _data = feed.NewFolder();
            foreach (string workbook in Directory.GetFiles(Repository.PathOf("tests/Lab/Tables/Fixtures"), "bench.*"))
            {
                File.Copy(workbook, Path.Combine(_data, Path.GetFileName(workbook)));
            }
        }

        return Directory.CreateDirectory(Path.Combine(_data, Guid.NewGuid().ToString("N"))).FullName;
    }
}

/// <summary>A test that needs a program on the path. It skips where that is missing.</summary>
internal sealed class ToolFactAttribute : FactAttribute
{
    public ToolFactAttribute(string program)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        if (!folders.Any(folder => File.Exists(Path.Combine(folder, program))))
        {
            Skip = $"{program} is not installed.";
        }
    }
}
