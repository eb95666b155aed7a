using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Vocabulary;
using UncGen.Units;

namespace UncGen.Analyzers.Inference;

// Units that are likely and not certain: those that names give, and those of numbers that were multiplied or divided.
internal sealed partial class UnitInference
{
    /// <summary>The unit of a plain number, whether it is known or only likely; null if it is neither.</summary>
    public LikelyUnit? LikelyUnitOf(IOperation? number)
    {
        var fact = this[number];
        if (fact.KnownUnit is not { } unit)
        {
            return fact.Likely;
        }

        var origin = OriginOf(number!);
        var meaning = origin is null ? NameMeaning.None : _symbols.Names.OfAnyType(origin);
        bool isSigma = fact.GrowsWithSigmaOf is not null || meaning.IsSigmaOrContribution;
        return LikelyUnit.Of(new(unit) { Origin = origin, IsSigma = isSigma, IsReading = meaning.IsReading });
    }

    /// <summary>The variable or member that holds a number, or the quantity or measurement that the number is read from.</summary>
    private ISymbol? OriginOf(IOperation number)
    {
        var source = number.WithoutConversions();
        while ((source is IPropertyReferenceOperation property ? property.Instance : source.Receiver()) is { } owner
            && (_symbols.IsUnitAware(owner.Type) || owner.Type.IsSystemType("TimeSpan")))
        {
            source = owner.WithoutConversions();
        }

        return source.ReferencedSymbol();
    }

    /// <summary>
    /// Gives a number the unit of its name, unless its own unit is known, or was known before a factor that cannot convert it.
    /// </summary>
    private Fact WithName(Fact fact, ISymbol? symbol)
    {
        if (fact.Unit is not null || fact.IsUnreachable || _symbols.Names.Of(symbol) is not { Unit: { } unit } meaning)
        {
            return fact;
        }

        if (fact.Likely is { IsSquare: false } likely && likely.Terms.Any(OverrulesName))
        {
            return fact;
        }

        var term = new LikelyTerm(unit)
        {
            Name = NameCatalog.Namesake(symbol!).Name,
            IsDocumented = meaning.IsDocumented,
            Origin = symbol,
            IsSigma = meaning.IsSigmaOrContribution,
            IsReading = meaning.IsReading,
        };
        return fact with { Likely = LikelyUnit.Of(term) };

        bool OverrulesName(LikelyTerm source)
        {
            // After 'lengthMm = lengthMm / 1000', the name is out of date.
            bool isConvertedFromIt = source.Unit.HasSizeOf(unit) && source.Factors.HoldConversion;

            // In 'minutes = ArcminToDegrees(text)', the name says where the number comes from.
            bool isOtherQuantity = source.Unit.IsAngle() && !source.Factors.IsScaled && source.Unit.Dimension != unit.Dimension;
            return isConvertedFromIt || isOtherQuantity || (source is { Name: null, MayBeSpecification: false } && source.IsWrongIn(unit));
        }
    }

    /// <summary>Whether a write computes a variable from itself, as <c>length /= 1000</c> does. Its name may then no longer hold.</summary>
    private bool IsUpdate(Write write)
    {
        if (write.At is not IAssignmentOperation assignment || write.Value is null)
        {
            return false;
        }

        if (assignment is ICompoundAssignmentOperation compound)
        {
            bool scales = compound.OperatorKind is BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide;
            return scales || this[compound.Value].Constant is not null;
        }

        return write.Value.Descendants().Any(operand => _body.Variables.ReadBy(operand) == write.Variable);
    }

    private LikelyUnit? LikelyUnitOfArithmetic(BinaryOperatorKind kind, IOperation left, IOperation right)
    {
        if (!this[left].SaysAnythingOfUnits && !this[right].SaysAnythingOfUnits)
        {
            return null;
        }

        var x = LikelyUnitOf(left);
        var y = LikelyUnitOf(right);
        return (kind, x, y) switch
        {
            (BinaryOperatorKind.Add or BinaryOperatorKind.Subtract, _, _) => LikelyUnit.Sum(x, y),
            (BinaryOperatorKind.Multiply, not null, null) => Scale(x, right, isDivisor: false),
            (BinaryOperatorKind.Multiply, null, not null) => Scale(y, left, isDivisor: false),
            (BinaryOperatorKind.Multiply, { IsSquare: false }, _) when x.Equals(y) => x with { IsSquare = true },
            (BinaryOperatorKind.Multiply, not null, not null) =>
                TimesPercentage(x, y) ?? TimesPercentage(y, x) ?? x.Times(y, power: 1),
            (BinaryOperatorKind.Divide, not null, not null) => x.Times(y, power: -1),
            (BinaryOperatorKind.Divide, null, not null) when this[left].Constant == 1 => y.Reciprocal(),
            (BinaryOperatorKind.Divide, not null, null) => Scale(x, right, isDivisor: true),
            (BinaryOperatorKind.Remainder, { Terms: [var wrapped] }, _) when wrapped.Unit.IsAngle() => x,
            _ => null,
        };
    }

