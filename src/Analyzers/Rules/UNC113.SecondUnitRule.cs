using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Text;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>A value that prints its own unit, and the unit that the text has after it.</summary>
/// <param name="Text">The text's pieces.</param>
/// <param name="Index">Where the value's hole is among them.</param>
/// <param name="Value">The quantity or measurement, without any <c>ToString</c>.</param>
/// <param name="Unit">The unit that the text names.</param>
internal sealed record SecondUnit(List<TextPiece> Text, int Index, IOperation Value, UnitSpec Unit);

/// <summary>UNC113: a text names a unit after a quantity or a measurement, which prints one itself.</summary>
internal static class SecondUnitRule
{
    public static void Check(MemberAnalysis member, List<TextPiece> text)
    {
        if (!text.Exists(piece => piece is Hole hole && member.Symbols.IsUnitAware(PrintedBy(hole).Value.Type)))
        {
            return;
        }

        foreach (var (hole, index, label) in UnitLabel.AfterHolesOf(text))
        {
            var (value, format) = PrintedBy(hole);
            if (DimensionPrinted(member, value, format) is { } dimension && UnitOf(label, dimension) is { } unit)
            {
                string message = $"{value.Quote()} prints its own unit, so the '{label.Text}' after it is a second one. "
                    + "Leave that out, or print a number in that unit.";
                member.Report(Descriptors.SecondUnit, hole.Value, message, new SecondUnit(text, index, value, unit));
            }
        }
    }

    private static (IOperation Value, string? Format) PrintedBy(Hole hole) =>
        hole.Value is IInvocationOperation { TargetMethod.Name: "ToString", Instance: { } value } call
            ? (value, call.Argument("format").ConstantText())
            : (hole.Value, hole.Format);

    /// <summary>The dimension of the unit that a value prints; null if it may print none.</summary>
    private static Dimension? DimensionPrinted(MemberAnalysis member, IOperation value, string? format)
    {
        if (member.Symbols.IsMeasured(value.Type))
        {
            return member.Facts[value] is { Unit: { IsOne: false } unit } ? unit.Dimension : null;
        }

        // UnitsNet's formats V, A, U and Q print the value alone, or a name. A ratio may have a unit with no symbol.
        bool printsBoth = format is null or "" || "VAUQ".IndexOf(char.ToUpperInvariant(format[0])) < 0;
        bool mayBeFraction = member.Facts[value].KnownUnit is { IsOne: true };
        return printsBoth && !mayBeFraction ? UnitsNetApi.QuantityOf(value)?.Dimension : null;
    }

    /// <summary>A word of another dimension is prose, or the rest of a compound unit.</summary>
    private static UnitSpec? UnitOf(UnitLabel label, Dimension dimension)
    {
        if (dimension == Dimension.OfTemperature && label.Text is "C" or "F")
        {
            return UnitParser.Parse("°" + label.Text).Unit;
        }

        return label.IsPlainlyUnit && label.Unit is { IsOne: false } unit && unit.Dimension == dimension ? unit : null;
    }
}
