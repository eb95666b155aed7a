namespace UncGen.Formulas;

/// <summary>
/// Tidies a derivative as a person would: takes out common factors, brings fractions to one denominator, and multiplies out brackets
/// whose terms cancel. A step is kept only if the result is no longer for it.
/// </summary>
internal static class Shortening
{
    /// <summary>A product that would give more terms than this is not multiplied out.</summary>
    private const int MostTerms = 32;

    /// <summary>A larger expression is left as it is. Tidying it would take long, and it would still fill pages.</summary>
    private const int LargestSize = 200;

    public static Expression Of(Expression expression)
    {
        if (expression.Size > LargestSize)
        {
            return expression;
        }

        if (expression is Sum)
        {
            expression = Shorter(Factored(expression), Shorter(expression, MultipliedOut(expression)));
        }

        // A bracket may cancel against the other factors: 1/(a²(1/a + 1/b)²) is b²/(a + b)².
        foreach (var bracket in expression.Factors.Where(factor => factor is { Base: Sum, HasWholeExponent: true }))
        {
            expression = Shorter(expression, expression / bracket.AsExpression() * Factored(bracket.Base).Pow(bracket.Exponent));
        }

        return expression;
    }

    /// <summary>A tie gives the first.</summary>
    public static Expression Shorter(Expression first, Expression second) => second.Size < first.Size ? second : first;

    private static Expression Factored(Expression sum)
    {
        var (common, rest) = Split(sum);
        var (alsoCommon, bracket) = Split(Shorter(rest, MultipliedOut(rest)));
        return common * alsoCommon * bracket;
    }

    /// <summary>What all terms have in common, their denominators included, and the sum that is left.</summary>
    private static (Expression Common, Expression Remainder) Split(Expression sum)
    {
        if (sum is not Sum { Terms: var terms })
        {
            return (sum, 1);
        }

        var powers = terms
            .SelectMany(term => term.Factors)
            .GroupBy(factor => factor.Base.Key)
            .Select(alike => CommonPower([.. alike], terms.Count));
        var common = Algebra.Multiply([CommonNumber(terms), .. powers]);

        // A bracket starts with a positive term: (b − a), not (−a + b).
        return (common, Algebra.Add(terms.Select(term => term / common).OrderBy(term => term.IsNegative)));
    }

    /// <summary>The lowest of the powers of one base. A term that lacks the base has it to the power zero.</summary>
    private static Expression CommonPower(List<Factor> powers, int termCount)
    {
        bool isInEveryTerm = powers.Count == termCount;
        if (powers.Exists(power => power.NumericExponent is null))
        {
            return isInEveryTerm && powers.TrueForAll(power => power.Key == powers[0].Key) ? powers[0].AsExpression() : 1;
        }

        var lowest = powers.OrderBy(power => power.NumericExponent).First();
        return isInEveryTerm || lowest.NumericExponent < 0 ? lowest.AsExpression() : 1;
    }

    /// <summary>
    /// The smallest coefficient if the others are multiples of it, or else their common denominator. It has a minus if all terms have one.
    /// </summary>
    private static Expression CommonNumber(IReadOnlyList<Expression> terms)
    {
        var coefficients = terms.Select(term => term.Coefficient * (term.IsNegative ? -1 : 1)).ToList();
        var smallest = coefficients.OrderBy(coefficient => coefficient.Value).First();
        double denominator = coefficients.Max(coefficient => coefficient.Denominator);
        var common = Ratio.One;
        if (coefficients.TrueForAll(coefficient => (coefficient * smallest.Pow(-1)).IsWhole))
        {
            common = smallest;
        }
        else if (coefficients.TrueForAll(coefficient => denominator % coefficient.Denominator == 0))
        {
            common = ((Ratio)denominator).Pow(-1);
        }

        return new Number(terms.All(term => term.IsNegative) ? common * -1 : common);
    }

    private static Expression MultipliedOut(Expression sum) => Algebra.Add(sum.Terms.SelectMany(TermsOfProduct));

    private static IEnumerable<Expression> TermsOfProduct(Expression product)
    {
        List<Expression> terms = [new Number(product.Coefficient)];
        foreach (var factor in product.Factors)
        {
            IReadOnlyList<Expression> parts = factor switch
            {
                { Base: Sum, NumericExponent: 1 } => MultipliedOut(factor.Base).Terms,
                { Base: Sum { Terms: var inner }, NumericExponent: 2 } => [.. inner.SelectMany(_ => inner, (a, b) => a * b)],
                _ => [factor.AsExpression()],
            };
            if (terms.Count * parts.Count > MostTerms)
            {
                return [product];
            }

            terms = [.. terms.SelectMany(_ => parts, (term, part) => term * part)];
        }

        return terms;
    }
}