    /// <summary>So many per cent of a reading are in the reading's unit, once they are divided by 100.</summary>
    private static LikelyUnit? TimesPercentage(LikelyUnit number, LikelyUnit factor)
    {
        if (number.IsSquare || factor is not { IsSquare: false, Terms: [var share] } || !share.Unit.IsProportion())
        {
            return null;
        }

        return number.Scaled(factors => factors.TimesRelativeError(share.Factors.Product / share.Unit.Factor));
    }

    /// <summary>Recognises a name such as <c>RelativeUncertainty</c> or <c>gainError</c>.</summary>
    private static bool IsRelativeError(string? name) =>
        name.HasWordOf(Words.Gains) && !name.HasWordOf(Words.Coefficients) && NameWords.Split(name!).Exists(NameWords.IsSigma);

    /// <summary>
    /// A constant is remembered, and a count changes nothing. Any other factor may be the conversion, so the unit is lost.
    /// </summary>
    private LikelyUnit? Scale(LikelyUnit number, IOperation factor, bool isDivisor)
    {
        if (IsStatisticalFactor(factor, isDivisor))
        {
            return number.Scaled(factors => factors.OverCount());
        }

        if (!isDivisor && this[factor].Constant is null && IsRelativeError(factor.ReferencedSymbol()?.Name))
        {
            return number.Scaled(factors => factors.TimesRelativeError(1));
        }

        if (this[factor].Constant is not ({ } constant and not 0) || factor.ReferencedSymbol()?.Name.HasWordOf(Words.Coefficients) == true)
        {
            return null;
        }

        double size = number.IsSquare ? Math.Sqrt(Math.Abs(constant)) : Math.Abs(constant);
        return number.Scaled(factors => isDivisor ? factors.Over(size) : factors.Times(size));
    }

    /// <summary>
    /// Recognises √n, a divisor such as <c>n − 1</c> or <c>runs.Count</c>, a loop's counter, and what is called a coverage factor.
    /// </summary>
    private bool IsStatisticalFactor(IOperation factor, bool isDivisor)
    {
        if (this[factor].Constant is not null && factor.WithoutConversions() is not IInvocationOperation)
        {
            return factor.ReferencedSymbol()?.Name.HasWordOf(Words.CoverageFactors) == true || (isDivisor && IsCount(factor));
        }

        var value = factor.WithoutConversions();
        value = _body.OnlyValueOf(value) is IInvocationOperation root && root.TargetMethod.IsSystemMath() ? root : value;
        if (value is IInvocationOperation { TargetMethod.Name: "Sqrt" } call && call.TargetMethod.IsSystemMath())
        {
            var radicand = call.Argument(0)!;
            return radicand.WithoutConversions().Type.IsWholeNumber() || radicand.ReferencedSymbol()?.Name.HasWordOf(Words.Counts) == true;
        }

        return (isDivisor && IsCount(value)) || IsLoopCounter(value)
            || value.ReferencedSymbol()?.Name.HasWordOf(Words.CoverageFactors) == true;
    }

    private bool IsLoopCounter(IOperation number) =>
        number.Type.IsWholeNumber()
        && _body.Variables.ReadBy(number) is { Writes: [_, { At: IIncrementOrDecrementOperation { Parent.Parent: IForLoopOperation } }] };

    private bool IsCount(IOperation number)
    {
        var value = number.WithoutConversions();
        if (value is IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } lessOne
            && this[lessOne.RightOperand].Constant is 1 or 2)
        {
            value = lessOne.LeftOperand.WithoutConversions();
        }

        string? name = value.ReferencedSymbol()?.Name;
        return value.Type.IsWholeNumber() && name.HasWordOf(Words.Counts) && !name.HasWordOf(Words.Coefficients);
    }

    private LikelyUnit? LikelyUnitOfFunction(IOperation call, string name)
    {
        var x = LikelyUnitOf(call.Argument(0));
        return name switch
        {
            "Min" or "Max" or "Hypot" or "Clamp" => LikelyUnit.Sum(x, LikelyUnitOf(call.Argument(1))),
            "Asin" or "Acos" or "Atan" or "Atan2" => LikelyUnit.Of(new(UnitSpec.Radian)),
            "Sqrt" when x is { IsSquare: true } => x with { IsSquare = false },
            "Pow" when x is { IsSquare: true } && this[call.Argument(1)].Constant == 0.5 => x with { IsSquare = false },
            "Pow" when x is { IsSquare: false } && this[call.Argument(1)].Constant == 2 => x with { IsSquare = true },
            _ => null,
        };
    }
}
