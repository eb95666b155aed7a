using Microsoft.CodeAnalysis;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Inference;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>A number, a σ or a sequence of numbers that is in one unit and is taken to be in another.</summary>
internal sealed record WrongNumber(IOperation Number, UnitSpec Unit, UnitSpec Expected)
{
    /// <summary>Between radians and any other count per time, the factor of 2π is the user's to write.</summary>
    public bool CanConvert => Unit.Dimension == Expected.Dimension && (Unit.Rotation == Rotation.Angle) == (Expected.Rotation == Rotation.Angle);

    /// <summary>What is wrong in a value, item by item where it is a list written in place.</summary>
    public static IEnumerable<WrongNumber> In(MemberAnalysis member, IOperation? value, UnitSpec? expected) =>
        from number in value is null || expected is null ? [] : value.Items() ?? [value]
        let unit = member.Facts[number].SizedUnit
        where unit is not null && unit.IsWrongIn(expected!)
        select new WrongNumber(number, unit, expected!);

    /// <summary>Reports numbers that are not in the unit of <paramref name="name"/>, all as one mistake.</summary>
    public static void Report(MemberAnalysis member, List<WrongNumber> numbers, string name)
    {
        if (numbers is [var first, ..])
        {
            string message = $"{first.Number.Quote()} is {first.Unit.In()}, but {name} is {first.Expected.In()}";
            member.Report(first.CanConvert ? Descriptors.NumberUnit : Descriptors.Dimensions, first.Number, message, numbers);
        }
    }
}
