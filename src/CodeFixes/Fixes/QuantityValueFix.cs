using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Rules;
using UncGen.CodeFixes.Editing;
using UncGen.Units;

namespace UncGen.CodeFixes.Fixes;

/// <summary>UNC112: asks a quantity for the unit that its number is used in.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class QuantityValueFix() : TextFix(Descriptors.QuantityValue)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.FindEvidence<AssumedUnit>(diagnostic) is not var (member, (value, unit))
            || Edits.MemberNameOf(value) is not { } name
            || UnitsNetCatalog.Find(value.Property.ContainingType.Name, unit) is not { } found)
        {
            return [];
        }

        // A variable may have other readers, which take it in another unit.
        bool isShared = member.Body.WritesOf(value).Any(write => write.Variable.Reads.Count > 1);
        return [new($"Use {found.PropertyName}", [Edits.Replace(name, found.PropertyName)]) { IsOnlyReading = !isShared }];
    }
}
