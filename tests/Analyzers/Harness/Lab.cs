using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;

namespace UncGen.Tests.Analyzers;

/// <summary>A library with the types and values that the cases use. It is compiled once, so each case is a few lines that reference it.</summary>
internal static class Lab
{
    public const string Usings = "global using System.Globalization; global using System.Text; global using System.Text.Json; global using System.Threading.Tasks; "
        + "global using UnitsNet; global using UnitsNet.Units; global using static Given;";

    private const string Source = """
        using UnitsNet;

        [Measured(Unit = "m")] public readonly partial struct Distance;
        [Measured(Unit = "mm")] public readonly partial struct Gap;
        [Measured(Unit = "s")] public readonly partial struct Time;
        [Measured(Unit = "m/s")] public readonly partial struct Velocity;
        [Measured(Unit = "m/s^2")] public readonly partial record struct Gravity;
        [Measured(Unit = "°C")] public readonly partial struct Celsius;
        [Measured(Unit = "K")] public readonly partial struct Kelvin;
        [Measured(Unit = "ΔK")] public readonly partial struct Rise;
        [Measured(Unit = "deg")] public readonly partial struct Tilt;
        [Measured(Unit = "Hz")] public readonly partial struct Pitch;
        [Measured(Unit = "rad/s")] public readonly partial struct Spin;

        public static class Given
        {
            public static readonly Distance x = new(1.804, 0.006), y = new(1.2, 0.008);
            public static readonly Gap gap = new(25, 0.5);
            public static readonly Time t = new(0.606, 0.002);
            public static readonly Gravity g = new(9.82, 0.07);
            public static readonly Celsius warm = new(30, 0.5), cold = new(10, 0.5);
            public static readonly Kelvin room = new(293, 1);
            public static readonly Rise rise = new(5, 0.1);
            public static readonly Tilt tilt = new(30, 0.5);
            public static readonly Pitch pitch = new(50, 0.1);
            public static readonly Spin spin = new(314, 1);
            public static readonly Measurement any = new(2, 0.1, "m");
            public static readonly Distance[] xs = [x, y];
            public static readonly Length l = Length.FromMeters(1.8), e = Length.FromMillimeters(6);
            public static readonly Duration lap = Duration.FromSeconds(2);
            public static readonly Temperature air = Temperature.FromDegreesCelsius(20);
            public static readonly TemperatureDelta drift = TemperatureDelta.FromDegreesCelsius(0.5);
            public static readonly bool flag = true;
            public static readonly ILogger log = null!;
            public static readonly Label label = new();

            [Unit("mm")] public static double Play = 6;

            [Unit("m/s")] public static Measurement Wind { get; set; } = new(3, 1, "m/s");

            [return: Unit("ms")] public static double Jitter() => 4;

            public static double Drill([Unit("mm")] double depth, [Unit("s")] double wait = 0) => depth;

            public static void Sail([Unit("m/s")] Measurement wind) { }

            public static void Use(params object?[] values) { }

            public static void Plot(double[] horizontal, double[] vertical) { }
        }

        public record Shaft([Unit("mm")] double Bore);

        public class Label { public string Text { get; set; } = ""; public string Name { get; set; } = ""; public double Height { get; set; } }

        public interface ILogger;

        public static class LoggerExtensions
        {
            public static void LogInformation(this ILogger logger, string? message, params object?[] args) { }
            public static void LogDebug(this ILogger logger, string? message, params object?[] args) { }
        }

        public static class Assert
        {
            public static void Equal(double expected, double actual, int digits = 9) { }
            public static void True(bool condition, string? message = null) { }
        }
        """;

    private static readonly byte[] Image = TestCompiler.Create([Source]).WithAssemblyName("Lab").Generate().Image();

    private static readonly Lazy<Assembly> Loaded = new(() => new AssemblyLoadContext("Lab").LoadFromStream(new MemoryStream(Image)));

    public static MetadataReference Reference { get; } = MetadataReference.CreateFromImage(Image);

    /// <summary>Loads code that references the library.</summary>
    public static Assembly Load(Compilation compilation)
    {
        var context = new AssemblyLoadContext(null);
        context.Resolving += (_, name) => name.Name == "Lab" ? Loaded.Value : null;
        return context.LoadFromStream(new MemoryStream(compilation.Image()));
    }
}
