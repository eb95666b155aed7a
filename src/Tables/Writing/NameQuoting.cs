using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>Decides which of a table's names must go between apostrophes to read back as they were given.</summary>
internal sealed class NameQuoting(IEnumerable<string> names)
{
    private readonly HashSet<string> _names = names.Select(Heading.Normalize).ToHashSet(StringComparer.OrdinalIgnoreCase);

    public string ToWrite(string name) => IsSafe(name) ? name : QuotedName.Write(name);

    /// <summary>Whether the reader would take no part of the name for a unit or a run, and would not change its spelling.</summary>
    private static bool ParsesAsItself(string name)
    {
        var heading = HeadingParser.Parse($"{name} (m)");
        return heading is { Unit: "m", Run: "" } && heading.Name == name;
    }

    private static Regex PlainWords => field ??= Patterns.Interpreted(@"^\p{L}[\p{L}\p{N}_ ]*\z");

    private bool IsSafe(string name) =>
        PlainWords.IsMatch(name)
        && ParsesAsItself(name)
        && !TemperatureDifference.IsName(name)
        && !MayBeTakenForSigma(name)
        && SigmaHeadingIsUnambiguous(name);

    /// <summary><c>L_err</c> always reads as a σ. <c>dL</c> does so only if the table has an <c>L</c>.</summary>
    private bool MayBeTakenForSigma(string name) =>
        SigmaName.Interpretations(name).Any(sigma => sigma.Kind != SigmaNameKind.MayBeQuantity || BelongsToAColumn(sigma));

    /// <summary>Whether "name uncertainty" reads as the absolute σ of this column, and of no other.</summary>
    private bool SigmaHeadingIsUnambiguous(string name)
    {
        var interpretations = SigmaName.Interpretations(name + WrittenHeader.SigmaEnding).ToList();
        var intended = new SigmaName(name, SigmaNameKind.Certain);
        return interpretations.FirstOrDefault() == intended && !interpretations.Skip(1).Any(BelongsToAColumn);
    }

    /// <summary>A σ that names no value belongs to the column on its left.</summary>
    private bool BelongsToAColumn(SigmaName sigma) => sigma.ValueName.Length == 0 || _names.Contains(sigma.ValueName);
}
