using UncGen.Units;

namespace UncGen.Lab;

/// <summary>Settles whether a column in °C, °F or K holds temperatures or differences. The wrong one is 273.15 K off.</summary>
internal static class TemperatureUnit
{
    /// <summary>The unit as it is, or as a difference. Unknown if the name and the type asked for both leave that open.</summary>
    /// <param name="unit">The unit of the column's numbers.</param>
    /// <param name="heading">Its heading.</param>
    /// <param name="declared">The unit asked for. Null keeps that of the file.</param>
    /// <param name="isFromCaller">The unit is the argument <c>unit:</c>, which settles what the name leaves open.</param>
    public static ColumnUnit Settle(UnitSpec unit, Heading heading, UnitSpec? declared, bool isFromCaller)
    {
        bool offsetMatters = unit.Dimension == Dimension.OfTemperature && (unit.IsPoint || declared is { IsPoint: true });
        if (!offsetMatters || heading.IsQuoted || heading.IsUnitGiven || (isFromCaller && declared is { IsPoint: true }))
        {
            return new(unit);
        }

        if (TemperatureDifference.IsName(heading.Quantity))
        {
            return new(unit.AsDifference());
        }

        if (isFromCaller || heading.IsFromWriter || declared is { IsPoint: true } || !TemperatureDifference.MayBeName(heading.Quantity))
        {
            return new(unit);
        }

        if (declared is { Role: TemperatureRole.Difference })
        {
            return new(unit.AsDifference());
        }

        return ColumnUnit.Unknown("its name may mean a temperature or a difference of two. "
            + $"Pass unit: \"{unit.Symbol}\" for a temperature, or \"{unit.AsDifference().Symbol}\" for a difference.");
    }
}
