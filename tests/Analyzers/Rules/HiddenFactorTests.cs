namespace UncGen.Tests.Analyzers;

/// <summary>UNC107 to UNC110: mistakes that the dimensions allow.</summary>
public class HiddenFactorTests
{
    private const string Prelude = """
        using static Bench;

        """;

    private const string Bench = """

        [Measured(Unit = "%")] readonly partial struct Percent;
        [Measured(Unit = "rpm")] readonly partial struct Rpm;
        [Measured(Unit = "1/min")] readonly partial struct PerMinute;
        [Measured(Unit = "V/rpm")] readonly partial struct BackEmf;
        [Measured(Unit = "grain")] readonly partial struct Bullet;

        static class Bench
        {
            public static readonly Percent humidity = new(55, 1);
            public static readonly Rpm rpm = new(3000, 5);
            public static readonly PerMinute turns = new(1450, 5);
            public static readonly BackEmf emf = new(0.002, 0.0001);
            public static readonly Measurement volts = new(1.23456, 0.1, "V"), kv = new(900, 9, "rpm/V");
            public static readonly Time period = new(0.02, 0.001), tau = new(0.1, 0.01);
            public static readonly Kelvin hot = new(300, 1), drop = new(5, 1);
            public static readonly Velocity v = new(3, 0.1);
            public static readonly Measurement k = new(10, 1, "N/m"), m = new(1, 0.1, "kg"), co2 = new(400, 5, "ppm"), torque = new(2, 0.1, "N·m");
            public static readonly Measurement r = new(1, 0.01, "kΩ"), c = new(1, 0.01, "uF"), coil = new(1, 0.01, "mH");
        }
        """;

