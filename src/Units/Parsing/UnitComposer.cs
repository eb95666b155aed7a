namespace UncGen.Units;

/// <summary>Works out what a product of terms means: its symbol, size, dimension, temperature role and rotation.</summary>
internal static class UnitComposer
{
    private const double LargestFactor = 1e300;

    /// <param name="written">The terms as they were read.</param>
    /// <param name="isStored">Whether they come from a symbol that a release printed, as for <see cref="UnitParser.ParseStored"/>.</param>
    public static (UnitSpec? Unit, UnitProblem? Problem) Compose(List<UnitTerm> written, bool isStored = false)
    {
        var terms = Merge(UnitIdioms.AsMeant(Merge(written), isStored));
        if (terms.Count == 0)
        {
            return (UnitSpec.One, null);
        }

        // On its own, 100 mL is a value and no unit.
        if (terms.Exists(term => term is { Twelfths: > 0, Unit.Symbol: "100mL" or "100g" }))
        {
            return (null, new(UnitProblemKind.Malformed, "a unit holds no number but its exponents, and the 100 of g/100mL or g/100g"));
        }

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

        var unit = Create(terms, dimension, factor);
        if (Math.Max(unit.Symbol.Length, UnitSymbol.Write(unit.Parts, ascii: true).Length) > UnitReader.MaxLength)
        {
            return (null, new(UnitProblemKind.PastLimit, $"written out, it has more than {UnitReader.MaxLength} characters"));
        }

        if (unit.Symbol == "km/L")
        {
            return (null, UnitProblem.NotLinear(Nonlinearity.FuelEconomy));
        }

        return (unit, null);
    }

    /// <summary>The terms that a unit's parts stand for.</summary>
    public static IEnumerable<UnitTerm> TermsOf(UnitSpec unit) =>
        unit.Parts.Select(part => UnitWords.Find(part.Symbol)! with { Twelfths = part.Twelfths });

    /// <summary>
    /// Joins m·m into m². It leaves kg/kg and N·m/m alone: they say what the quantity is.
    /// The terms come out in the order they are printed, so that roots round the same way when the symbol is read back.
    /// </summary>
    public static List<UnitTerm> Merge(List<UnitTerm> terms) =>
    [
        .. terms.Where(term => term.Twelfths != 0)
            .OrderBy(term => term.Twelfths < 0)
            .GroupBy(term => term with { Twelfths = Math.Sign(term.Twelfths) })
            .Select(same => same.Key with { Twelfths = same.Sum(term => term.Twelfths) }),
    ];

    private static UnitSpec Create(List<UnitTerm> terms, Dimension dimension, double factor)
    {
        var parts = terms.Select(term => FalseFriends.Contains(term.Part.Symbol, terms) ? term.SpelledOut : term.Part);
        var role = RoleOf(terms, dimension);
        double offset = role == TemperatureRole.Point ? terms[0].Unit.Offset : 0;
        var rotation = RotationOf(terms);
        return new([.. parts], dimension, factor, offset, role, rotation)
        {
            Count = CountOf(terms, rotation),
            HoldsAngle = terms.Exists(term => term.Unit.Meaning.Angles != 0),
            CountsEvents = CountsEvents(terms),
            Constants = terms.Aggregate(default(ConstantPowers), (total, term) => total * term.Unit.Meaning.Constants.Pow(term.Twelfths)),
        };
    }

    private static Dimension DimensionOf(UnitTerm term)
    {
        int[] twelfths = Array.ConvertAll(term.Unit.Meaning.Dimension.ToArray(), count => count / Dimension.Whole * term.Twelfths);
        return Dimension.FromTwelfths(twelfths);
    }

    /// <summary>Whole powers are multiplied exactly, and only roots in floating point.</summary>
    private static double FactorOf(List<UnitTerm> terms)
    {
        var wholePowers = ExactFactor.One;
        double roots = 1;
        foreach (var term in terms)
        {
            int wholeExponent = Math.DivRem(term.Twelfths, Dimension.Whole, out int twelfthsLeft);
            wholePowers *= term.Factor.Pow(wholeExponent);
            if (twelfthsLeft != 0)
            {
                roots *= Math.Pow(term.Factor.ToDouble(), (double)twelfthsLeft / Dimension.Whole);
            }
        }

        double factor = wholePowers.ToDouble() * roots;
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
        bool holdsCycles = PowerOfCycles(terms) == Dimension.Whole;
        bool holdsAngle = PowerOfAngle(terms) == Dimension.Whole;
        return (holdsCycles, holdsAngle && IsPerTime(terms)) switch
        {
            (true, false) => Rotation.Cycles,
            (false, true) => Rotation.Angle,
            _ => Rotation.Unspecified,
        };
    }

    /// <summary>The count of Hz, 1/min, V/Hz, rad²/s² or mL/rev. A plain angle has none, nor has a unit of both kinds: rad²/Hz.</summary>
    private static RateCount CountOf(List<UnitTerm> terms, Rotation rotation)
    {
        if (rotation != Rotation.Unspecified || CountsEvents(terms))
        {
            return new(rotation == Rotation.Angle ? Rotation.Angle : Rotation.Cycles, Dimension.Whole, IsWritten: true);
        }

        return (PowerOfCycles(terms), PowerOfAngle(terms)) switch
        {
            (not 0 and var cycles, 0) => new(Rotation.Cycles, cycles, IsWritten: true),
            (0, not 0 and var angle) when angle < 0 || IsPerTime(terms) => new(Rotation.Angle, angle, IsWritten: true),
            _ => default,
        };
    }

    private static int PowerOfCycles(List<UnitTerm> terms) => terms.Sum(term => term.Unit.Meaning.Cycles * term.Twelfths);

    private static int PowerOfAngle(List<UnitTerm> terms) => terms.Sum(term => term.Unit.Meaning.Angles * term.Twelfths);

    private static bool IsPerTime(List<UnitTerm> terms) =>
        terms.Select(DimensionOf).Any(dimension => dimension.Time < 0 && (dimension with { Time = 0 }).IsPureNumber);

    // 1/s and 1/ps are left out: a quotient such as v/r comes out in 1/s, and physicists give angular frequencies in both.
    private static bool CountsEvents(List<UnitTerm> terms) => terms switch
    {
        [{ Twelfths: Dimension.Whole, Unit.Symbol: "cps" or "dps" or "dpm" or "Bq" }] => true,
        [{ Twelfths: -Dimension.Whole } time] => IsTime(time) && time.Unit.Symbol != "s",
        [{ Twelfths: Dimension.Whole, Unit.Symbol: "counts" }, { Twelfths: -Dimension.Whole } time] => IsTime(time),
        _ => false,
    };

    private static bool IsTime(UnitTerm term) => term.Unit.Meaning.Dimension == Dimension.FromExponents(time: 1);
}
