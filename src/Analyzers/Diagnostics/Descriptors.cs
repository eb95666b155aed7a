using Microsoft.CodeAnalysis;

namespace UncGen.Analyzers.Diagnostics;

/// <summary>All the rules. UNC0xx are about declarations, UNC1xx about units and constants, and UNC2xx about uncertainties.</summary>
internal static class Descriptors
{
    public static readonly DiagnosticDescriptor UnitText = Rule.Create(
        "UNC001",
        "Unit text cannot be read",
        DiagnosticSeverity.Error,
        "The unit text is unknown, ambiguous or malformed, or names a unit that is not linear, such as dB. "
        + "Reading it at run time throws FormatException. "
        + "Write a unit symbol in its exact case, such as \"kg\" or \"m/s^2\".");

    public static readonly DiagnosticDescriptor Declaration = Rule.Create(
        "UNC002",
        "A measured type cannot be generated",
        DiagnosticSeverity.Error,
        "The generator cannot complete this type, so the type would lack its members or throw when they are used. "
        + "Declare a [Measured] type as a partial struct that is not generic and has no instance fields. "
        + "Make every type around it, or around a [MeasurementModel] method, partial too.",
        messageFormat: "'{0}' cannot be generated: {1}");

    public static readonly DiagnosticDescriptor UncompilableModel = Rule.Create(
        "UNC003",
        "A model cannot be compiled",
        DiagnosticSeverity.Error,
        "A [MeasurementModel] method uses a construct that the generator cannot turn into vector code with derivatives. "
        + "Write the model as a static method of arithmetic, Math functions, locals, conditions and calls to other models of its class. "
        + "Pass other values in as parameters, or keep them in static readonly fields.",
        messageFormat: "The model '{0}' cannot be compiled: {1}");

    public static readonly DiagnosticDescriptor JsonContext = Rule.Create(
        "UNC004",
        "A JSON context would write a measurement as {}",
        DiagnosticSeverity.Error,
        "A JsonSerializerContext cannot see the generated members of a [Measured] type of the same project. "
        + "It would write the value as an empty object, and read anything as an exact zero. "
        + "Add [JsonConverter(typeof(MeasuredJsonConverter<T>))] to your declaration of the type T.",
        messageFormat: "'{0}' would write '{1}' as an empty object, since it cannot see generated code; "
        + "add [JsonConverter(typeof(MeasuredJsonConverter<{1}>))] to the declaration of '{1}'");

    public static readonly DiagnosticDescriptor SigmaUnit = Rule.Create(
        "UNC101",
        "A value and its uncertainty are in different units",
        DiagnosticSeverity.Error,
        "A value and its uncertainty are given as plain numbers in different units. "
        + "Nothing converts plain numbers, so millimetres beside metres make the uncertainty a thousand times too large. "
        + "Give both in one unit, as in new Distance(tape.Meters, marks.Meters), or pass the quantities themselves.");

    public static readonly DiagnosticDescriptor NumberUnit = Rule.Create(
        "UNC102",
        "A number is not in the declared unit",
        DiagnosticSeverity.Error,
        "A plain number in one unit goes where another unit is declared. Nothing converts it and nothing throws, so the result is wrong. "
        + "Ask the number's source for the declared unit, as with tape.Meters or x.In(\"m\").Value.");

    public static readonly DiagnosticDescriptor Dimensions = Rule.Create(
        "UNC103",
        "Dimensions disagree",
        DiagnosticSeverity.Error,
        "A value is added to, compared with or stored as one of another dimension, such as a speed as an acceleration. "
        + "A measurement would throw UnitMismatchException, and a plain number would give a wrong result. "
        + "Correct the formula, or use a type of the dimension that the formula gives.");

    public static readonly DiagnosticDescriptor TemperaturePoint = Rule.Create(
        "UNC104",
        "A temperature point is used as a difference",
        DiagnosticSeverity.Error,
        "A temperature in °C or °F is added to another, scaled or given as an uncertainty, or a difference is taken for a temperature. "
        + "These scales do not start at absolute zero, so twice 20 °C is not 40 °C. "
        + "Write .In(\"K\") for an absolute temperature, and use the unit Δ°C or a TemperatureDelta for a difference.");

    public static readonly DiagnosticDescriptor ThrowingConstant = Rule.Create(
        "UNC105",
        "A constant will throw",
        DiagnosticSeverity.Error,
        "A constant argument is invalid, so the call throws whenever it runs. "
        + "Write measurement text with its uncertainty, as in \"1.804(6) m\", and use a measurement format such as G2. "
        + "An uncertainty must not be negative, a coverage factor must be positive, and a probability must lie between 0 and 1.");

    public static readonly DiagnosticDescriptor LikelyUnit = Rule.Create(
        "UNC106",
        "A number is probably in another unit",
        DiagnosticSeverity.Warning,
        "A number and its uncertainty, the place that takes it or a number that it is added to are probably in different units. "
        + "That is known from names such as lengthM and sigmaMm, from comments, or from factors such as / 2 and π/180. "
        + "Convert the number, or correct the name if the name is wrong.");

    public static readonly DiagnosticDescriptor BareNumber = Rule.Create(
        "UNC107",
        "A bare number stands beside degrees or per cent",
        DiagnosticSeverity.Warning,
        "A number with no unit is added to or compared with an angle, a percentage or ppm. "
        + "It counts as radians or as a fraction, so 30° + 5 is 316°, and 55 % > 50 is false. "
        + "Give the number its unit, as in angle + Angle.Exact(5).");

