using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UncGen.Generator.ModelCompiler.FrontEnd;

/// <summary>
/// Why a model cannot hold a construct, and what to write in its place. Each reason completes "The model 'G' cannot be compiled: …".
/// </summary>
internal static class Refusals
{
    public const string OnlyDoubles =
        "a plain number that differs from row to row must be a double, and take only + - * /, comparisons and the Math functions " +
        "of measurements";

    public const string ConstantUnit = "the unit must be constant text";

    public const string DroppedUncertainty =
        "this .Value reaches the result without its uncertainty. Compute on the measurement, and use .Value only in conditions";

    public const string TooLarge =
        "with the models that it calls it is too large, or nested too deeply. Split it, and apply the parts to columns one after the other";

    public const string BranchInFormula =
        "it has a branch, so there is no one formula to print. Write a model for each case, or remove Formula = true";

    public const string FormulaTooLong =
        "with its locals and the models that it calls written out, the formula is too long to print. Split it into models that take " +
        "the intermediate results as parameters";

    private const int LongestExcerpt = 40;

    public static string OfType(ITypeSymbol type) =>
        $"it computes with measurements, doubles, integers and bools, but this is {type.ToDisplayString()}";

    public static string OfChangeable(ISymbol member) =>
        $"'{member.Name}' may change between rows, or is hidden from generated code. Make it a static readonly field, or a parameter";

    public static string OfOwnOperator(string symbol) =>
        $"this operator {symbol} may not be one of UncGen's. Put its formula in a [MeasurementModel] method, and call that";

    public static string NotInFormula(SyntaxNode construct) =>
        $"a printed formula cannot show {Excerpt(construct)}. It has + - * / without rounding to integers, and the Math functions of " +
        "measurements. Work this out in the caller and pass it as a parameter, or remove Formula = true";

    public static string Of(SyntaxNode construct) => construct switch
    {
        ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax =>
            "it has a loop. Write the terms out, or loop in the caller",
        SwitchStatementSyntax or SwitchExpressionSyntax or IsPatternExpressionSyntax =>
            "it matches a pattern. Use if or ?: with a comparison",
        ThrowStatementSyntax or ThrowExpressionSyntax =>
            "it throws. Check the inputs in the caller",
        BaseObjectCreationExpressionSyntax =>
            "it makes an object for each row. Make an uncertain input a parameter or a static readonly field, and an exact one with Exact",
        LocalFunctionStatementSyntax or AnonymousFunctionExpressionSyntax =>
            "it has a function inside it. Make that a [MeasurementModel] method of the same class",
        InvocationExpressionSyntax call =>
            $"it calls {Excerpt(call.Expression)}, which has no known derivative. " +
            "A model may call Math functions, In, Exact and the other [MeasurementModel] methods of its class",
        ExpressionStatementSyntax =>
            "this statement is not an assignment. A model only computes its result",
        DefaultExpressionSyntax or LiteralExpressionSyntax { RawKind: (int)SyntaxKind.DefaultLiteralExpression } =>
            "it uses default. Write the zero with Exact(0)",
        _ => $"{Excerpt(construct)} cannot be differentiated. A model may use arithmetic, Math functions, locals, if and ?:",
    };

    private static string Excerpt(SyntaxNode construct)
    {
        string line = construct.ToString().Split('\r', '\n')[0];
        return line.Length <= LongestExcerpt ? $"'{line}'" : $"'{line.Substring(0, LongestExcerpt - 1)}…'";
    }
}
