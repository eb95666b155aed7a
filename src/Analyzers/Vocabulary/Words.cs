namespace UncGen.Analyzers.Vocabulary;

/// <summary>Every word that means something in a name, apart from the units of <see cref="UnitSuffixes"/>. Case is ignored.</summary>
internal static class Words
{
    // Values and uncertainties.

    /// <summary>Words that mean a standard deviation.</summary>
    public static readonly HashSet<string> Deviations = Set(
        "sigma sigmas σ uncertainty uncertainties uncert unc stddev stdev stderr std sd sem");

    /// <summary>Words that are sure to mean how far values scatter, or may be off.</summary>
    public static readonly HashSet<string> Spreads = Set("noise jitter scatter spread repeatability", Deviations);

    /// <summary>What a data sheet calls an uncertainty.</summary>
    public static readonly HashSet<string> Tolerances = Set("tolerance tol plusminus accuracy precision");

    /// <summary>An uncertainty, or else the difference of two values.</summary>
    public static readonly HashSet<string> Errors = Set("error errors err deviation");

    /// <summary>Measures of scatter that are not a σ.</summary>
    public static readonly HashSet<string> Statistics = Set("variance rms chi");

    /// <summary>With one of these, a name is that of a σ's square.</summary>
    public static readonly HashSet<string> Squares = Set("2 sq sqr square squares squared sum var variance covariance chi");

    /// <summary>What an uncertainty is made from.</summary>
    public static readonly HashSet<string> Contributions = Set("resolution expanded lsb mpe hysteresis");

    /// <summary>Words that say which kind of value or σ this is, and not what it measures.</summary>
    public static readonly HashSet<string> Qualifiers = Set(
        "value values val mean average avg nominal estimate result reading readings measured measurement "
        + "standard combined total expanded absolute abs dev of in the");

    public static readonly HashSet<string> Readings = Set("reading readings measured nominal");
    public static readonly HashSet<string> Fractions = Set("relative rel fraction fractional");

    /// <summary>With one of these, an error is not in the unit of its value.</summary>
    public static readonly HashSet<string> NotAbsolute = Set("ratio code count counts", Fractions);

    /// <summary>With one of these, an error is a factor on the reading.</summary>
    public static readonly HashSet<string> Gains = Set("relative rel fractional gain");

    public static readonly HashSet<string> Signs = Set("sign direction polarity");
    public static readonly HashSet<string> Counts = Set("n count length samples repeats");
    public static readonly HashSet<string> CoverageFactors = Set("coverage student");

    // The words around a unit.

    /// <summary>After one of these, the unit belongs to something else: GainAtHz, FromMillimeters, OneArcSec.</summary>
    public static readonly HashSet<string> Detaching = Set("at by for of from with one per square squared sq cubic inv inverse log");

    /// <summary>These may follow the unit, as in LengthMmValue and millisecondsTimeout.</summary>
    public static readonly HashSet<string> Trailing = Set("async value mean avg dev standard timeout delay elapsed");

    /// <summary>These abbreviations are units even as a whole name. Others, such as pa, us and bar, need a word before them.</summary>
    public static readonly HashSet<string> StandingAlone = Set("mm um nm cm km ms mv uv kg mg hz khz mhz ghz deg rpm kpa hpa ppm");

    /// <summary>A method that starts with one of these takes its number in the unit that it names.</summary>
    public static readonly HashSet<string> TakingVerbs = Set("from set add wait delay sleep move");

    /// <summary>A whole number with one of these in its name is an index, whatever letters follow.</summary>
    public static readonly HashSet<string> Indices = Set("id key index idx row col column");

    /// <summary>With one of these, a comment speaks of a rate or of a multiple of its unit.</summary>
    public static readonly HashSet<string> Scalings = Set(
        "per each multiplied divided times scaled tenths hundredths thousandths squared cubed square cubic");

    public static readonly HashSet<string> UnitHolders = Set("unit units");

    /// <summary>A factor with one of these has a unit of its own, or converts one.</summary>
    public static readonly HashSet<string> Coefficients = Set("per to ppm scale conversion sensitivity coefficient");

    /// <summary>A constant with one of these converts a unit. One called Gain may have the same value by chance.</summary>
    public static readonly HashSet<string> Conversions = Set("per to percent ppm conversion kilo milli micro mega");

    // Quantities.

    public static readonly HashSet<string> Temperatures = Set("temp temps temperature temperatures ambient");

    /// <summary>With one of these, the last letter of a whole number's name is a unit and not an index.</summary>
    public static readonly HashSet<string> Quantities = Set(
        "length distance height width depth altitude radius time timeout delay period duration interval "
        + "voltage current power mass weight force energy volume",
        Temperatures);

    public static readonly HashSet<string> Differences = Set(
        "delta diff difference rise drop change offset correction drift step range span swing margin band gradient bias increment");

    public static readonly HashSet<string> Currents = Set("current currents");
    public static readonly HashSet<string> Torques = Set("torque moment");
    public static readonly HashSet<string> Periods = Set("period periods");
    public static readonly HashSet<string> Angles = Set("angle theta phi phase rad radians");
    public static readonly HashSet<string> Radii = Set("radius");
    public static readonly HashSet<string> Circumferences = Set("circumference");
    public static readonly HashSet<string> PureNumbers = Set("rad rads radian radians fraction ratio pi tau");

    // Purposes.

    public static readonly HashSet<string> ReportingVerbs = Set("Print Write Log Report Show Display Output Append");
    public static readonly HashSet<string> Commands = Set("command commands cmd scpi");

    /// <summary>Texts that a machine reads.</summary>
    public static readonly HashSet<string> MachineTexts = Set(
        "gcode query sql key id topic url uri filename file path folder directory dir css style", Commands);

    /// <summary>These may follow the word that says what a text is for.</summary>
    public static readonly HashSet<string> Fillers = Set("for of from async text string line name stem");

    public static readonly HashSet<string> Instruments = Set(
        "port serial uart instrument instr visa gpib socket tcp device bus link wire connection "
        + "stage motor psu supply dmm smu plc controller",
        Commands);

    /// <summary>These may follow the word that says where a writer leads.</summary>
    public static readonly HashSet<string> Writers = Set("writer stream out");

    public static readonly HashSet<string> Layouts = Set("progress pixel pixels px svg steps ticks index");
    /// <summary>A bound number with one of these moves a control, and is not read as digits.</summary>
    public static readonly HashSet<string> Controls = Set(
        "slider needle gauge dial chart plot axis marker cursor setpoint target minimum maximum x y", Layouts);

    /// <summary>A method of an interface that starts with one of these gives a device its set point.</summary>
    public static readonly HashSet<string> CommandingVerbs = Set("set move ramp drive apply tune rotate goto");

    /// <summary>A class with one of these stands in for a device, so its code does not show what the real one does.</summary>
    public static readonly HashSet<string> StandIns = Set(
        "sim simulated simulator simulation emulated emulator fake mock stub dummy virtual loopback demo");

    public static readonly HashSet<string> Earlier = Set("last previous prev prior old cached saved shown displayed");

    public static readonly HashSet<string> Changes = Set(
        "changed unchanged changing dirty modified stale stuck frozen duplicate duplicates repeated");

    private static HashSet<string> Set(string words, IEnumerable<string>? more = null) =>
        new(words.Split(' ').Concat(more ?? []), StringComparer.OrdinalIgnoreCase);
}