    [Theory]
    [InlineData("UNC107", "Use(tilt + «5», «180» - tilt, tilt > «20», «-0.5» < tilt, Math.Abs(tilt - tilt) < «1», Math.Min(tilt, «45»), tilt.CompareWith(«30»));")]
    [InlineData("UNC107", "Use(humidity > «50», «100» - humidity, co2 > «1000», co2 > «0.5», Math.Atan(x / y) > «45»);")]
    [InlineData("UNC107", "const double Limit = 20; var turned = tilt; turned += «Limit»; void Go(double offsetDeg, int step) => Use(tilt - «offsetDeg», tilt + «step», tilt > «Angle.Zero.Degrees»);")]
    [InlineData("UNC107", "Use(«Steep(tilt)», Steep(x / y)); static bool Steep(Measurement slope) => slope > 20;")]
    [InlineData("UNC108", "Use(Math.Sin(«tilt * Math.PI / 180»), Math.Cos(«Math.PI / 180 * tilt»), Math.Tan(«tilt * 0.0174533»), «x * tilt / 180 * Math.PI»);")]
    [InlineData("UNC108", "const double DegToRad = Math.PI / 180; var radians = «tilt * DegToRad»; Use(Math.Sin(radians), «ToRadians(tilt)»); Measurement ToRadians(Measurement a) => a * Math.PI / 180;")]
    [InlineData("UNC108", "Tilt a = «Math.Asin(x / y) * 180 / Math.PI»; Tilt b = «57.2958 * (x / y)»;")]
    [InlineData("UNC108", "Percent a = «100 * x / y»; var share = «(x - y) / y * 100»; Percent b = share; Use((«x / y * 1e6»).In(\"ppm\"), «x * humidity / 100»);")]
    [InlineData("UNC108", "Spin a = «rpm * 2 * Math.PI / 60»; Rpm b = «spin * 60 / (2 * Math.PI)»; Spin d = «rpm * Math.PI / 30»; Velocity rim = «x * rpm * Math.Tau / 60»;")]
    [InlineData("UNC108", "Gap a = («x * 1000»).ToMeasurement(); Velocity b = «gap / 1000 / t»; Use((«x / t * 3.6»).In(\"km/h\"), «warm + Rise.Exact(273.15)»);")]
    [InlineData("UNC109", "Rpm a = «1 / period»; Rpm b = «60 / period»; Spin d = «1 / period»; Rpm f = «v / (Math.PI * x)»; Spin Rolling(Distance circumference) => «v / circumference»; Use((«10 / t»).In(\"rpm\"));")]
    [InlineData("UNC109", "Velocity a = «Math.PI * x * rpm»; var around = Math.PI * x; Velocity b = «around * rpm»; Use(«2 * Math.PI * rpm * torque»); Spin d = «2 * Math.PI * rpm»;")]
    [InlineData("UNC109", "Pitch a = «Math.Sqrt(k / m)»; Pitch b = «1 / Math.Sqrt(coil * c)»; Pitch d = «tilt / t»; Pitch f = «1 / (r * c)»; var omega = «Math.Sqrt(g / x)»; Pitch h = omega;")]
    [InlineData("UNC109", "Use(Math.Sin(«pitch * t»), Math.Cos(«t * pitch» + tilt), Math.Sin(«2 * Math.PI * spin * t»)); Pitch f = 1 / period; Tilt phase = «360 * f * t»;")]
    [InlineData("UNC109", "Time turn = «1 / rpm»; Time swingPeriod = «Math.Sqrt(x / g)»; Time cycle = «2 * Math.PI / pitch»;")]
    [InlineData("UNC109", "Tilt a = «360 * t / tau», b = «t / period»; Pitch f = «Natural()»; Spin w = Natural(); Measurement Natural() => Math.Sqrt(k / m);")]
    [InlineData("UNC108", "Percent p = «Share(x, y)»; Use(Share(x, y)); Measurement Share(Measurement part, Measurement whole) => 100 * part / whole;")]
    [InlineData("UNC109", "Spin w = «Math.Sqrt(0.96) * pitch»;")]
    [InlineData("UNC109", "Spin Damped(double zeta) { double share = Math.Sqrt(1 - zeta * zeta); return «share * pitch»; }")]
    [InlineData("UNC109", "Pitch f = «rpm * (17.0 / 43)»;")]
    [InlineData("UNC109", """Use((«turns * 1.00213»).In("rpm"));""")]
    [InlineData("UNC109", "Pitch f = «kv * volts»;")]
    [InlineData("UNC109", """Use((«volts / rpm»).In("V/Hz"));""")]
    [InlineData("UNC110", "Celsius a = «hot - room»; Use((«hot - room»).In(\"°F\"), «hot - room» > cold, («warm.In(\"K\") - cold.In(\"K\")»).NominalIn(\"°C\"));")]
    [InlineData("UNC110", "Kelvin change = hot - room; Celsius a = «change.ToMeasurement()»; Celsius b = «Math.Abs(hot - room) / 2»; Celsius d = «Between(hot, room)»; Measurement Between(Kelvin p, Kelvin q) => p - q;")]
    public Task MistakesAreFound(string rule, string source) => Case.Raises(rule, Prelude + source + Bench);

