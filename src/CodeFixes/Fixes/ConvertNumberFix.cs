using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers;
using UncGen.Analyzers.Rules;
using UncGen.Analyzers.Text;

namespace UncGen.CodeFixes;

/// <summary>UNC101 and UNC102: converts a σ to the unit of its value, and a number to the declared unit.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class ConvertNumberFix() : TextFix(Descriptors.SigmaUnit, Descriptors.NumberUnit)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.Find<List<WrongNumber>>(diagnostic) is not var (member, numbers) || numbers.Count == 0 || !numbers.TrueForAll(number => number.CanConvert))
        {
            return [];
        }

        var edits = numbers.ConvertAll(number => new NumberEdits(member, number.Unit, number.Expected).For(number.Number));
        string title = numbers[0].Expected.IsOne ? "Convert to a fraction" : $"Convert to {numbers[0].Expected.Name}";
        return edits.Contains(null) ? [] : [new(title, [.. edits.SelectMany(changes => changes!), .. Formats(member, numbers)])];
    }

    /// <summary>A format chosen for millimetres would print metres as 0. A converted number takes its partner's format, or none.</summary>
    private static IEnumerable<TextChange> Formats(MemberAnalysis member, List<WrongNumber> numbers)
    {
        bool IsConverted(Hole hole) => numbers.Exists(number => number.Number == hole.Value);

        return from pair in member.Texts.SelectMany(NumberPair.In)
               where pair.FirstLabel is not null
               from side in new[] { (Hole: pair.First, Partner: pair.Second), (Hole: pair.Second, Partner: pair.First) }
               where IsConverted(side.Hole) && side.Hole.FormatSource is not null
               let format = IsConverted(side.Partner) || pair.FirstLabel != "" ? null : side.Partner.Format
               where format != side.Hole.Format
               select new TextChange(side.Hole.FormatSource!.Value, format is null ? "" : $":{format}");
    }
}
