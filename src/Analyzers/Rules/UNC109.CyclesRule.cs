using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Vocabulary;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>A product that is right once it is multiplied by 2π, or divided by it.</summary>
internal sealed record MissingTurn(IOperation Product, bool IsTooSmall);

/// <summary>UNC109: cycles are taken for radians, or radians for cycles. The dimensions agree, and the result is 2π off.</summary>
internal sealed class CyclesRule
{
    private static readonly Dimension Time = Dimension.FromExponents(time: 1);
    private static readonly Dimension Rate = Dimension.FromExponents(time: -1);
    private static readonly Dimension Length = Dimension.FromExponents(length: 1);
    private static readonly Dimension Torque = Dimension.FromExponents(mass: 1, length: 2, time: -2);
    private static readonly Dimension Resistance = Dimension.FromExponents(mass: 1, length: 2, time: -3, current: -2);

    private readonly MemberAnalysis _member;
    private readonly Product _product;
    private readonly List<MeasuredFactor> _operands;

    private CyclesRule(MemberAnalysis member, Product product)
    {
        _member = member;
        _product = product;
        _operands = product.Measurements;
    }

    /// <summary>How many factors of an angle the product has. An angular speed such as rpm counts as one.</summary>
    private int PowerOfAngle => _operands.Where(IsAngular).Sum(operand => operand.Power);

    private int PowerOfCycles => _operands.Where(CountsCycles).Sum(operand => operand.Power);

    /// <summary>π/180 and 2π/60 convert degrees and rpm by hand, which is for UNC108.</summary>
    private bool HoldsConversionToRadians => _product.Holds(Math.PI / 180) || _product.Holds(2 * Math.PI / 60);

    /// <summary>Beside a radius or a wavelength, an angle or a cycle turns into a length, and no longer counts as either.</summary>
    private bool HasOnlyTimesAndNumbers => _operands.TrueForAll(operand => IsPowerOfTime(DimensionOf(operand.Operand)));

    /// <summary>Reports the product if it is 2π off, and returns whether it did.</summary>
    public static bool TryReport(MemberAnalysis member, IOperation root)
    {
        // A product that the algebra refuses has no unit, and one with an unknown factor may hold 2π.
        if (member.Facts[root].Unit is not { } unit
            || Product.Read(member, root, expandsLocals: true) is not { HasUnknownFactor: false } product)
        {
            return false;
        }

        bool hasUnknownUnit = product.Measurements.Exists(operand => member.Facts[operand.Operand].Unit is null);
        if (hasUnknownUnit || new CyclesRule(member, product).Find(unit) is not { } fault)
        {
            return false;
        }

        // With a 60 or a 360 in the formula, 2π alone does not mend it.
        bool holdsConversion = product.Holds(60) || product.Holds(1.0 / 60) || product.Holds(360) || product.Holds(1.0 / 360);
        string remedy = fault.IsTooSmall ? "Multiply by 2π" : "Divide by 2π";
        if (fault.IsInverted)
        {
            remedy += " instead";
        }

        if (holdsConversion)
        {
            remedy += ", and leave out the 60 or 360: the units convert themselves";
        }

        bool canMend = !holdsConversion && !fault.IsInverted && root is not ICompoundAssignmentOperation;
        member.Report(Descriptors.Cycles, root, $"{fault.Reason}. {remedy}.", canMend ? new MissingTurn(root, fault.IsTooSmall) : null);
        return true;
    }

    private static bool IsAngular(MeasuredFactor operand) =>
        operand.Unit is { } unit && (unit.IsAngle() || unit.Rotation == Rotation.Angle);

    private static bool CountsCycles(MeasuredFactor operand) => operand.Unit is { Rotation: Rotation.Cycles } or { CountsEvents: true };

    private static bool IsPowerOfTime(Dimension dimension) => (dimension with { Time = 0 }).IsPureNumber;

    private static bool IsNamed(MeasuredFactor operand, HashSet<string> words) =>
        operand.Operand.ReferencedSymbol()?.Name.HasWordOf(words) == true || operand.Operand.Type?.Name.HasWordOf(words) == true;

    private Dimension DimensionOf(IOperation value) => _member.Facts[value].Unit!.Dimension;

    private Fault? Find(UnitSpec unit)
    {
        if (FindAngularSpeedTimesPi() is { } doubled)
        {
            return doubled;
        }

        if (FindCoefficientOfOtherKind(unit) is { } ofCoefficient)
        {
            return ofCoefficient;
        }

        if (unit.Dimension != Rate && unit.Dimension != Time && !unit.Dimension.IsPureNumber)
        {
            return null;
        }

        var destinations = Destinations.Of(_member, _product.Root);
        if (unit.Dimension == Time)
        {
            return FindWrongPeriod(destinations.Names.Exists(name => name.HasWordOf(Words.Periods)));
        }

        foreach (var target in destinations.Units.Where(target => target.Dimension == unit.Dimension))
        {
            // Where the algebra refuses the conversion, UNC103 has reported it.
            var fault = target switch
            {
                _ when UnitAlgebra.Convert(unit, target).Unit is null => null,
                { Rotation: Rotation.Cycles } => FindRadiansAsCycles(target),
                { Rotation: Rotation.Angle } => FindCyclesAsRadians(target),
                _ when target.IsAngle() => FindWrongPhase(),
                _ => null,
            };
            if (fault is not null)
            {
                return fault;
            }
        }

        return null;
    }

