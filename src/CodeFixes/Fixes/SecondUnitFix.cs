using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Rules;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Text;
using UncGen.CodeFixes.Editing;
using UncGen.Units;

namespace UncGen.CodeFixes.Fixes;

/// <summary>UNC113: prints a value once, in the unit that the text names.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class SecondUnitFix() : TextFix(Descriptors.SecondUnit)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.FindEvidence<SecondUnit>(diagnostic) is not var (member, found))
        {
            return [];
        }

        return member.Symbols.IsMeasured(found.Value.Type) ? RemoveLabel(file, member, found) : PrintNumber(found);
    }

    /// <summary>A measurement keeps its σ, so it is the text's unit that goes.</summary>
    private static IEnumerable<Repair> RemoveLabel(SourceFile file, MemberAnalysis member, SecondUnit found)
    {
        var changes = LabelEdits.RemoveUnit(file, found.Text, found.Index, found.Unit);
        if (changes.Count == 0)
        {
            return [];
        }

        var own = member.Facts[found.Value];
        if (own.KnownUnit?.IsWrongIn(found.Unit) != false)
        {
            if (UnitAlgebra.Convert(own.Unit!, found.Unit).Unit is null)
            {
                return [];
            }

            changes.AddRange(Edits.AppendMemberAccess(found.Value.Syntax, Snippets.InUnit(found.Unit)));
        }

        return [new($"Print the measurement in {found.Unit.Name}", changes) { IsOnlyReading = true }];
    }

    private static IEnumerable<Repair> PrintNumber(SecondUnit found)
    {
        // UnitsNet's format S, for significant digits, is not one of a number.
        var hole = (Hole)found.Text[found.Index];
        string? format = hole.Format ?? hole.Value.Argument("format").ConstantText();
        if (format is ['s' or 'S', ..] || UnitsNetCatalog.Find(UnitsNetApi.QuantityOf(found.Value)!.Name, found.Unit) is not { } unit)
        {
            return [];
        }

        string access = found.Value.Type.IsNullableValue() && found.Value is not IConditionalAccessOperation ? "?." : ".";
        List<TextChange> changes = found.Value is IConditionalAccessOperation
            ? [Edits.Insert(found.Value.Syntax.Span.End, access + unit.PropertyName)]
            : Edits.AppendMemberAccess(found.Value.Syntax, access + unit.PropertyName);
        return [new($"Print its {unit.PropertyName}", changes) { IsOnlyReading = true }];
    }
}
