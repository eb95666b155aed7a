using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Text;
using UncGen.Generator.Declarations;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>
/// UNC001 and UNC105: a constant that the run time will refuse. Only what the compiler calls constant counts, since a variable
/// that holds a bad value is as a rule checked before use, or is the input of a test.
/// </summary>
internal static class ConstantRule
{
    public static void CheckCall(MemberAnalysis member, IOperation call, IMethodSymbol method)
    {
        var (shape, declaration) = (member.Vocabulary.ShapeOf(method.ContainingType), member.DeclarationFor(method));
        foreach (var argument in call.Arguments().Where(argument => argument.ArgumentKind == ArgumentKind.Explicit))
        {
            var (value, name) = (argument.Value, argument.Parameter?.Name);
            string? text = value.ConstantText();
            double? number = value.ConstantNumber();
            bool isUnit = name is "unit" or "uncertaintyUnit" || (shape == Shape.PhysicalUnit && method.Name == "Parse");
            if (text is not null && isUnit && !method.Name.StartsWith("Try", StringComparison.Ordinal) && UnitParser.Parse(text, declaration?.Quantity) is { Unit: null } refused)
            {
                member.Report(Descriptors.UnitText, value, refused.Message, refused);
            }

            Report(member, value, (shape, name) switch
            {
                ( >= Shape.AnyMeasured, "text") when method.Name == "Parse" && text is not null => ParseError(text, call.Argument("provider"), shape, declaration),
                ( >= Shape.AnyMeasured, "format") when text is not null => FormatError(text),
                (Shape.Sigma, "k") when number is not (null or (> 0 and < double.PositiveInfinity)) => $"A coverage factor must be positive and finite, but this is {Show(number)}",
                (Shape.Sigma, "degreesOfFreedom") when number is not (null or > 0) => $"Degrees of freedom must be positive, but this is {Show(number)}",
                (Shape.Sigma, not ("k" or "degreesOfFreedom")) when method.IsStatic => SigmaError(number),
                (_, "probability") when number is not (null or (> 0 and < 1)) && method.Name == "Expanded" =>
                    $"A probability lies between 0 and 1, as 0.95 does for 95 %, but this is {Show(number)}",
                (_, "uncertainty") when UnitInference.QuantityOf(value) is { Name: not "Temperature" } => SigmaError(ConstantIn(value.WithoutConversions())),
                (_, "uncertainties") => value.Items()?.Select(item => SigmaError(item.ConstantNumber())).FirstOrDefault(error => error is not null),
                (_, "value") when number < 0 && call.Argument("uncertainty") is IPropertyReferenceOperation { Property.Name: "Counting" } counting && counting.Property.IsFromUncGen() =>
                    $"Sigma.Counting needs a count, which cannot be negative, but this is {Show(number)}",
                _ => null,
            });
        }
    }

    public static void CheckConversion(MemberAnalysis member, IConversionOperation conversion)
    {
        if (member.Vocabulary.ShapeOf(conversion.Type) == Shape.Sigma)
        {
            Report(member, conversion.Operand, SigmaError(conversion.Operand.ConstantNumber()));
        }
    }

    public static void CheckFormats(MemberAnalysis member, List<TextPiece> text)
    {
        foreach (var hole in text.OfType<Hole>().Where(hole => hole.Format is not null && member.Vocabulary.IsMeasured(hole.Value.Type)))
        {
            Report(member, hole.Value, FormatError(hole.Format!));
        }
    }

    private static void Report(MemberAnalysis member, IOperation value, string? error)
    {
        if (error is not null)
        {
            member.Report(Descriptors.ThrowingConstant, value, error);
        }
    }

    /// <summary>The number of a quantity such as <c>Length.FromMeters(-1)</c>.</summary>
    private static double? ConstantIn(IOperation quantity) => UnitInference.UnitsNetUnitOf(quantity) is null ? null : quantity.Argument(0)?.WithoutConversions().ConstantNumber();

    private static string Show(double? number) => number!.Value.ToString("R", CultureInfo.InvariantCulture);

    private static string? SigmaError(double? sigma) =>
        sigma is null or (>= 0 and < double.PositiveInfinity) ? null : $"An uncertainty must be finite and not negative, but this is {Show(sigma)}";

    private static string? FormatError(string format) => MeasurementFormat.TryParse(format, out _, out string error) ? null : error;

    /// <summary>Why the text fails on every machine. With another culture than the invariant one, the analyzer cannot tell.</summary>
    private static string? ParseError(string text, IOperation? provider, Shape shape, MeasuredDeclaration? declaration)
    {
        bool invariant = provider?.WithoutConversions() is IPropertyReferenceOperation { Property.Name: "InvariantCulture" or "InvariantInfo" };
        if (!(invariant || provider.IsNull()) || (shape != Shape.Measurement && declaration?.Unit is null))
        {
            return null;
        }

        return (invariant ? MeasurementText.Parse(text, NumberFormatInfo.InvariantInfo, declaration?.Unit).Error : null)
            ?? (MeasurementText.FailsInEveryCulture(text, declaration?.Unit, out string error) ? error : null);
    }
}