    /// <summary>π·d·n and 2π·n·M are formulas for a count of turns, but rpm enters a product as rad/s.</summary>
    private Fault? FindAngularSpeedTimesPi()
    {
        if (_product.PowerOfPi != 1 || _operands.Find(operand => operand.Unit?.Rotation == Rotation.Angle) is not { } speed)
        {
            return null;
        }

        // In a longer formula, such as that of a viscometer, π may come from an area.
        var others = _operands.Where(operand => operand != speed).Select(operand => DimensionOf(operand.Operand));
        var arm = others.Aggregate(default(Dimension), (product, dimension) => product * dimension);
        bool isShortProduct = _operands.Count <= 3 && _operands.TrueForAll(operand => operand.Power == 1);
        bool isSpeedTimesArm = isShortProduct && (arm == Length || arm == Torque);
        bool isWrittenHere = _product.Root.Syntax.Span.Contains(speed.Operand.Syntax.Span);
        return isSpeedTimesArm && !HoldsConversionToRadians && isWrittenHere
            ? new($"{speed.Operand.Quote()} counts radians in a product, so with π the result is 2π too large", IsTooSmall: false)
            : null;
    }

    /// <summary>
    /// U/n converted to V/Hz, or a gain in rpm/V times a voltage converted to Hz. The run time cannot be sure of these, since the other
    /// number may hold 2π. Here the source shows that it holds none.
    /// </summary>
    private Fault? FindCoefficientOfOtherKind(UnitSpec unit)
    {
        if (_product.PowerOfPi != 0
            || _operands is not [{ Power: 1, Unit: { } left }, { Unit: { } right } second]
            || HasOnlyTimesAndNumbers)
        {
            return null;
        }

        var count = CarriedCounts.OfProduct(left, right, divides: second.Power < 0, RateFactor.Round);
        var target = Destinations.Of(_member, _product.Root).Units
            .Find(target => target.Dimension == unit.Dimension && target.Count.ConflictsWith(count));
        if (target is null || UnitAlgebra.Convert(unit, target).Unit is null)
        {
            return null;
        }

        bool countsCycles = count.Kind == Rotation.Cycles;
        var (counted, wanted) = countsCycles ? ("cycles", "radians") : ("radians", "cycles");
        return Math.Abs(count.Twelfths) == Dimension.Whole
            ? new($"This counts {counted}, but {target.Name} counts {wanted}", IsTooSmall: countsCycles == count.Twelfths > 0)
            : null;
    }

    /// <summary>A rate that is converted to Hz.</summary>
    private Fault? FindRadiansAsCycles(UnitSpec target)
    {
        string consequence = $"but {target.Name} counts cycles";
        if (HasOnlyTimesAndNumbers && PowerOfAngle == 1 && PowerOfCycles == 0 && _product.PowerOfPi >= 0 && !HoldsConversionToRadians)
        {
            return new($"An angle over a time counts radians, {consequence}", IsTooSmall: false, IsInverted: _product.PowerOfPi > 0);
        }

        if (PowerOfAngle != 0 || PowerOfCycles != 0 || _product.ConstantPart != 1)
        {
            return null;
        }

        bool isSpeedOverRadius = _operands is [{ Power: 1 }, { Power: -1 } divisor] && IsNamed(divisor, Words.Radii);
        bool isCornerOfFilter = _operands.Count == 2 && _operands.Count(operand => DimensionOf(operand.Operand) == Resistance) == 1;
        return IsNaturalFrequencyOrTime() || isSpeedOverRadius || isCornerOfFilter
            ? new($"This formula gives an angular frequency, {consequence}", IsTooSmall: false)
            : null;
    }

