using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Text;
using UncGen.Generator.Declarations;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>UNC001 and UNC105: a constant that the run time will refuse.</summary>
/// <remarks>
/// Only compile-time constants count. A variable that holds a bad value is usually checked before use, or is the input of a test.
/// </remarks>
internal static class ConstantRule
{
    public static void CheckCall(MemberAnalysis member, IOperation call, IMethodSymbol method)
    {
        var owner = member.Symbols.CategoryOf(method.ContainingType);
        var site = new CallSite(call, method, owner, member.Symbols.DeclarationUsedBy(method));
        foreach (var argument in call.Arguments())
        {
            if (argument is not { ArgumentKind: ArgumentKind.Explicit, Value: var value })
            {
                continue;
            }

            string? parameter = argument.Parameter?.Name;
            if (value.ConstantText() is { } text)
            {
                CheckUnitText(member, site, parameter, value, text);
                ReportIfError(member, value, TextError(site, parameter, text));
            }
            else if (value.ConstantNumber() is { } number)
            {
                ReportIfError(member, value, NumberError(site, parameter, number));
            }
            else
            {
                ReportIfError(member, value, NestedSigmaError(parameter, value));
            }
        }
    }

    /// <summary>A number that is converted to a <c>Sigma</c>.</summary>
    public static void CheckConversion(MemberAnalysis member, IConversionOperation conversion)
    {
        if (member.Symbols.IsSigma(conversion.Type))
        {
            ReportIfError(member, conversion.Operand, SigmaError(conversion.Operand.ConstantNumber()));
        }
    }

    /// <summary>The formats that a text gives its measurements.</summary>
    public static void CheckFormats(MemberAnalysis member, List<TextPiece> text)
    {
        foreach (var hole in text.OfType<Hole>())
        {
            if (hole.Format is { } format && member.Symbols.IsMeasured(hole.Value.Type))
            {
                ReportIfError(member, hole.Value, FormatError(format));
            }
        }
    }

    private static void CheckUnitText(MemberAnalysis member, CallSite site, string? parameter, IOperation value, string text)
    {
        bool isUnit = parameter is "unit" or "uncertaintyUnit" || site is { Owner: TypeCategory.PhysicalUnit, Method.Name: "Parse" };
        if (!isUnit || site.Method.NameStartsWith("Try"))
        {
            return;
        }

        var parsed = UnitParser.ParseFor(site.Declaration?.Unit, text, site.Declaration?.Quantity);
        if (parsed.Unit is null)
        {
            member.Report(Descriptors.UnitText, value, parsed.Message, parsed);
        }
    }

    private static void ReportIfError(MemberAnalysis member, IOperation value, string? error)
    {
        if (error is not null)
        {
            member.Report(Descriptors.ThrowingConstant, value, error);
        }
    }

    private static string? TextError(CallSite site, string? parameter, string text) => parameter switch
    {
        "text" when site.Owner.IsMeasured() && site.Method.Name == "Parse" => ParseError(site, text),
        "format" when site.Owner.IsMeasured() => FormatError(text),
        _ => null,
    };

    private static string? NumberError(CallSite site, string? parameter, double number)
    {
        if (site.Owner == TypeCategory.Sigma)
        {
            return SigmaArgumentError(site.Method, parameter, number);
        }

        if (parameter == "probability" && site.Method.Name == "Expanded" && number is not (> 0 and < 1))
        {
            return $"A probability lies between 0 and 1, as 0.95 does for 95 %, but this is {Show(number)}";
        }

        if (parameter == "value" && number < 0 && IsCountingSigma(site.Call.Argument("uncertainty")))
        {
            return $"Sigma.Counting needs a count, which cannot be negative, but this is {Show(number)}";
        }

        return null;
    }

    private static string? SigmaArgumentError(IMethodSymbol method, string? parameter, double number) => parameter switch
    {
        "k" when number is > 0 and < double.PositiveInfinity => null,
        "k" => $"A coverage factor must be positive and finite, but this is {Show(number)}",
        "degreesOfFreedom" when number > 0 => null,
        "degreesOfFreedom" => $"Degrees of freedom must be positive, but this is {Show(number)}",

        // Every other number that a factory takes gives the size of σ.
        _ when method.IsStatic => SigmaError(number),
        _ => null,
    };

    /// <summary>The error of a constant σ inside a quantity, as in <c>Length.FromMeters(-1)</c>, or inside a list.</summary>
    private static string? NestedSigmaError(string? parameter, IOperation value)
    {
        // A Temperature as σ is wrong whatever its sign, and UNC104 says so.
        if (parameter == "uncertainty" && UnitsNetApi.QuantityOf(value) is { Name: not "Temperature" })
        {
            var creation = value.WithoutConversions();
            bool isMadeFromNumber = UnitsNetApi.InputUnitOf(creation) is not null;
            return isMadeFromNumber ? SigmaError(creation.Argument(0)?.WithoutConversions().ConstantNumber()) : null;
        }

        if (parameter == "uncertainties" && value.Items() is { } items)
        {
            return items.Select(item => SigmaError(item.ConstantNumber())).FirstOrDefault(error => error is not null);
        }

        return null;
    }

    private static bool IsCountingSigma(IOperation? sigma) =>
        sigma is IPropertyReferenceOperation { Property: { Name: "Counting" } property } && property.IsFromUncGen();

    private static string? SigmaError(double? sigma) => sigma switch
    {
        null or (>= 0 and < double.PositiveInfinity) => null,
        { } invalid => $"An uncertainty must be finite and not negative, but this is {Show(invalid)}",
    };

    private static string? FormatError(string format) => MeasurementFormat.TryParse(format, out _, out string error) ? null : error;

    /// <summary>Why the text fails to parse on every machine; null if it may parse.</summary>
    private static string? ParseError(CallSite site, string text)
    {
        // The analyzer cannot tell what any provider but the invariant one accepts.
        var provider = site.Call.Argument("provider");
        bool isInvariant = provider?.WithoutConversions()
            is IPropertyReferenceOperation { Property.Name: "InvariantCulture" or "InvariantInfo" };
        if (!isInvariant && !provider.IsMissingOrNull())
        {
            return null;
        }

        var unit = site.Declaration?.Unit;
        if (unit is null && site.Owner != TypeCategory.Measurement)
        {
            return null;
        }

        if (isInvariant && MeasurementText.Parse(text, NumberFormatInfo.InvariantInfo, unit).Error is { } invariantError)
        {
            return invariantError;
        }

        return MeasurementText.FailsInEveryCulture(text, unit, out string error) ? error : null;
    }

    private static string Show(double number) => number.ToString("R", CultureInfo.InvariantCulture);

    /// <summary>A call of UncGen, with the category of the method's type and the declared type that it works on.</summary>
    private readonly record struct CallSite(IOperation Call, IMethodSymbol Method, TypeCategory Owner, MeasuredDeclaration? Declaration);
}