    public static readonly DiagnosticDescriptor DoubleConversion = Rule.Create(
        "UNC108",
        "A measurement is converted twice",
        DiagnosticSeverity.Warning,
        "A measurement is multiplied by a conversion factor such as π/180, 100 or 1000. "
        + "It carries its unit and converts itself, so the factor is applied twice. "
        + "Leave the factor out, as in Math.Sin(angle), and use In to see a value in another unit.");

    public static readonly DiagnosticDescriptor Cycles = Rule.Create(
        "UNC109",
        "Cycles are taken for radians, or the reverse",
        DiagnosticSeverity.Warning,
        "Hz counts cycles, while rad/s, rpm and the argument of a sine count radians. "
        + "A formula that gives one is used as the other, so the result is 2π off although the dimensions agree. "
        + "Write the factor, as in Math.Sin(2 * Math.PI * f * t).");

    public static readonly DiagnosticDescriptor KelvinDifference = Rule.Create(
        "UNC110",
        "A difference of kelvins is taken for a temperature",
        DiagnosticSeverity.Warning,
        "The difference of two temperatures in K is in plain K, which converts to °C or °F as a point on the scale. "
        + "A rise of 10 K thus becomes −263.15 °C. "
        + "Convert it to a unit of differences, such as Δ°C.");

    public static readonly DiagnosticDescriptor TimeSpanPart = Rule.Create(
        "UNC111",
        "A part of a TimeSpan is used as the whole, or ticks of two clocks are mixed",
        DiagnosticSeverity.Warning,
        "Seconds, Milliseconds and their like give one part of a TimeSpan, so the Milliseconds of two seconds are 0. "
            + "The ticks of a Stopwatch have a length that depends on the machine, while those of a TimeSpan are 100 ns. "
            + "Use TotalSeconds or TotalMilliseconds, and a stopwatch's Elapsed.");

    public static readonly DiagnosticDescriptor QuantityValue = Rule.Create(
        "UNC112",
        "The Value of a quantity is in an unknown unit",
        DiagnosticSeverity.Warning,
        "The Value of a UnitsNet quantity is in whichever unit the quantity was made in, so that of 3 ft is 3. "
            + "Code that takes it for a number in one unit is right only while every source uses that unit. "
            + "Ask for the unit, as in length.Meters, or compute on the quantities.");

    public static readonly DiagnosticDescriptor SecondUnit = Rule.Create(
        "UNC113",
        "A unit is printed twice",
        DiagnosticSeverity.Warning,
        "A UnitsNet quantity or a measurement prints its own unit, and the text names another after it. "
            + "412.5 m followed by m reads as 412.5 mm. "
            + "Leave the unit out of the text, or print a number in that unit, as in $\"{altitude.Meters} m\".");

    public static readonly DiagnosticDescriptor UnreportedSigma = Rule.Create(
        "UNC201",
        "A value is reported without its uncertainty",
        DiagnosticSeverity.Warning,
        "A measurement's value is printed, logged or serialized, and its uncertainty is not. "
        + "The reader cannot tell how many of the digits mean anything. "
        + "Report the measurement itself, as in $\"g = {g}\", or report its Uncertainty too. "
        + "Where the number alone is meant, write g.NominalIn(\"m/s^2\").");

    public static readonly DiagnosticDescriptor DroppedSigma = Rule.Create(
        "UNC202",
        "An uncertainty is dropped",
        DiagnosticSeverity.Warning,
        "A measurement is made from the Value of others with no uncertainty, or with a literal 0 as its uncertainty. "
        + "It counts as exact, so results computed from it look better than they are. "
        + "Compute on the measurements, as in drop / fall, or use Exact for a number that is exact.");

    public static readonly DiagnosticDescriptor HandPropagation = Rule.Create(
        "UNC203",
        "An uncertainty is propagated by hand",
        DiagnosticSeverity.Warning,
        "The uncertainties of different measurements are added, directly or in quadrature. "
        + "Such a formula ignores the errors that the measurements share, and its result is no longer correlated with them. "
        + "Compute on the measurements and read the result's uncertainty, as in (top - bottom).Uncertainty.");

    public static readonly DiagnosticDescriptor HandFormatting = Rule.Create(
        "UNC204",
        "A measurement is formatted by hand",
        DiagnosticSeverity.Info,
        "A measurement's value and uncertainty are formatted separately, so their rounding may differ and the unit may be missing. "
        + "Print the measurement itself, as in $\"{g}\", which rounds both to the same place and adds the unit.");

    public static readonly DiagnosticDescriptor ValueEquality = Rule.Create(
        "UNC205",
        "Measured values are compared for equality",
        DiagnosticSeverity.Warning,
        "The values of two uncertain measurements are compared exactly, but two measurements of one thing hardly ever give one value. "
        + "Write a.CompareWith(b).Agrees() to ask whether they agree within their uncertainties.");

    public static readonly DiagnosticDescriptor SigmaSlip = Rule.Create(
        "UNC206",
        "An uncertainty that is worked out by hand has a slip",
        DiagnosticSeverity.Info,
        "An uncertainty in plain numbers takes the sign of its value, is a variance with no root, "
            + "or stays as it is when its value is scaled. "
            + "Add the Math.Abs, the Math.Sqrt or the factor, or compute on measurements, which do all three themselves.");
}
