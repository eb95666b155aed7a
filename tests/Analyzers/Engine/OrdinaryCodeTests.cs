namespace UncGen.Tests.Analyzers;

/// <summary>Whole programs as people write them, which must raise nothing.</summary>
public class OrdinaryCodeTests
{
    [Fact]
    public Task AnInstrumentClass() => Case.IsSilent("""
        public sealed class Gauge(string name, [Unit("mm")] double resolution) : IFormattable
        {
            private readonly List<Distance> _readings = [];
            private Measurement _offset = Measurement.Exact(0, "mm");

            public event Action<Distance>? Read;

            [Unit("mm")] public double Resolution { get; set => field = Math.Max(value, 0.001); } = resolution;

            public Distance this[int index] => _readings[index] - _offset;

            public (Distance Low, Distance High) Range => (_readings.Min(), _readings.MaxBy(reading => reading.Value));

            public async IAsyncEnumerable<Distance> Poll(Func<Task<Length>> sensor)
            {
                for (int i = 0; i < 3; i++)
                {
                    Distance reading;
                    try
                    {
                        reading = new((await sensor()).Millimeters, Sigma.Uniform(Resolution / 2), "mm", $"{name} {i}");
                    }
                    catch (IOException) when (_readings is [.., { Value: > 0 } last])
                    {
                        reading = last.AddUncertainty(Length.FromMillimeters(Resolution).Meters);
                    }

                    _offset = i == 0 ? reading.In("mm") : _offset;
                    Read?.Invoke(reading);
                    yield return reading.Value >= 0 ? reading : throw new InvalidDataException($"{name} reads {reading.Value} m.");
                }
            }

            public string Verdict(Distance limit) => (this[0] - limit) switch
            {
                { Value: < 0 } => "short",
                var over when over.Value < 2 * over.Uncertainty => $"within {over:G2}",
                _ => $"long, by {100 * (this[0].Value / limit.Value - 1):F1} %",
            };

            public string ToString(string? format, IFormatProvider? provider) => $"{name}: {_readings.Mean().ToString(format, provider)}";
        }
        """);

    [Fact]
    public Task AnAnalysisWithColumnsFitsAndModels() => Case.IsSilent("""
        var lengths = new Column<Distance>([0.5, 0.75, 1.0], Sigma.FromScale(0.001));
        var periods = new Column<Time>([1419.0, 1738.0, 2006.0], [5.0, 5.0, 5.0], "ms");
        var fit = LeastSquares.Proportional(lengths, periods.Select(period => period * period).ToList());
        Gravity pull = 4 * Math.PI * Math.PI / fit.Slope;
        Console.WriteLine($"{pull}, χ² = {fit.ChiSquare:F1}, {pull.CompareWith(Codata.StandardGravity).Sigmas:F1} σ from {Codata.StandardGravity.Value}");

        var each = Pendulum.G(lengths, periods);
        Console.WriteLine(each.WeightedMean());
        Plot([.. lengths.Values], [.. fit.Residuals.Select(residual => residual.Value / residual.Uncertainty)]);
        foreach (var (length, result) in lengths.Zip(each))
        {
            Console.WriteLine($"{length.Value},{length.Uncertainty},{result.Value},{result.Uncertainty}");
        }

        var trials = Propagate.MonteCarlo((way, time) => way / time, x, t);
        Console.WriteLine($"{trials.Mean} against {trials.Linear.Value}, spread {trials.StandardDeviation}");
        Console.WriteLine(Propagate.Asymmetric(time => 1 / time, t).Value);

        static partial class Pendulum
        {
            [MeasurementModel]
            public static Gravity G(Distance length, Time period) => 4 * Math.PI * Math.PI * length / (period * period);
        }

        [Measured(Unit = "kg")] readonly partial struct Load;
        """);

    [Fact]
    public Task ASimulationThatKeepsItsStateInVariables() => Case.IsSilent("""
        Measurement height = x, speed = Measurement.Exact(0, "m/s"), clock = default;
        var step = Time.Exact(1, "ms");
        var track = new Dictionary<int, (Measurement Height, double Sigma)>();
        for (int i = 0; height.Value > 0; i++)
        {
            (height, speed) = (height + speed * step, speed - g * step);
            clock = i == 0 ? step.ToMeasurement() : clock + step;
            track[i] = (height, height.Uncertainty);
            if (speed < Velocity.Exact(-5) || i is > 1000)
            {
                break;
            }
        }

        Time fall = clock;
        Velocity impact = Math.Abs(speed);
        Console.WriteLine($"{fall}, {impact}, {track.Count} steps");
        Console.WriteLine(string.Join("\n", from point in track.Values let sigma = point.Sigma where sigma > 0 select $"{point.Height.Value} ± {sigma}"));
        """);

    [Fact]
    public Task TestsThatLookAtTheNumbers() => Case.IsSilent("""
        class FactAttribute : Attribute;

        class SumTests
        {
            [Fact]
            public void SigmasAddInQuadrature()
            {
                Distance sum = x + y, held = Distance.Exact(y.Value);
                Assert.Equal(x.Value + y.Value, sum.Value);
                Assert.Equal(Math.Sqrt(x.Uncertainty * x.Uncertainty + y.Uncertainty * y.Uncertainty), sum.Uncertainty);
                Assert.True((x + held).Value == sum.Value, $"Found {sum.Value}.");
            }
        }
        """);
}
