using System.ComponentModel;
using UncGen.Formulas;

namespace UncGen.CompilerServices;

/// <summary>A part of a model's formula. Arithmetic on it builds the formula. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class FormulaTerm
{
    internal FormulaTerm(Expression expression) => Expression = expression;

    internal Expression Expression { get; }

    /// <summary>The sum.</summary>
    public static FormulaTerm operator +(FormulaTerm left, FormulaTerm right) => new(left.Expression + right.Expression);

    /// <summary>The difference.</summary>
    public static FormulaTerm operator -(FormulaTerm left, FormulaTerm right) => new(left.Expression - right.Expression);

    /// <summary>The product.</summary>
    public static FormulaTerm operator *(FormulaTerm left, FormulaTerm right) => new(left.Expression * right.Expression);

    /// <summary>The quotient.</summary>
    public static FormulaTerm operator /(FormulaTerm left, FormulaTerm right) => new(left.Expression / right.Expression);

    /// <summary>The negation.</summary>
    public static FormulaTerm operator -(FormulaTerm operand) => new(-operand.Expression);
}
