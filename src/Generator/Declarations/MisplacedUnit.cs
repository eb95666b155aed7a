using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Units;

namespace UncGen.Generator.Declarations;

/// <summary>A unit that <c>[Measured]</c> is given in a form that does not compile. It is read from the syntax, as nothing binds.</summary>
/// <param name="Argument">The argument that gives it.</param>
/// <param name="Text">The unit that is meant.</param>
/// <param name="Cause">What is wrong with the form.</param>
internal sealed record MisplacedUnit(AttributeArgumentSyntax Argument, string Text, string Cause)
{
    /// <summary>The argument as it should be written.</summary>
    public string Correction => $"Unit = {SymbolDisplay.FormatLiteral(Text, quote: true)}";

    /// <summary>Recognises <c>[Measured("m")]</c> and <c>[Measured(Unit = LengthUnit.Meter)]</c>; null for anything else.</summary>
    public static MisplacedUnit? In(AttributeSyntax? attribute)
    {
        if (attribute is not { ContainsDiagnostics: false, ArgumentList.Arguments: [var first, ..] arguments })
        {
            return null;
        }

        var argument = arguments.FirstOrDefault(named => named.NameEquals?.Name.Identifier.ValueText == "Unit") ?? first;
        bool isPositional = argument.NameEquals is null;
        if (isPositional && argument.Expression is LiteralExpressionSyntax { Token.Value: string text })
        {
            return new(argument, text, "its unit is a named argument");
        }

        bool isUnit = isPositional || argument.NameEquals!.Name.Identifier.ValueText == "Unit";
        return isUnit && SymbolOfEnumMember(argument.Expression) is { } symbol ? new(argument, symbol, "its unit is given as text") : null;
    }

    private static string? SymbolOfEnumMember(ExpressionSyntax expression)
    {
        if (expression is not MemberAccessExpressionSyntax member
            || UnitsNetCatalog.QuantityOfEnum(member.Expression.GetLastToken().ValueText) is not { } quantity)
        {
            return null;
        }

        return UnitsNetCatalog.Unit(quantity, member.Name.Identifier.ValueText).Unit?.Symbol;
    }
}
