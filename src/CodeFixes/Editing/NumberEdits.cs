using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Rules;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.CodeFixes;

/// <summary>Makes an expression give its number in another unit: by asking its source for that unit, and failing that with a factor.</summary>
internal sealed class NumberEdits(MemberAnalysis member, UnitSpec from, UnitSpec to)
{
    /// <summary>Null where it cannot be done without changing what other code sees.</summary>
    public List<TextChange>? For(IOperation expression)
    {
        var value = expression.AsWritten();
        return AtSource(value) ?? (member.Vocabulary.ShapeOf(value.Type) == Shape.Number ? Scale(value) : Within(value));
    }

    private static SimpleNameSyntax? NameIn(IOperation? reference) =>
        (reference?.Syntax as MemberAccessExpressionSyntax)?.Name ?? (reference?.Syntax as MemberBindingExpressionSyntax)?.Name;

    private List<TextChange>? AtSource(IOperation value)
    {
        switch (value)
        {
            case IPropertyReferenceOperation { Property: { Name: not "Value" } property } when property.IsFromUnitsNet() && NameIn(value) is { } name:
                return UnitsNetCatalog.Find(property.ContainingType.Name, to) is { } unit ? [new(name.Span, unit.PropertyName)] : null;

            case IInvocationOperation { TargetMethod: { Name: "As" } method } when method.IsFromUnitsNet() && value.Argument(0)?.WithoutConversions() is IFieldReferenceOperation field:
                string quantity = UnitsNetCatalog.QuantityOfEnum(field.Field.ContainingType.Name) ?? "";
                return UnitsNetCatalog.Find(quantity, to) is { } named && NameIn(field) is { } given ? [new(given.Span, named.Name)] : null;

            // The σ of a temperature is a difference, which the temperature itself does not convert to.
            case IPropertyReferenceOperation { Instance: { } measurement, Syntax: MemberAccessExpressionSyntax access } reference
                when member.Vocabulary.IsMeasured(measurement.Type) && member.Vocabulary.AnnotationOf(reference.Property) is null
                    && UnitAlgebra.Convert(from, to).Unit is not null && (reference.Property.Name == "Value" || to.Dimension != Dimension.OfTemperature):
                return measurement is IInvocationOperation { TargetMethod.Name: "In" } && measurement.Argument(0) is ILiteralOperation text
                    ? [new(text.Syntax.Span, Spelling.Literal(to.Symbol))]
                    : [Repair.Insert(access.Expression.Span.End, Spelling.InUnit(to))];

            case IConversionOperation cast when cast.Type.IsFractional():
                return AtSource(cast.Operand);

            case IConditionalAccessOperation access:
                return AtSource(access.WhenNotNull);

            case IConditionalOperation { WhenFalse: { } otherwise } choice:
                return All([choice.WhenTrue, otherwise]);

            default:
                return null;
        }
    }

    /// <summary>Converts the numbers that a σ, a text or a sequence is made from.</summary>
    private List<TextChange>? Within(IOperation value) => value switch
    {
        IInvocationOperation call when call.TargetMethod.Name == "Select" =>
            (call.Argument("selector") as IDelegateCreationOperation)?.Target is IAnonymousFunctionOperation { Body.Operations: [IReturnOperation { ReturnedValue: { } item }] }
                ? For(item)
                : null,
        IInvocationOperation call when call.TargetMethod.Name == "ToString" && call.Instance is { } number => Reformatted(For(number), call.Argument("format")),
        IInvocationOperation call when member.Vocabulary.ShapeOf(call.TargetMethod.ContainingType) == Shape.Sigma || call.TargetMethod is { Name: "ToArray" or "ToList" } =>
            For(call.Receiver() ?? call.Argument(0)!),
        _ when value.Items() is { } items => All(items),
        _ => member.Body.VariableRead(value) is { Reads.Count: 1 } && member.Body.OnlyValueOf(value) is { } source ? For(source) : null,
    };

    /// <summary>A count of decimals suits only the old unit; a count of significant figures suits any.</summary>
    private static List<TextChange>? Reformatted(List<TextChange>? changes, IOperation? format) =>
        changes is null || format is null ? changes : [.. changes, new(format.Syntax.Span, Spelling.Literal("G6"))];

    private List<TextChange>? All(IEnumerable<IOperation> values) =>
        values.Select(For).ToList() is var parts && parts.Contains(null) ? null : [.. parts.SelectMany(part => part!)];

    private List<TextChange> Scale(IOperation value)
    {
        var conversion = NumberUnits.Conversion(from, to);
        string suffix = (conversion.Multiplier == 1 ? "" : $" * {Number(conversion.Multiplier)}") + (conversion.Divisor == 1 ? "" : $" / {Number(conversion.Divisor)}")
            + (conversion.Shift == 0 ? "" : $" {(conversion.Shift < 0 ? '-' : '+')} {Number(Math.Abs(conversion.Shift))}");
        return Spelling.Append(value.Syntax, suffix, bracketResult: true);

        // A whole number divided by a whole number would be cut off.
        string Number(double number) => number.ToString("R", CultureInfo.InvariantCulture) is var digits && digits.All(char.IsDigit)
            ? digits + (value.Type.IsFractional() || conversion.Divisor == 1 ? "" : ".0")
            : digits + value.Type.WithoutNullable()?.SpecialType switch { SpecialType.System_Single => "f", SpecialType.System_Decimal => "m", _ => "" };
    }
}
