using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace UncGen.Generator.Declarations.Models;

/// <summary>Constants and types as C# that means the same in any culture, scope and host of the compiler.</summary>
internal static class CodeLiteral
{
    private static readonly SymbolDisplayFormat InFull =
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    public static string Of(ITypeSymbol type) => type.ToDisplayString(InFull);

    public static string Of(double number)
    {
        if (double.IsNaN(number) || double.IsInfinity(number))
        {
            return "double." + (double.IsNaN(number) ? "NaN" : number > 0 ? "PositiveInfinity" : "NegativeInfinity");
        }

        // On .NET Framework, where Visual Studio runs generators, "R" drops the sign of zero and does not always round-trip.
        double size = Math.Abs(number);
        string digits = size.ToString("R", CultureInfo.InvariantCulture);
        digits = SyntaxFactory.ParseToken(digits + "d").Value is double read && read == size ? digits : size.ToString("G17", CultureInfo.InvariantCulture);
        return (BitConverter.DoubleToInt64Bits(number) < 0 ? "-" : "") + digits + (digits.All(char.IsDigit) ? ".0" : "");
    }

    /// <summary>A constant of exactly this type.</summary>
    public static string Of(object? constant, ITypeSymbol type) => constant switch
    {
        null => $"default({Of(type)})!",
        double number => Of(number),
        float number => $"(float)({Of(number)})",
        decimal number => number.ToString(CultureInfo.InvariantCulture) + "m",
        _ when type.SpecialType is SpecialType.System_Int32 or SpecialType.System_Boolean or SpecialType.System_String => Primitive(constant),
        _ => $"({Of(type)})({Primitive(constant)})",
    };

    private static string Primitive(object constant) => SymbolDisplay.FormatPrimitive(constant, quoteStrings: true, useHexadecimalNumbers: false)!;
}
