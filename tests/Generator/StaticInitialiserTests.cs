using Microsoft.CodeAnalysis;

namespace UncGen.Tests.Generation;

/// <summary>C# initialises a partial type in the order of its files, so the user's initialisers may run first.</summary>
public class StaticInitialiserTests
{
    private const string Source = """
        [Measured(Unit = "m/s^2")]
        public partial struct G
        {
            public static readonly G Standard = Exact(9.80665);
            public static readonly G Local = new(981, 2, "cm/s^2");
            public static G Parsed { get; } = Parse("1.62(1) m/s^2");
            public static readonly string Zero = default(G).Unit.ToString();
            public static readonly double InUnitsNet = Standard.Quantity.MetersPerSecondSquared;
            public static readonly Column<G> Doubled = Twice(new Column<G>([1.0, 2.0], 0.5));

            [MeasurementModel] public static G Twice(G g) => g + g + Standard;
        }

        // Each of these two needs the other while it is being initialised.
        [Measured(Unit = "m")]
        public readonly partial record struct Distance
        {
            public static readonly Distance LightSecond;
            public static readonly Distance Inch = Exact(1, "in");

            static Distance() => LightSecond = Time.Second * Measurement.Exact(299_792_458, "m/s");
        }

        [Measured(Unit = "s")]
        public readonly partial struct Time
        {
            public static readonly Time Second = Exact(1);
            public static readonly Time PerFoot = Distance.Exact(1, "ft") / Measurement.Exact(1, "ft/min");
        }

        // Other threads wait at any use of a class until it is initialised, so the threads of a model must not use it.
        public static partial class Tables
        {
            private static readonly Distance Offset = new(1, 0.4);
            private static readonly double Scale = Math.Sqrt(4);
            public static readonly double RowSigma;
            public static readonly double TrialMean;

            static Tables()
            {
                var rows = Shifted(new Column<Distance>(new double[300_000], 0.3), 1);
                RowSigma = Shifted(rows, 0).Uncertainties[^1];
                TrialMean = ShiftedMonteCarlo(Distance.Exact(1), 1, new() { Trials = 100_000, Seed = 1, MaxThreads = 2 }).Mean;
            }

            [MeasurementModel] private static Distance Shifted(Distance x, int n) => (x + n * Offset) * Scale;
        }

        public static class Use
        {
            public static string Unit() => G.Zero;

            public static double[] Numbers() =>
            [
                G.Standard.Value, G.Local.Uncertainty, G.Parsed.Value, G.InUnitsNet, G.Doubled[1].Value,
                Distance.Inch.Value, Distance.LightSecond.Value, Time.PerFoot.Value, Tables.RowSigma, Math.Round(Tables.TrialMean, 1),
            ];
        }
        """;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task TheyWorkInAnyOrderOfFiles(bool generatedFirst)
    {
        var compilation = TestCompiler.Compile(Source);
        if (generatedFirst)
        {
            compilation = compilation.RemoveAllSyntaxTrees().AddSyntaxTrees(compilation.SyntaxTrees.Reverse());
        }

        var assembly = compilation.Load();
        var numbers = await Task.Run(() => (double[])assembly.Call("Use", "Numbers")).WaitAsync(TimeSpan.FromMinutes(2));

        double[] expected = [9.80665, 0.02, 1.62, 9.80665, 13.80665, 0.0254, 299_792_458, 60, 2, 4];
        Assert.Equal(expected, numbers, (a, b) => Math.Abs(a - b) <= 1e-12 * a);
        Assert.Equal(PhysicalUnit.Parse("m/s^2").ToString(), assembly.Call("Use", "Unit"));
    }
}
