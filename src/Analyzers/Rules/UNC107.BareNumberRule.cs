using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Vocabulary;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>A plain number beside a measurement, and the unit that it is probably meant in.</summary>
internal sealed record BareNumber(IOperation Number, IOperation Measurement, UnitSpec Unit);

/// <summary>UNC107: a plain number beside an angle counts as radians, and beside % or ppm as a fraction.</summary>
internal static class BareNumberRule
{
    // A number this small is a guard against rounding, and its unit does not matter.
    private const double Negligible = 1e-6;

    public static void Check(MemberAnalysis member, IOperation operation)
    {
        switch (operation)
        {
            case IBinaryOperation { OperatorMethod: not null } binary when !IsProduct(binary.OperatorKind):
                bool isSum = binary.OperatorKind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract;
                CheckOperand(member, binary.LeftOperand, binary.RightOperand, isSum);
                CheckOperand(member, binary.RightOperand, binary.LeftOperand, isSum);
                break;

            case ICompoundAssignmentOperation { OperatorMethod: not null } compound when !IsProduct(compound.OperatorKind):
                CheckOperand(member, compound.Value, compound.Target, isSum: true);
                break;

            case IInvocationOperation
            {
                TargetMethod.Name: "CompareTo" or "CompareWith", Instance: { } instance, Arguments: [var other, ..],
            }:
                CheckOperand(member, other.Value, instance, isSum: false);
                break;

            case IInvocationOperation { TargetMethod: { Name: "Min" or "Max" or "Hypot" } method, Arguments: [var first, var second] }
                when method.IsFromUncGen():
                CheckOperand(member, first.Value, second.Value, isSum: false);
                CheckOperand(member, second.Value, first.Value, isSum: false);
                break;
        }
    }

    private static bool IsProduct(BinaryOperatorKind kind) => kind is BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide;

    private static void CheckOperand(MemberAnalysis member, IOperation operand, IOperation other, bool isSum)
    {
        var number = operand.AsWritten();
        var measurement = other.AsWritten();
        if (!member.Symbols.IsNumber(number.Type) || !member.Symbols.IsMeasured(measurement.Type))
        {
            return;
        }

        if (member.Facts[measurement].KnownUnit is not { } unit || !(unit.IsAngle() || unit.IsProportion()))
        {
            return;
        }

        if (IntendedUnit(member, number, unit, isSum) is { } intended && !Product.IsScaledToPlainNumber(member, measurement))
        {
            string taken = unit.IsAngle() ? "radians" : "a fraction, in which 1 is 100 %";
            string message = $"{number.Quote()} has no unit, so beside {measurement.Quote()} it counts as {taken}. "
                + $"Give it one, as in Measurement.Exact({number.Quote().Trim('\'')}, \"{intended.Symbol}\").";
            member.Report(Descriptors.BareNumber, number, message, new BareNumber(number, measurement, intended));
        }
    }

    /// <summary>The unit that the number is probably meant in; null if it may well be radians or a fraction.</summary>
    private static UnitSpec? IntendedUnit(MemberAnalysis member, IOperation number, UnitSpec unit, bool isSum)
    {
        if (LikelyMismatch.TermsOf(member, number).ToList() is [var first, ..] terms)
        {
            bool isOfSameKind = unit.IsAngle() ? first.Unit.IsAngle() : first.Unit.IsProportion();
            return isOfSameKind && terms.TrueForAll(term => term.IsWrongIn(UnitSpec.One)) ? first.Unit : null;
        }

        if (number.ReferencedSymbol()?.Name.HasWordOf(Words.PureNumbers) == true)
        {
            return null;
        }

        // Nobody keeps radians or a fraction in an integer. A variable of another type may hold either.
        if (member.Facts[number].Constant is not { } constant)
        {
            return number.Type.IsFractional() || unit.Factor == 1 ? null : unit;
        }

        double size = Math.Abs(constant);
        if (unit.Factor == 1)
        {
            // The result of Math.Atan is in radians, but these are plainly degrees.
            return Turns.IsPlainlyDegrees(size) ? Turns.Degree : null;
        }

        bool isPlainlyPure = unit.IsAngle() ? IsPlainlyRadians(member, number, size) : IsPlainlyFraction(size, unit, isSum);
        return size <= Negligible || isPlainlyPure ? null : unit;
    }

    private static bool IsPlainlyRadians(MemberAnalysis member, IOperation number, double size)
    {
        var definition = member.Body.OnlyValueOf(number) ?? number;
        bool isTypedWithPi = definition.InEvaluationOrder().Exists(part => member.Facts[part].Constant is { } x && Turns.PowerOfPi(x) != 0);
        return isTypedWithPi || Turns.PowerOfPi(size) != 0;
    }

    /// <summary>
    /// Up to 1 is a fraction beside %. Beside ppm, 0.5 is more likely ppm than one half, but <c>1 + drift</c> is still plain.
    /// </summary>
    private static bool IsPlainlyFraction(double size, UnitSpec unit, bool isSum) =>
        size <= Math.Min(1, 1e4 * unit.Factor) || (isSum && size == 1);
}