    [Theory]
    [InlineData("Use(tilt > 0, Math.PI - tilt, tilt * 2, tilt < Math.PI / 5, tilt + 20 * Math.PI / 180, tilt > 1.571, tilt + Tilt.Exact(5), Math.Abs(tilt) < 1e-9, Math.Atan(x / y) > 0.2);")]
    [InlineData("Use(1 - humidity, 1 + co2, humidity > 0.5, co2 < 5e-4, humidity.Value > 50, x / y > 50); void Go(double offset, double offsetRad) => Use(tilt + offset, tilt + offsetRad);")]
    [InlineData("Use(Math.Sin(new Measurement(30, 1) * Math.PI / 180), Math.Sin(tilt.Value * Math.PI / 180), Drill((Math.Asin(x / y) * 180 / Math.PI).Value * 1000));")]
    [InlineData("Distance half = x / 2, tenth = x / 10; Gap thousandth = gap / 1000; Percent p = x / y, twice = 2 * humidity; Use(100 * x / y, 1000 * gap / gap);")]
    [InlineData("const double Gain = 1000; Gap seen = (x * Gain).ToMeasurement(); Spin a = rpm.ToMeasurement(); Tilt step = tilt / 360;")]
    [InlineData("Pitch a = 1 / period; Spin b = 1 / tau; Rpm d = v / x, f = tilt / t, h = 2 * Math.PI / period, i = Measurement.Exact(1, \"rev\") / period; Velocity rim = x * rpm;")]
    [InlineData("Pitch a = Math.Sqrt(k / m) / (2 * Math.PI), b = tilt / t / Math.Tau, d = v / x, f = 1 / (2 * Math.PI * r * c), h = Math.Sqrt(pitch * pitch), i = 1.44 / (r * c); Spin j = Math.Sqrt(k / m);")]
    [InlineData("Pitch a = tilt / Tilt.Exact(360) / t, b = spin * x / y / Math.Tau, d = Math.Sqrt(k * x / (m / x)) / (2 * x); Velocity rim = spin * x; Pitch f = rim / y;")]
    [InlineData("var omega = 2 * Math.PI * pitch; var cycles = pitch * t; Use(Math.Sin(omega * t), Math.Sin(2 * Math.PI * cycles), Math.Sin(spin * t), Math.Sin(6.283 * pitch * t), Math.Exp(-pitch * t));")]
    [InlineData("void Go(double twoPi) => Use(Math.Sin(twoPi * pitch * t), Math.PI * x * pitch, 4 * Math.PI * x * x * y * spin); Time fall = Math.Sqrt(2 * x / g), decay = 1 / spin;")]
    [InlineData("""Celsius a = hot.In("°C"), b = hot - rise, d = hot - drop, f = (hot - room) / 2 + room, h = hot - (hot - room) / 2, i = hot - Kelvin.Exact(5); Rise j = hot - room; Use((hot - room).In("Δ°C"));""")]
    [InlineData("Use(100 * humidity > 50, Math.Atan(x / y) * 180 / Math.PI > 45);")]
    [InlineData("Spin Damped(double zeta) => 2 * Math.PI * Math.Sqrt(1 - zeta * zeta) * pitch;")]
    [InlineData("var damping = Math.Sqrt(0.96); Spin w = 2 * Math.PI * damping * pitch;")]
    [InlineData("""Use((2 * Math.PI * turns).In("rad/s"), (turns * 2 * Math.PI).In("rad/s"));""")]
    [InlineData("""var omega = 2 * Math.PI * turns; Spin w = omega.ToMeasurement();""")]
    [InlineData("""Use((2 * Math.PI * emf).In("V/Hz"), (2 * Math.PI * volts / rpm).In("V/Hz"));""")]
    [InlineData("Pitch bandwidth = pitch * Math.PI / 2, quarter = 2 * Math.PI * pitch / 4;")]
    [InlineData("Rpm n = kv * volts; Pitch f = kv * volts / (2 * Math.PI);")]
    [InlineData("""Use(new Bullet(150, 1, "gr"), Bullet.Parse("150 ± 1 gr"));""")]
    public Task CorrectCodeIsSilent(string source) => Case.IsSilent(Prelude + source + Bench);

    [Theory]
    [InlineData("Use(tilt + 5);", "'5' has no unit, so beside 'tilt' it counts as radians. Give it one, as in Measurement.Exact(5, \"°\").")]
    [InlineData(
        "Use(Math.Sin(tilt * Math.PI / 180));",
        "'tilt' is in ° and converts itself, so with 'Math.PI' and '180' it is converted twice. Leave the factor out.")]
    [InlineData("Use(Math.Sin(pitch * t));", "A frequency times a time counts cycles, but an angle counts radians. Multiply by 2π.")]
    public async Task TheMessageSaysWhatToWrite(string source, string message) => Assert.Equal(message, await Case.Message(source));
}
