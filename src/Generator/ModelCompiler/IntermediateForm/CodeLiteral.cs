using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace UncGen.Generator.ModelCompiler.IntermediateForm;

/// <summary>Constants and types as C# that means the same in any culture, scope and host of the compiler.</summary>
internal static class CodeLiteral
{
    private static readonly SymbolDisplayFormat FullyQualified = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    public static string Of(ITypeSymbol type) => type.ToDisplayString(FullyQualified);

    public static string Of(double number) => number switch
    {
        double.NaN => "double.NaN",
        double.PositiveInfinity => "double.PositiveInfinity",
        double.NegativeInfinity => "double.NegativeInfinity",
        _ => OfFinite(number),
    };

    /// <summary>A constant of exactly this type.</summary>
    public static string Of(object? constant, ITypeSymbol type) => constant switch
    {
        null when type is { IsReferenceType: true, NullableAnnotation: NullableAnnotation.NotAnnotated } => $"default({Of(type)})!",
        null => $"default({Of(type)})",
        double number => Of(number),
        float number => $"(float)({Of(number)})",
        decimal number => number.ToString(CultureInfo.InvariantCulture) + "m",
        _ when NeedsNoCast(type) => Primitive(constant),
        _ => $"({Of(type)})({Primitive(constant)})",
    };

    // On .NET Framework, where Visual Studio runs generators, "R" drops the sign of zero and does not always round-trip.
    private static string OfFinite(double number)
    {
        double magnitude = Math.Abs(number);
        string digits = magnitude.ToString("R", CultureInfo.InvariantCulture);
        bool roundTrips = SyntaxFactory.ParseToken(digits + "d").Value is double read && read == magnitude;
        if (!roundTrips)
        {
            digits = magnitude.ToString("G17", CultureInfo.InvariantCulture);
        }

        if (digits.All(char.IsDigit))
        {
            digits += ".0";
        }

        bool hasSignBit = BitConverter.DoubleToInt64Bits(number) < 0;
        return hasSignBit ? "-" + digits : digits;
    }

    private static bool NeedsNoCast(ITypeSymbol type) =>
        type.SpecialType is SpecialType.System_Int32 or SpecialType.System_Boolean or SpecialType.System_String;

    private static string Primitive(object constant) =>
        SymbolDisplay.FormatPrimitive(constant, quoteStrings: true, useHexadecimalNumbers: false)!;
}
