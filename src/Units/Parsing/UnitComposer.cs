namespace UncGen.Units;

/// <summary>Works out what a product of terms means: its symbol, size, dimension, temperature role and rotation.</summary>
internal static class UnitComposer
{
    private const double LargestFactor = 1e300;

    public static (UnitSpec? Unit, UnitProblem? Problem) Compose(List<UnitTerm> written)
    {
        var terms = Merge(UnitIdioms.AsMeant(Merge(written)));
        var dimension = terms.Aggregate(default(Dimension), (total, term) => total * DimensionOf(term));
        if (!dimension.IsWithinLimit || terms.Any(term => Math.Abs(term.Twelfths) > Dimension.MaxExponent * Dimension.Whole))
        {
            return (null, UnitProblem.ExponentPastLimit);
        }

        double factor = FactorOf(terms);
        if (double.IsNaN(factor))
        {
            return (null, new(UnitProblemKind.Malformed, "a scale that runs backwards has no root"));
        }

        if (Math.Abs(factor) is > LargestFactor or < 1 / LargestFactor)
        {
            return (null, new(UnitProblemKind.PastLimit, "its size in SI units lies outside 1e-300 to 1e300"));
        }

        var role = RoleOf(terms, dimension);
        var unit = new UnitSpec([.. terms.Select(term => term.Part)], dimension, factor, role == TemperatureRole.Point ? terms[0].Unit.Offset : 0, role, RotationOf(terms));
        if (Math.Max(unit.Symbol.Length, UnitSymbol.Write(unit.Parts, ascii: true).Length) > UnitReader.MaxLength)
        {
            return (null, new(UnitProblemKind.PastLimit, $"written out, it has more than {UnitReader.MaxLength} characters"));
        }

        return unit.Symbol == "km/L" ? (null, UnitProblem.NotLinear(Nonlinearity.FuelEconomy)) : (unit.IsOne ? UnitSpec.One : unit, null);
    }

    /// <summary>The terms that a unit's parts stand for.</summary>
    public static IEnumerable<UnitTerm> TermsOf(UnitSpec unit) => unit.Parts.Select(part => UnitWords.Find(part.Symbol)! with { Twelfths = part.Twelfths });

    /// <summary>
    /// Joins m·m into m². It leaves kg/kg and N·m/m alone: they say what the quantity is.
    /// The terms come out in the order they are printed, so that roots round the same way when the symbol is read back.
    /// </summary>
    private static List<UnitTerm> Merge(List<UnitTerm> terms) =>
    [
        .. terms.Where(term => term.Twelfths != 0)
            .OrderBy(term => term.Twelfths < 0)
            .GroupBy(term => term with { Twelfths = Math.Sign(term.Twelfths) })
            .Select(same => same.Key with { Twelfths = same.Sum(term => term.Twelfths) }),
    ];

    private static Dimension DimensionOf(UnitTerm term)
    {
        int[] twelfths = Array.ConvertAll(term.Unit.Meaning.Dimension.ToArray(), count => count / Dimension.Whole * term.Twelfths);
        return new(twelfths[0], twelfths[1], twelfths[2], twelfths[3], twelfths[4], twelfths[5], twelfths[6]);
    }

    private static double FactorOf(List<UnitTerm> terms)
    {
        var whole = ExactFactor.One;
        double roots = 1;
        foreach (var term in terms)
        {
            whole *= term.Factor.Pow(Math.DivRem(term.Twelfths, Dimension.Whole, out int rest));
            roots *= rest == 0 ? 1 : Math.Pow(term.Factor.ToDouble(), (double)rest / Dimension.Whole);
        }

        double factor = whole.ToDouble() * roots;
        return roots == 1 ? factor : UnitConversion.ShortDecimal(factor, 2e-15) ?? factor;
    }

    private static TemperatureRole RoleOf(List<UnitTerm> terms, Dimension dimension) => terms switch
    {
        [{ Unit.HasOffset: true, Delta: false, Twelfths: Dimension.Whole }] => TemperatureRole.Point,
        _ when dimension.Temperature != 0 && terms.Any(term => term.Delta || term.Unit.HasOffset) => TemperatureRole.Difference,
        _ => TemperatureRole.Either,
    };

    private static Rotation RotationOf(List<UnitTerm> terms)
    {
        bool cycles = terms.Sum(term => term.Unit.Meaning.Cycles * term.Twelfths) == Dimension.Whole;
        bool angle = terms.Sum(term => term.Unit.Meaning.Angles * term.Twelfths) == Dimension.Whole
            && terms.Select(DimensionOf).Any(dimension => dimension.Time < 0 && dimension with { Time = 0 } == default);
        return cycles == angle ? Rotation.Unspecified : cycles ? Rotation.Cycles : Rotation.Angle;
    }
}
