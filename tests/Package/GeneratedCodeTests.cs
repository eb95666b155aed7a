namespace UncGen.Tests.Package;

[Collection(nameof(PackedFeed))]
public class GeneratedCodeTests(PackedFeed feed)
{
    private const string Program = """
        using System.CodeDom.Compiler;
        using System.Reflection;
        using UncGen;

        const BindingFlags Own = BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic
            | BindingFlags.Static | BindingFlags.Instance;
        foreach (var type in new[] { typeof(Distance), typeof(Models) })
        {
            // An accessor is marked through its property, and the compiler's own classes are not UncGen's to mark.
            var members = type.GetMembers(Own).Where(member => !member.Name.Contains("get_") && !member.Name.StartsWith('<'));
            var byTool = members.Prepend(type).ToLookup(member => member.GetCustomAttribute<GeneratedCodeAttribute>()?.Tool);
            Console.WriteLine($"{string.Join(' ', byTool[null].Select(member => member.Name))}; {byTool["UncGen"].Count() > 3}");
        }

        [Measured(Unit = "m")]
        internal readonly partial struct Distance
        {
            public Distance Doubled() => this * 2;
        }

        internal static partial class Models
        {
            [MeasurementModel]
            public static Distance Sum(Distance a, Distance b) => a + b;
        }
        """;

    [Fact]
    public void GeneratedMembersAreMarkedAndTheUsersOwnAreStillAnalysed()
    {
        string project = feed.NewProject("UncGen", ("Program.cs", Program));
        Assert.Equal("Distance Doubled; True\nModels Sum; True\n", Dotnet.Run(project, ["run"]).Succeeded());

        File.WriteAllText(Path.Combine(project, "Program.cs"), Program.Replace("this * 2", "this * this").Replace("a + b", "a * b"));
        string output = Dotnet.Run(project, ["build", "--no-restore"]).Output;
        Assert.Matches(@"Program\.cs\(18,\d+\): error UNC103", output);
        Assert.Matches(@"Program\.cs\(24,\d+\): error UNC103", output);
    }
}