    /// <summary>A rate that is converted to rad/s or rpm.</summary>
    private Fault? FindCyclesAsRadians(UnitSpec target)
    {
        int powerOfPi = _product.PowerOfPi;
        if (PowerOfAngle != 0)
        {
            bool isTurnTwice = HasOnlyTimesAndNumbers && PowerOfAngle == 1 && _product.Holds(2 * Math.PI) && powerOfPi == 1;
            return isTurnTwice && !HoldsConversionToRadians
                ? new("This counts radians already, so with 2π it is that much too large", IsTooSmall: false)
                : null;
        }

        string reason = $"This counts cycles, but a bare 1/s converts to {target.Name} as radians per second";
        if (HasOnlyTimesAndNumbers && PowerOfCycles == 1 && powerOfPi <= 0)
        {
            return new(reason, IsTooSmall: true, IsInverted: powerOfPi < 0);
        }

        // A speed over a circumference.
        bool isOverPi = powerOfPi == -1 && !HasOnlyTimesAndNumbers && !_product.Holds(60 / (2 * Math.PI)) && target.CountsRevolutions();
        if (isOverPi || (powerOfPi == 0 && _operands is [{ Power: 1 }, { Power: -1 } divisor] && IsNamed(divisor, Words.Circumferences)))
        {
            return new(reason, IsTooSmall: true);
        }

        var times = _operands.FindAll(operand => operand.Power == -1 && DimensionOf(operand.Operand) == Time);
        bool isCountOverTime = times.Count == 1
            && _operands.Except(times).All(operand => DimensionOf(operand.Operand).IsPureNumber && IsCount(operand));
        bool isAboutTurns = target.CountsRevolutions() || times.Exists(time => IsNamed(time, Words.Periods));
        return powerOfPi == 0 && isCountOverTime && isAboutTurns ? new(reason, IsTooSmall: true) : null;
    }

    /// <summary>A pure number that is given, and not computed, is a count unless its name is that of an angle.</summary>
    private bool IsCount(MeasuredFactor operand) =>
        !IsNamed(operand, Words.Angles) && _member.Facts.ContextOf(operand.Operand) is not { HasFacts: true };

    /// <summary>A pure number that is the argument of a sine, or is converted to an angle.</summary>
    private Fault? FindWrongPhase()
    {
        if (PowerOfCycles == 1 && PowerOfAngle == 0 && _product.PowerOfPi == 0 && HasOnlyTimesAndNumbers)
        {
            return new("A frequency times a time counts cycles, but an angle counts radians", IsTooSmall: true);
        }

        bool isOverPeriod = _operands is [{ Power: 1 }, { Power: -1 } divisor]
            && DimensionOf(divisor.Operand) == Time
            && IsNamed(divisor, Words.Periods);
        if (PowerOfAngle == 0 && _product.PowerOfPi == 0 && (isOverPeriod || _product.Holds(360)))
        {
            return new("A share of a cycle counts cycles, but an angle counts radians", IsTooSmall: true);
        }

        bool hasAngularSpeed = _operands.Exists(operand => operand is { Power: 1, Unit.Rotation: Rotation.Angle });
        bool hasTurn = _product.PowerOfPi == 1 && Factors.AreClose(_product.ConstantPart, 2 * Math.PI);
        return hasAngularSpeed && HasOnlyTimesAndNumbers && PowerOfAngle == 1 && hasTurn
            ? new("An angular speed times a time counts radians already, so with 2π it is that much too large", IsTooSmall: false)
            : null;
    }

    /// <summary>A time that is the reciprocal of a rate, or a root such as √(L/g). Without 2π it may also be a time constant.</summary>
    private Fault? FindWrongPeriod(bool isNamedPeriod)
    {
        if (_operands is not [var only])
        {
            return null;
        }

        if (only is { Power: -1, Unit.Rotation: Rotation.Cycles } && Factors.AreClose(_product.ConstantPart, 2 * Math.PI))
        {
            return new($"{only.Operand.Quote()} counts cycles, so its period is its reciprocal, with no 2π", IsTooSmall: false);
        }

        bool isReciprocalOfSpeed = only is { Power: -1, Unit: { Rotation: Rotation.Angle } unit }
            && (isNamedPeriod || unit.CountsRevolutions());
        bool isBare = _product.ConstantPart is 1 or 60;
        return isBare && (isReciprocalOfSpeed || (isNamedPeriod && IsNaturalFrequencyOrTime()))
            ? new("This is the time for one radian, not for one cycle", IsTooSmall: true)
            : null;
    }

    /// <summary>Recognises √(k/m), √(g/L), 1/√(LC) and their reciprocals: roots that hold no π, and no time or rate.</summary>
    private bool IsNaturalFrequencyOrTime()
    {
        if (_operands is not [var only])
        {
            return false;
        }

        var value = _member.Body.OnlyValueOf(only.Operand)?.AsWritten() ?? only.Operand;
        if (value is not IInvocationOperation { TargetMethod.Name: "Sqrt", Arguments: [var radicand] }
            || Product.Read(_member, radicand.Value, expandsLocals: true) is not { HasUnknownFactor: false, PowerOfPi: 0 } product)
        {
            return false;
        }

        return product.Measurements.Count > 1 && product.Measurements.TrueForAll(operand =>
            _member.Facts[operand.Operand].Unit?.Dimension is { } dimension && !IsPowerOfTime(dimension));
    }

    /// <param name="Reason">Why the result is wrong.</param>
    /// <param name="IsTooSmall">Whether it is too small or too large.</param>
    /// <param name="IsInverted">The formula has its 2π on the wrong side of the division.</param>
    private sealed record Fault(string Reason, bool IsTooSmall, bool IsInverted = false);
}
