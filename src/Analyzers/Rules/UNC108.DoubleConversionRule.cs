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

/// <summary>The constants of a product that convert a unit by hand.</summary>
internal sealed record HandConversion(IOperation Product, List<ConstantFactor> Constants);

/// <summary>UNC108: a measurement is multiplied by a conversion factor, although it converts itself.</summary>
internal static class DoubleConversionRule
{
    private const double RadiansPerDegree = Math.PI / 180;
    private const double RadiansPerSecondPerRpm = 2 * Math.PI / 60;
    private const double IcePoint = 273.15;

    /// <summary>Reports the product if some of its constants are a conversion.</summary>
    public static void Check(MemberAnalysis member, IOperation root)
    {
        if (Product.Read(member, root, expandsLocals: false) is not { Constants.Count: > 0 } product)
        {
            return;
        }

        if (IsComparedWithPlainNumber(member, root) && Product.IsScaledToPlainNumber(member, root))
        {
            return;
        }

        var constants = product.Constants.FindAll(MayBeConversion);
        foreach (var operand in product.Measurements)
        {
            var found = ConversionsOf(operand.Unit, product).Select(factor => Product.Choose(constants, Math.Pow(factor, operand.Power)));
            if (found.FirstOrDefault(chosen => chosen is not null) is { } conversion && !Destinations.Of(member, root).IsReadAsNumber)
            {
                Report(member, root, conversion, $"{operand.Operand.Quote()} is {operand.Unit!.InWords()} and converts itself");
                return;
            }
        }

        if (member.Facts[root].KnownUnit is not { } unit || constants.Count == 0)
        {
            return;
        }

        foreach (var target in Destinations.Of(member, root).Units.Where(target => target.Dimension == unit.Dimension))
        {
            double ratio = unit.Factor / target.Factor;
            if (!IsEverydayFactor(ratio) && Product.Choose(constants, ratio) is { } conversion)
            {
                Report(member, root, conversion, $"The result is {unit.InWords()} and converts itself to {target.Name}");
                return;
            }
        }
    }

    /// <summary>Reports 273.15 K that is added to a temperature in °C.</summary>
    public static void CheckSum(MemberAnalysis member, IBinaryOperation sum)
    {
        var facts = member.Facts;
        if (sum is { OperatorKind: BinaryOperatorKind.Add, OperatorMethod: not null }
            && facts[sum.LeftOperand].Unit is { Offset: IcePoint }
            && facts[sum.RightOperand] is { Constant: IcePoint or 273, Unit: { Factor: 1, IsPoint: false } }
            && member.Symbols.IsMeasured(sum.Type))
        {
            string message = $"{sum.LeftOperand.Quote()} is in °C and converts itself to K, "
                + $"so adding {sum.RightOperand.Quote()} converts it twice. "
                + "Write .In(\"K\").";
            member.Report(Descriptors.DoubleConversion, sum, message);
        }
    }

    private static bool IsComparedWithPlainNumber(MemberAnalysis member, IOperation value) =>
        value.Consumer() is IBinaryOperation comparison
        && comparison.Type.IsBoolean()
        && comparison.ChildOperations.Any(operand => member.Symbols.IsNumber(operand.AsWritten().Type));

    private static bool MayBeConversion(ConstantFactor constant) =>
        constant.Operand.ReferencedSymbol() is not { } symbol
        || Turns.PowerOfPi(constant.Factor) != 0
        || symbol.Name.HasWordOf(Words.Conversions);

    /// <summary>A factor such as 10 or 1/12 is as likely to be a multiple as a conversion.</summary>
    private static bool IsEverydayFactor(double ratio)
    {
        double size = Math.Max(ratio, 1 / ratio);
        return size < 20 && Math.Abs(size - Math.Round(size)) < 1e-2;
    }

    /// <summary>The factors that people apply by hand to a number in this unit.</summary>
    private static double[] ConversionsOf(UnitSpec? unit, Product product)
    {
        if (unit is null)
        {
            return [];
        }

        if (unit.IsAngle())
        {
            // π/360 gives half of the angle.
            bool isInDegrees = Factors.AreClose(unit.Factor, RadiansPerDegree);
            return isInDegrees ? [RadiansPerDegree, RadiansPerDegree / 2, 1 / RadiansPerDegree] : [1 / RadiansPerDegree];
        }

        if (unit.IsProportion())
        {
            return [unit.Factor];
        }

        if (unit.Rotation == Rotation.Angle)
        {
            bool isInRpm = Factors.AreClose(unit.Factor, RadiansPerSecondPerRpm);
            bool isInDegreesPerSecond = Factors.AreClose(unit.Factor, RadiansPerDegree);
            if (isInRpm)
            {
                return [RadiansPerSecondPerRpm, 1 / RadiansPerSecondPerRpm, 1.0 / 60];
            }

            return isInDegreesPerSecond ? [RadiansPerDegree] : [1 / RadiansPerSecondPerRpm, 1 / RadiansPerDegree];
        }

        // A measurement goes to SI by itself only in a product with another. Alone, gap / 1000 is a thousandth of the gap.
        bool hasPrefix = unit.Factor != 1 && Factors.PowerOf(10, unit.Factor) % 3 == 0;
        bool isOftenConverted = hasPrefix || unit.Factor is 60 or 3600 || Factors.AreClose(unit.Factor, 1 / 3.6);
        return isOftenConverted && product.Measurements.Count > 1 && !IsRatioOfLikeUnits(product, unit) ? [unit.Factor] : [];
    }

    /// <summary>In <c>1000 * a / b</c> with both in mm, the units cancel, so the 1000 converts neither.</summary>
    private static bool IsRatioOfLikeUnits(Product product, UnitSpec unit) =>
        product.Measurements.Where(operand => operand.Unit?.HasSizeOf(unit) == true).Sum(operand => operand.Power) == 0;

    private static void Report(MemberAnalysis member, IOperation root, List<ConstantFactor> constants, string reason)
    {
        string factor = string.Join(" and ", constants.Select(constant => constant.Operand.Quote()));
        string message = $"{reason}, so with {factor} it is converted twice. Leave the factor out.";
        member.Report(Descriptors.DoubleConversion, root, message, new HandConversion(root, constants));
    }
}
