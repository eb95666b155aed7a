using Microsoft.CodeAnalysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Units;

namespace UncGen.Analyzers.Analysis;

/// <summary>A number, a σ or a sequence of numbers that is in one unit and is taken to be in another.</summary>
internal sealed record UnitMismatch(IOperation Number, UnitSpec Unit, UnitSpec Expected)
{
    /// <summary>Whether a factor puts it right. Between radians and other counts per time, only the user knows if 2π is needed.</summary>
    public bool CanConvert =>
        Unit.Dimension == Expected.Dimension && (Unit.Rotation == Rotation.Angle) == (Expected.Rotation == Rotation.Angle);

    /// <summary>The start of a message, such as "'marks.Millimeters' is in mm".</summary>
    public string WhatWasFound => $"{Number.Quote()} is {Unit.InWords()}";

    /// <summary>The mismatches in a value. A list that is written in place is checked item by item.</summary>
    public static List<UnitMismatch> FindIn(MemberAnalysis member, IOperation? value, UnitSpec? expected)
    {
        var mismatches = new List<UnitMismatch>();
        if (value is null || expected is null)
        {
            return mismatches;
        }

        foreach (var number in value.ItemsOrSelf())
        {
            if (member.Facts[number].KnownUnit is { } unit && unit.IsWrongIn(expected))
            {
                mismatches.Add(new(number, unit, expected));
            }
        }

        return mismatches;
    }

    /// <summary>Reports the numbers that are not in the unit of <paramref name="name"/>, if there are any, as one mistake.</summary>
    public static void Report(MemberAnalysis member, List<UnitMismatch> mismatches, string name)
    {
        if (mismatches is [var first, ..])
        {
            var rule = first.CanConvert ? Descriptors.NumberUnit : Descriptors.Dimensions;
            member.Report(rule, first.Number, $"{first.WhatWasFound}, but {name} is {first.Expected.InWords()}", mismatches);
        }
    }
}
