using System.Globalization;

namespace UncGen.Formulas;

/// <summary>A formula or a part of one. Immutable. <see cref="Algebra"/> builds sums and products, and keeps them collected.</summary>
/// <param name="key">The same for two expressions that differ only in the order of their terms and factors.</param>
/// <param name="size">How many symbols, numbers, exponents and functions a reader sees in it.</param>
internal abstract class Expression(string key, int size)
{
    public string Key => key;

    public int Size => size;

    /// <summary>Any expression is this number times its <see cref="Factors"/>.</summary>
    public virtual Ratio Coefficient => Ratio.One;

    public virtual IReadOnlyList<Factor> Factors => [new(this, 1)];

    /// <summary>Any expression is the sum of these.</summary>
    public virtual IReadOnlyList<Expression> Terms => [this];

    /// <summary>Whether it is written with a minus in front.</summary>
    public bool IsNegative => Coefficient.Value < 0;

    public bool IsZero => Coefficient.Value == 0;

    /// <summary>The symbols in it, each as often as it stands.</summary>
    public abstract IEnumerable<Symbol> Symbols { get; }

    public static implicit operator Expression(double number) => new Number(number);

    public static Expression operator +(Expression a, Expression b) => Algebra.Add([a, b]);

    public static Expression operator -(Expression a, Expression b) => a + -b;

    public static Expression operator -(Expression a) => -1 * a;

    public static Expression operator *(Expression a, Expression b) => Algebra.Multiply([a, b]);

    public static Expression operator /(Expression a, Expression b) => a * b.Pow(-1);

    public Expression Pow(Expression exponent) => Algebra.Power(this, exponent);

    public Expression Sqrt() => Pow(new Number(((Ratio)2).Pow(-1)));

    public abstract double Evaluate(Func<Symbol, double> valueOf);

    protected static string KeyOf(Ratio number) => BitConverter.DoubleToInt64Bits(number.Value).ToString("x", CultureInfo.InvariantCulture);

    protected static string InAnyOrder(IEnumerable<string> keys) => string.Join(",", keys.OrderBy(key => key, StringComparer.Ordinal));
}

internal sealed class Number(Ratio value) : Expression("#" + KeyOf(value), value.Denominator == 1 ? 1 : 2)
{
    public override Ratio Coefficient => value;

    public override IReadOnlyList<Factor> Factors => [];

    public override IEnumerable<Symbol> Symbols => [];

    public override double Evaluate(Func<Symbol, double> valueOf) => value.Value;
}

/// <summary>Two or more terms, none of which is a sum.</summary>
internal sealed class Sum(IReadOnlyList<Expression> terms)
    : Expression($"+({InAnyOrder(terms.Select(term => term.Key))})", terms.Sum(term => term.Size))
{
    public override IReadOnlyList<Expression> Terms => terms;

    public override IEnumerable<Symbol> Symbols => terms.SelectMany(term => term.Symbols);

    public override double Evaluate(Func<Symbol, double> valueOf) => terms.Sum(term => term.Evaluate(valueOf));
}

/// <summary>A number times powers of different bases. A divisor is a factor with a negative exponent.</summary>
internal sealed class Product(Ratio coefficient, IReadOnlyList<Factor> factors) : Expression(
    $"*({KeyOf(coefficient)},{InAnyOrder(factors.Select(factor => factor.Key))})", SizeOf(coefficient, factors))
{
    public override Ratio Coefficient => coefficient;

    public override IReadOnlyList<Factor> Factors => factors;

    public override IEnumerable<Symbol> Symbols => factors.SelectMany(factor => factor.Base.Symbols.Concat(factor.Exponent.Symbols));

    public override double Evaluate(Func<Symbol, double> valueOf) => factors.Aggregate(
        coefficient.Value, (product, factor) => product * Math.Pow(factor.Base.Evaluate(valueOf), factor.Exponent.Evaluate(valueOf)));

    private static int SizeOf(Ratio coefficient, IReadOnlyList<Factor> factors)
    {
        // A numerator of one is written where nothing else stands above the line.
        bool showsNumerator = Math.Abs(coefficient.Numerator) != 1 || factors.All(factor => factor.NumericExponent < 0);
        return factors.Sum(factor => factor.Size) + (showsNumerator ? 1 : 0) + (coefficient.Denominator == 1 ? 0 : 1);
    }
}

internal sealed class Call(FormulaFunction function, IReadOnlyList<Expression> arguments) : Expression(
    $"{function.Text}({string.Join(",", arguments.Select(argument => argument.Key))})", 1 + arguments.Sum(argument => argument.Size))
{
    public FormulaFunction Function => function;

    public IReadOnlyList<Expression> Arguments => arguments;

    public override IEnumerable<Symbol> Symbols => arguments.SelectMany(argument => argument.Symbols);

    public override double Evaluate(Func<Symbol, double> valueOf) =>
        function.Evaluate([.. arguments.Select(argument => argument.Evaluate(valueOf))]);
}
