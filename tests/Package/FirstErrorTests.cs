using System.Text.RegularExpressions;

namespace UncGen.Tests.Package;

/// <summary>Only a real build shows what the compiler prints first, and at which stage it stops.</summary>
[Collection(nameof(PackedFeed))]
public class FirstErrorTests(PackedFeed feed)
{
    private const string Program = """
        using Lab;
        using UncGen;
        using UnitsNet;

        Console.WriteLine(new Drop(1, 0.1) + new Drop(2, 0.1) * Drop.Exact(2).Value);
        Console.WriteLine(new Wait(1, 0.1).In("ms") / new Gap(1, 0.1));
        Console.WriteLine(new Length(1, 0.1) + new Length(2, 0.1));

        class Stats<T> where T : IMeasured<T>;

        class Rig
        {
            public Stats<Drop> Drops { get; } = new();

            public Stats<Wait> Waits { get; } = new();
        }

        [Measured(Unit = "m")] readonly struct Drop;
        [Measured("s")] readonly partial struct Wait;
        [Measured(Unit = UnitsNet.Units.LengthUnit.Millimeter)] readonly partial struct Gap;

        namespace Lab
        {
            [Measured(Unit = "m")] readonly partial struct Length;
        }
        """;

    [Fact]
    public void EachWrongDeclarationHasOneErrorAheadOfTheCompilers()
    {
        string output = Dotnet.Run(feed.NewProject("UncGen", ("Program.cs", Program)), ["build"]).Output;
        var errors = Regex.Matches(output, @"Program\.cs\((\d+),\d+\): error (\w+):").DistinctBy(error => error.Value).ToList();
        string[] found = [.. errors.Select(error => $"{error.Groups[2]} in line {error.Groups[1]}")];
        Assert.Equal(["UNC002 in line 18", "UNC002 in line 19", "UNC002 in line 20", "UNC002 in line 7"], found[..4]);

        // The compiler is left with the two attributes, and with the signature that needs Drop's interface.
        Assert.Equal(["13", "19", "20"], errors.Skip(4).Select(error => error.Groups[1].Value).Distinct().Order());
    }
}
