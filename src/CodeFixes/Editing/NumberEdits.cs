using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.CodeFixes.Editing;

/// <summary>Makes an expression give its number in another unit: by asking its source for that unit, or else with a factor.</summary>
internal sealed class NumberEdits(MemberAnalysis member, UnitSpec from, UnitSpec to)
{
    /// <summary>The edits; null if the conversion would change what other code sees.</summary>
    public List<TextChange>? Convert(IOperation expression)
    {
        var value = expression.AsWritten();
        if (AskSourceForUnit(value) is { } changes)
        {
            return changes;
        }

        return member.Symbols.IsNumber(value.Type) ? AppendFactor(value) : ConvertNumbersWithin(value);
    }

    /// <summary>A number as a C# literal that suits arithmetic with <paramref name="type"/>.</summary>
    private static string NumberLiteral(double number, ITypeSymbol? type, bool avoidIntegerDivision)
    {
        string digits = number.ToString("R", CultureInfo.InvariantCulture);
        if (digits.All(char.IsDigit))
        {
            return avoidIntegerDivision ? digits + ".0" : digits;
        }

        return type.WithoutNullable()?.SpecialType switch
        {
            SpecialType.System_Single => digits + "f",
            SpecialType.System_Decimal => digits + "m",
            _ => digits,
        };
    }

    private List<TextChange>? AskSourceForUnit(IOperation value)
    {
        switch (value)
        {
            // length.Millimeters becomes length.Meters.
            case IPropertyReferenceOperation { Property: { Name: not "Value" } property } when property.IsFromUnitsNet():
                var unit = UnitsNetCatalog.Find(property.ContainingType.Name, to);
                return unit is { } found && Edits.MemberNameOf(value) is { } name ? [Edits.Replace(name, found.PropertyName)] : null;

            // length.As(LengthUnit.Millimeter) becomes length.As(LengthUnit.Meter).
            case IInvocationOperation { TargetMethod: { Name: "As" } method } when method.IsFromUnitsNet():
                return ChangeEnumMember(value.Argument(0)?.WithoutConversions());

            // x.NominalIn("mm") becomes x.NominalIn("m").
            case IInvocationOperation { TargetMethod: { Name: "NominalIn" } nominal } when nominal.IsFromUncGen():
                bool converts = UnitAlgebra.Convert(from, to).Unit is not null;
                return converts && value.Argument("unit") is ILiteralOperation unitText
                    ? [Edits.Replace(unitText.Syntax, Snippets.StringLiteral(to.Symbol))]
                    : null;

            // x.Value becomes x.In("m").Value.
            case IPropertyReferenceOperation { Instance: { } measurement } reference when member.Symbols.IsMeasured(measurement.Type):
                return ConvertMeasurement(reference, measurement);

            case IConversionOperation cast when cast.Type.IsFractional():
                return AskSourceForUnit(cast.Operand);

            case IConditionalAccessOperation access:
                return AskSourceForUnit(access.WhenNotNull);

            case IConditionalOperation { WhenFalse: { } otherwise } choice:
                return Edits.AllOrNone([Convert(choice.WhenTrue), Convert(otherwise)]);

            default:
                return null;
        }
    }

    private List<TextChange>? ChangeEnumMember(IOperation? argument)
    {
        if (argument is not IFieldReferenceOperation reference || Edits.MemberNameOf(reference) is not { } name)
        {
            return null;
        }

        string quantity = UnitsNetCatalog.QuantityOfEnum(reference.Field.ContainingType.Name) ?? "";
        return UnitsNetCatalog.Find(quantity, to) is { } unit ? [Edits.Replace(name, unit.Name)] : null;
    }

    private List<TextChange>? ConvertMeasurement(IPropertyReferenceOperation reference, IOperation measurement)
    {
        // A property with a [Unit] of its own does not follow the measurement's unit.
        if (reference.Syntax is not MemberAccessExpressionSyntax access || member.Symbols.AnnotationOf(reference.Property) is not null)
        {
            return null;
        }

        // The σ of a temperature is in a unit of differences, which the temperature itself does not convert to.
        bool isSigmaOfTemperature = reference.Property.Name != "Value" && to.Dimension == Dimension.OfTemperature;
        if (isSigmaOfTemperature || UnitAlgebra.Convert(from, to).Unit is null)
        {
            return null;
        }

        if (measurement is IInvocationOperation { TargetMethod.Name: "In" } && measurement.Argument(0) is ILiteralOperation unitText)
        {
            return [Edits.Replace(unitText.Syntax, Snippets.StringLiteral(to.Symbol))];
        }

        return [Edits.Insert(access.Expression.Span.End, Snippets.InUnit(to))];
    }

    /// <summary>Converts the numbers that a σ, a text or a sequence is made from.</summary>
    private List<TextChange>? ConvertNumbersWithin(IOperation value)
    {
        switch (value)
        {
            case IInvocationOperation { TargetMethod.Name: "Select" } call:
                return ConvertResultOf(call.Argument("selector"));

            case IInvocationOperation { TargetMethod.Name: "ToString", Instance: { } number } call:
                return ConvertFormattedNumber(number, call.Argument("format"));

            case IInvocationOperation { TargetMethod: var method } call
                when member.Symbols.IsSigma(method.ContainingType) || method.Name is "ToArray" or "ToList":
                return Convert(call.Receiver() ?? call.Argument(0)!);
        }

        if (value.Items() is { } items)
        {
            return Edits.AllOrNone(items.Select(Convert));
        }

        // A variable can be converted where it is assigned, if nothing else reads it.
        bool isOnlyRead = member.Body.Variables.ReadBy(value) is { Reads.Count: 1 };
        return isOnlyRead && member.Body.OnlyValueOf(value) is { } source ? Convert(source) : null;
    }

    private List<TextChange>? ConvertResultOf(IOperation? selector)
    {
        if (selector is not IDelegateCreationOperation { Target: IAnonymousFunctionOperation lambda })
        {
            return null;
        }

        return lambda.Body.Operations is [IReturnOperation { ReturnedValue: { } item }] ? Convert(item) : null;
    }

    private List<TextChange>? ConvertFormattedNumber(IOperation number, IOperation? format)
    {
        // A count of decimals suits only the old unit, but a count of significant figures suits any.
        var changes = Convert(number);
        if (changes is not null && format is not null)
        {
            changes.Add(Edits.Replace(format.Syntax, Snippets.StringLiteral("G6")));
        }

        return changes;
    }

    private List<TextChange> AppendFactor(IOperation value)
    {
        var conversion = NumberUnits.Conversion(from, to);
        bool avoidIntegerDivision = !value.Type.IsFractional() && conversion.Divisor != 1;
        string arithmetic = "";
        if (conversion.Multiplier != 1)
        {
            arithmetic += $" * {Write(conversion.Multiplier)}";
        }

        if (conversion.Divisor != 1)
        {
            arithmetic += $" / {Write(conversion.Divisor)}";
        }

        if (conversion.Shift != 0)
        {
            char sign = conversion.Shift < 0 ? '-' : '+';
            arithmetic += $" {sign} {Write(Math.Abs(conversion.Shift))}";
        }

        return Edits.AppendArithmetic(value.Syntax, arithmetic);

        string Write(double number) => NumberLiteral(number, value.Type, avoidIntegerDivision);
    }
}
