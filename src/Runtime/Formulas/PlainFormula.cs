using System.Globalization;
using System.Text;

namespace UncGen.Formulas;

/// <summary>Writes a formula as plain text, the same in every culture: <c>4*pi^2*l/t^2</c>.</summary>
internal static class PlainFormula
{
    /// <summary>A number with all its digits.</summary>
    public static string Of(double number) => NumberText.Alone(number, digits => digits, NumberFormatInfo.InvariantInfo);

    public static string Write(Expression expression) => expression switch
    {
        Symbol { Kind: SymbolKind.Literal } literal => $"({literal.Name})",
        Symbol symbol => symbol.Name,
        Call call => $"{call.Function.Text}({string.Join(", ", call.Arguments.Select(Write))})",
        Sum => OfSum(expression.Terms),
        _ => (expression.IsNegative ? "-" : "") + Magnitude(expression),
    };

    private static string OfSum(IReadOnlyList<Expression> terms)
    {
        var text = new StringBuilder(Write(terms[0]));
        foreach (var term in terms.Skip(1))
        {
            text.Append(term.IsNegative ? " - " : " + ").Append(Magnitude(term));
        }

        return text.ToString();
    }

    private static string Magnitude(Expression product)
    {
        var (above, below) = Factor.AsFraction(product);
        string numerator = above.Count == 0 ? "1" : string.Join("*", above.Select(OfFactor));
        string denominator = string.Join("*", below.Select(OfFactor));
        return below.Count switch
        {
            0 => numerator,
            1 => $"{numerator}/{denominator}",
            _ => $"{numerator}/({denominator})",
        };
    }

    private static string OfFactor(Factor factor) => factor.NumericExponent switch
    {
        1 => Operand(factor.Base),
        0.5 => $"sqrt({Write(factor.Base)})",
        _ => $"{Operand(factor.Base)}^{Operand(factor.Exponent)}",
    };

    private static string Operand(Expression expression) => expression switch
    {
        Number { IsNegative: false, Coefficient: { Denominator: 1, Value: var number } } => Of(number),
        Symbol or Call => Write(expression),
        _ => $"({Write(expression)})",
    };
}
