namespace UncGen.Formulas;

/// <summary>One power in a product.</summary>
internal readonly record struct Factor(Expression Base, Expression Exponent)
{
    public string Key => $"^({Base.Key},{Exponent.Key})";

    public int Size => Base.Size + (NumericExponent is 1 or -1 ? 0 : Exponent.Size);

    /// <summary>Null where the exponent holds a symbol.</summary>
    public double? NumericExponent => Exponent is Number ? Exponent.Coefficient.Value : null;

    public bool HasWholeExponent => Exponent is Number { Coefficient.IsWhole: true };

    public Expression AsExpression() => Base.Pow(Exponent);

    /// <summary>The factors above and below the line of a fraction, numbers first and without the sign. Either list may be empty.</summary>
    public static (List<Factor> Above, List<Factor> Below) AsFraction(Expression product)
    {
        List<Factor> above = [];
        List<Factor> below = [];
        if (Math.Abs(product.Coefficient.Numerator) != 1)
        {
            above.Add(new(Math.Abs(product.Coefficient.Numerator), 1));
        }

        if (product.Coefficient.Denominator != 1)
        {
            below.Add(new(product.Coefficient.Denominator, 1));
        }

        above.AddRange(product.Factors.Where(factor => factor.NumericExponent is not < 0));
        var divisors = product.Factors.Where(factor => factor.NumericExponent < 0);
        below.AddRange(divisors.Select(factor => factor with { Exponent = -factor.Exponent }));
        return (above, below);
    }
}
