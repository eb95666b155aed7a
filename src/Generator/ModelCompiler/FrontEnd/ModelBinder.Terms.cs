using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UncGen.Generator.ModelCompiler.FrontEnd;

// What the printed formula needs beyond the kernel.
internal sealed partial class ModelBinder
{
    /// <summary>Whether C# drops the remainder of this operation, as no formula does.</summary>
    private static bool IsIntegerDivision(ITypeSymbol? left, string symbol, ITypeSymbol? right) =>
        symbol == "/" && IsInteger(left) && IsInteger(right);

    private static bool IsInteger(ITypeSymbol? type) => type is not null && ModelTypes.IsNumber(type) && !ModelTypes.IsFractional(type);

    /// <summary>A constant expression as it is written. The kernel has 39.478 where the formula has 4π².</summary>
    /// <remarks>A part that no formula can show, such as the integer division <c>7 / 2</c>, stands as its value.</remarks>
    private PrintedTerm? TermOfConstant(ExpressionSyntax expression)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (_semantics.GetConstantValue(expression, _context.Cancellation).Value is not { } value || PrintedTerm.LiteralOf(value) is null)
        {
            return null;
        }

        var asWritten = expression switch
        {
            ParenthesizedExpressionSyntax brackets => TermOfConstant(brackets.Expression),
            CastExpressionSyntax cast when value is double or float => TermOfConstant(cast.Expression),
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "+" } plus => TermOfConstant(plus.Operand),
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "-" } minus => _terms.Negate(TermOfConstant(minus.Operand)),
            BinaryExpressionSyntax { OperatorToken.Text: var symbol } binary when symbol != "/" || value is double or float =>
                _terms.Arithmetic(TermOfConstant(binary.Left), symbol, TermOfConstant(binary.Right)),
            IdentifierNameSyntax or MemberAccessExpressionSyntax when SymbolOf(expression) is { } named => _terms.Constant(named, value),
            _ => null,
        };
        return asWritten ?? PrintedTerm.OfNumber(value);
    }

    /// <summary>A condition that is known at compile time leaves one side, and so is no branch.</summary>
    private void NoteBranch(Operand? condition, SyntaxNode syntax)
    {
        if (condition is { Constant: null })
        {
            _context.RefuseToPrint(syntax, Refusals.BranchInFormula);
        }
    }

    private void NoteIfUnprintable(Operand? operand, ExpressionSyntax syntax)
    {
        if (operand is { IsQuantity: true, Term: null })
        {
            var construct = syntax.Parent as CastExpressionSyntax ?? syntax;
            _context.RefuseToPrint(construct, _terms.IsTooLong ? Refusals.FormulaTooLong : Refusals.NotInFormula(construct));
        }
    }
}
