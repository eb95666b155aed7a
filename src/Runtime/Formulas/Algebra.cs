namespace UncGen.Formulas;

/// <summary>Builds sums, products and powers, and collects like terms and factors. Brackets stay as the user wrote them.</summary>
/// <remarks>No rule assumes that a symbol is positive, so √(x²) is not x and √(l/g) is not split.</remarks>
internal static class Algebra
{
    public static Expression Add(IEnumerable<Expression> addends)
    {
        List<Expression> terms = [];
        foreach (var alike in addends.SelectMany(addend => addend.Terms).GroupBy(term => Assemble(Ratio.One, term.Factors).Key))
        {
            var coefficient = alike.Select(term => term.Coefficient).Aggregate((a, b) => a + b);
            if (coefficient.Value != 0)
            {
                terms.Add(Assemble(coefficient, alike.First().Factors));
            }
        }

        return terms switch
        {
            [] => 0,
            [var only] => only,

            // 2(a + b) − (a + b) has left a bracket with nothing in front of it.
            _ when terms.Exists(term => term is Sum) => Add(terms),
            _ => new Sum(terms),
        };
    }

    public static Expression Multiply(IReadOnlyList<Expression> parts)
    {
        var coefficient = parts.Aggregate(Ratio.One, (product, part) => product * part.Coefficient);
        if (coefficient.Value == 0)
        {
            return 0;
        }

        var factors = parts
            .SelectMany(part => part.Factors)
            .GroupBy(factor => factor.Base.Key)
            .Select(alike => new Factor(alike.First().Base, alike.Select(factor => factor.Exponent).Aggregate((a, b) => a + b)))
            .Where(factor => !factor.Exponent.IsZero)
            .ToList();

        // √(ab) · √(ab) has left a whole power of a product, whose factors join the others.
        if (factors.Exists(factor => factor is { Base: Product or Number, HasWholeExponent: true }))
        {
            return Multiply([new Number(coefficient), .. factors.Select(factor => factor.AsExpression())]);
        }

        return Assemble(coefficient, [.. factors.OrderBy(PlaceInProduct)]);
    }

    public static Expression Power(Expression @base, Expression exponent)
    {
        if (exponent.IsZero || @base is Number { Coefficient.Value: 1 })
        {
            return 1;
        }

        if (exponent is not Number { Coefficient: { IsWhole: true, Value: var whole } })
        {
            return new Product(Ratio.One, [new(@base, exponent)]);
        }

        var powers = @base.Factors.Select(factor => Assemble(Ratio.One, [new(factor.Base, factor.Exponent * exponent)]));
        return Multiply([new Number(@base.Coefficient.Pow(whole)), .. powers]);
    }

    /// <summary>As people write a product: roots of numbers, π, symbols, brackets, and functions last.</summary>
    private static int PlaceInProduct(Factor factor) => factor.Base switch
    {
        Number when factor.Exponent is Number => 0,
        Symbol { Kind: SymbolKind.Pi } => 1,
        Symbol { Kind: SymbolKind.Literal } => 2,
        Symbol => 3,
        Call => 5,
        _ => 4,
    };

    private static Expression Assemble(Ratio coefficient, IReadOnlyList<Factor> factors) => factors switch
    {
        [] => new Number(coefficient),
        [{ NumericExponent: 1 } only] when coefficient.Value == 1 => only.Base,
        _ => new Product(coefficient, factors),
    };
}
