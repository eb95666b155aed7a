using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Operations;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>A difference of kelvins, and the scale that it is converted to as a point.</summary>
internal sealed record DifferenceAsPoint(IOperation Difference, UnitSpec Scale);

/// <summary>UNC110: K − K is plain K, which converts to °C or °F as a temperature, so a rise of 10 K becomes −263.15 °C.</summary>
internal static class KelvinDifferenceRule
{
    public static void Check(MemberAnalysis member, IOperation value)
    {
        if (!member.Facts[value].IsKelvinDifference)
        {
            return;
        }

        if (Destinations.ConversionOf(member, value) is { IsPoint: true } scale)
        {
            string message = $"{value.Quote()} is a difference of temperatures, "
                + $"but it is converted to {scale.Name} as a point on that scale. "
                + $"Convert it to {scale.OfDifferences.Name}.";
            member.Report(Descriptors.KelvinDifference, value, message, new DifferenceAsPoint(value, scale));
        }
        else if (PointComparedWith(member, value) is { } point)
        {
            string message = $"{value.Quote()} is a difference of temperatures, "
                + $"but it is compared with {point.Quote()}, a point on a scale. "
                + $"Give the limit in {member.Facts[point].Unit!.OfDifferences.Name}.";
            member.Report(Descriptors.KelvinDifference, value, message);
        }
    }

    private static IOperation? PointComparedWith(MemberAnalysis member, IOperation value)
    {
        if (value.Parent is not IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean } comparison)
        {
            return null;
        }

        var other = comparison.LeftOperand == value ? comparison.RightOperand : comparison.LeftOperand;
        return member.Facts[other].Unit is { IsPoint: true } ? other : null;
    }
}
