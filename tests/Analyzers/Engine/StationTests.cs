using System.Text.RegularExpressions;

namespace UncGen.Tests.Analyzers;

/// <summary>A whole lab application, in which each line that must raise a rule ends in that rule's id, or in the start of it.</summary>
public class StationTests
{
    [SharedFact]
    public async Task TheUnitRulesRaiseWhatIsMarkedAndNothingElse()
    {
        string[] lines = File.ReadAllLines(SharedData.PathOf("faults/station.cs"));
        var raised = await Case.Diagnose(SharedApplication.Compile("faults/station.cs"));

        Assert.DoesNotContain(raised, diagnostic => diagnostic.Id == "AD0001");

        var found = raised
            .Where(diagnostic => diagnostic.Id.StartsWith("UNC1"))
            .ToLookup(diagnostic => diagnostic.Location.GetLineSpan().StartLinePosition.Line, diagnostic => diagnostic.Id);
        var marks = lines.Select(line => Regex.Match(line, @"// (UNC1\d*)$").Groups[1].Value).ToList();
        Assert.Contains("UNC103", marks);
        Assert.Empty(lines.Where((_, i) => marks[i] == "" ? found[i].Any() : found[i].Count(id => id.StartsWith(marks[i])) != 1));
    }
}
