using UncGen.Units;

namespace UncGen.UnitTable;

/// <summary>The units of UnitsNet whose meaning cannot be read from their abbreviation or their name.</summary>
internal static class Rulings
{
    /// <summary>Quantities whose <c>BaseDimensions</c> are wrong in UnitsNet. Their base unit says what they are.</summary>
    public static readonly string[] WrongDimensions =
        ["ElectricPotentialAc", "ElectricPotentialDc", "FuelEfficiency", "SpecificFuelConsumption", "StandardVolumeFlow"];

    /// <summary>Why a unit is refused; <see cref="Nonlinearity.None"/> for a linear one.</summary>
    public static Nonlinearity Refusal(string quantity, string unit) => (quantity, unit) switch
    {
        ("AmplitudeRatio" or "PowerRatio" or "Level", _) => Nonlinearity.Logarithm,
        ("FuelEfficiency", not "LiterPer100Kilometers") => Nonlinearity.FuelEconomy,
        (_, "Tilt") => Nonlinearity.Sine,
        (_, "FootOfElevation" or "MeterOfElevation") => Nonlinearity.Elevation,
        (_, "BUnit") => Nonlinearity.Square,
        _ => Nonlinearity.None,
    };

    /// <summary>
    /// Units whose factor in UnitsNet is more than rounded. It has the factors of Compressibility upside down,
    /// as a Frequency it turns rad/s into Hz, which UncGen leaves to the user, and its Sun is older than the IAU's of 2015.
    /// </summary>
    public static bool IsFarOff(string quantity, string unit) => (quantity, unit)
        is ("Compressibility", _)
        or ("Frequency", "RadianPerSecond")
        or (_, "SolarMass" or "SolarLuminosity" or "SolarTemperature");

    /// <summary>The symbol for a unit whose abbreviations and name read as something else or as nothing; else null.</summary>
    public static string? Symbol(string quantity, string unit) => (quantity, unit) switch
    {
        (_, "DecimalFraction" or "Amount") => "",
        ("AbsorbedDoseOfIonizingRadiation", "Rad") => "rad_dose",
        (_, "Millirad") => "mrad_dose",
        (_, "Kilorad") => "krad_dose",
        (_, "Megarad") => "Mrad_dose",
        (_, "AmpereHour") => "Ah",
        (_, "MilliampereHour") => "mAh",
        (_, "KiloampereHour") => "kAh",
        (_, "MegaampereHour") => "MAh",
        (_, "Mil") => "thou",
        (_, "InverseMil") => "1/thou",
        (_, "PoundForcePerSquareMil") => "lbf/thou²",
        (_, "KilopoundForcePerSquareMil") => "kipf/thou²",
        (_, "UsSurveySquareFoot") => "ftUS²",
        (_, "InverseUsSurveySquareFoot") => "1/ftUS²",
        (_, "FootOfHead") => "ftH₂O",
        (_, "MeterOfHead") => "mH₂O",
        (_, "ThermEc") => "thm_EC",
        (_, "ThermImperial") => "thm_imp",
        (_, "ThermUs") => "thm_US",
        (_, "DecathermEc") => "dathm_EC",
        (_, "DecathermImperial") => "dathm_imp",
        (_, "DecathermUs") => "dathm_US",
        (_, "HectocubicFoot") => "hcf",
        (_, "MegacubicFoot") => "MMcf",
        (_, "HectocubicMeter") => "hm·m²",
        (_, "KilocubicMeter") => "dam³",
        (_, "MillicubicMeterPerKilogram") => "dm³/kg",
        (_, "MillionUsGallonPerDay") => "Mgal_US/d",
        (_, "BtuPerSquareFootDegreeFahrenheit") => "Btu/(h·ft²·°F)",
        (_, "HourSquareFeetDegreeFahrenheitPerBtu") => "h·ft²·°F/Btu",

        // UnitsNet's calorie is the thermochemical one, but in these it is that of the International Steam Table.
        (_, "CaloriePerSecondSquareCentimeter") => "cal_IT/(s·cm²)",
        (_, "KilocaloriePerSecondSquareCentimeter") => "kcal_IT/(s·cm²)",
        (_, "KilocaloriePerHourSquareMeter") => "kcal_IT/(h·m²)",
        (_, "CaloriePerHourSquareMeterDegreeCelsius") => "cal_IT/(h·m²·°C)",
        (_, "KilocaloriePerHourSquareMeterDegreeCelsius") => "kcal_IT/(h·m²·°C)",
        (_, "CaloriePerCubicCentimeterDegreeCelsius") => "cal_IT/(cm³·°C)",
        (_, "KilocaloriePerCubicCentimeterDegreeCelsius") => "kcal_IT/(cm³·°C)",
        (_, "SquareCentimeterHourDegreeCelsiusPerKilocalorie") => "cm²·h·°C/kcal_IT",
        _ => null,
    };
}
