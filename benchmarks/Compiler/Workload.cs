namespace UncGen.CompilerBenchmarks;

/// <summary>Writes the source files of a made-up project. It has no mistakes, as a project that builds has none.</summary>
internal static class Workload
{
    public const string Usings = "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;";

    private static readonly (string Name, string Unit)[] Kinds = [("Distance", "m"), ("Time", "s"), ("Velocity", "m/s"), ("Gravity", "m/s^2")];

    /// <summary>The run time's assemblies, UncGen and UnitsNet.</summary>
    public static IEnumerable<string> References =>
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetDirectoryName(path) == Path.GetDirectoryName(typeof(object).Assembly.Location))
            .Concat([typeof(Measurement).Assembly.Location, typeof(UnitsNet.Length).Assembly.Location]);

    /// <summary>Most lines compute with measurements, directly or through helpers, and print them. The rest is bookkeeping.</summary>
    public static List<string> Measured(int lines, int types)
    {
        int labs = types / Kinds.Length;
        var declarations = Enumerable.Range(0, labs).Select(lab =>
            $"using UncGen;\n\nnamespace Lab{lab};\n\n" + string.Concat(Kinds.Select(kind => $"[Measured(Unit = \"{kind.Unit}\")] public readonly partial struct {kind.Name};\n")));
        return [Usings, .. declarations, .. Repeat(lines, i => $"using UncGen;\n\nnamespace Lab{i % labs};\n\n{Experiment(i)}\n\n{Helpers(i, labs)}\n\n{Bookkeeping(i)}")];
    }

    /// <summary>Plain doubles, a quarter of the lines with units in their names.</summary>
    public static List<string> Plain(int lines) => [Usings, .. Repeat(lines, i => $"namespace Office{i % 50};\n\n{Bookkeeping(i)}\n\n{NamedNumbers(i)}")];

    private static IEnumerable<string> Repeat(int lines, Func<int, string> file) => Enumerable.Range(0, lines / file(0).Split('\n').Length).Select(file);

    private static string Experiment(int i) => $$"""
        public sealed class Experiment{{i}}(Distance height, Time fall)
        {
            [Unit("mm")] private readonly double _play = {{i % 7 + 1}};

            public Gravity Pull => 2 * height / (fall * fall);

            public Time Period(Distance length) => 2 * Math.PI * Math.Sqrt(length / Pull);

            public Distance Read(UnitsNet.Length tape, UnitsNet.Length marks)
            {
                double value = tape.Meters;
                var reading = new Distance(value, Sigma.Uniform(marks.Meters), label: "tape");
                return reading.AddUncertainty(_play / 1000, "play");
            }

            public Velocity MeanSpeed(IReadOnlyList<Distance> legs, Time total)
            {
                Measurement way = legs[0];
                for (int leg = 1; leg < legs.Count; leg++)
                {
                    if (legs[leg].Value > 0)
                    {
                        way += legs[leg];
                    }
                }

                return way / total;
            }

            public double[] Heights(IEnumerable<Time> times)
            {
                var heights = times.Select(time => height - Pull * time * time / 2);
                return heights.Select(left => left.In("cm").Value).ToArray();
            }

            public void Report(TextWriter writer, Distance length)
            {
                Gravity pull = Pull;
                Velocity impact = pull * fall;
                writer.WriteLine($"g = {pull:G2}, impact at {impact.In("km/h")}");
                writer.WriteLine("T = " + Period(length));
                writer.WriteLine($"{impact.Value:R},{impact.Uncertainty:R}");
            }
        }
        """;

    /// <summary>Fields, records and helpers that pass units on. <c>Corrected</c> is one chain of calls through all the files of a namespace.</summary>
    private static string Helpers(int i, int labs) => $$"""
        public sealed record Sample{{i}}(double Value, double Error);

        public sealed class Gauge{{i}}(UnitsNet.Length resolution)
        {
            private const double RepeatabilityMm = 0.3;
            private readonly Measurement _expansion = new(11.5e-6, 1e-6, "1/K");
            private readonly double _noise = resolution.Meters;

            public static Measurement Corrected(Measurement reading) => {{(i < labs ? "reading" : $"Gauge{i - labs}.Corrected(reading)")}} * 1.001;

            public Velocity Creep(Distance change, Time span) => Rate(Corrected(change), span);

            public Gravity Pull(Distance change, Time span) => Rate(Rate(change, span), span);

            public Distance Grown(Distance length) => length + length * _expansion * Measurement.Exact(2, "K");

            public Distance Read(UnitsNet.Length tape, int runs)
            {
                var sample = Take(tape, runs);
                return Pack(sample.Value, sample.Error);
            }

            private static Measurement Rate(Measurement change, Measurement span) => change / span;

            private static Distance Pack(double value, double sigma) => new(value, sigma);

            private Sample{{i}} Take(UnitsNet.Length tape, int runs) => new(tape.Meters, Combined() / Math.Sqrt(runs));

            private double Combined() => Math.Sqrt(_noise * _noise + Math.Pow(RepeatabilityMm / 1000, 2));
        }
        """;

    private static string NamedNumbers(int i) => $$"""
        public sealed class Stage{{i}}(double travelMm, double toleranceUm)
        {
            private double _positionMm;

            public void Move(double stepMm) => _positionMm = Math.Min(_positionMm + stepMm, travelMm);

            public bool IsAt(double targetMm) => Math.Abs(_positionMm - targetMm) <= Slack();

            public override string ToString() => $"{_positionMm} ± {Slack()} mm";

            private double Slack() => toleranceUm / 1000;
        }
        """;

    private static string Bookkeeping(int i) => $$"""
        public sealed class Ledger{{i}}
        {
            private readonly Dictionary<string, List<double>> _entries = [];

            public int Count => _entries.Values.Sum(list => list.Count);

            public void Add(string name, double amount)
            {
                if (!_entries.TryGetValue(name, out var list))
                {
                    _entries[name] = list = [];
                }

                list.Add(amount * {{i % 5 + 1}});
            }

            public double Total(string prefix)
            {
                double total = 0;
                foreach (var (name, list) in _entries)
                {
                    if (name.StartsWith(prefix, StringComparison.Ordinal))
                    {
                        total += list.Where(amount => amount > 0).Sum();
                    }
                }

                return Math.Round(total, 2);
            }

            public void Write(TextWriter writer)
            {
                foreach (string name in _entries.Keys.OrderBy(key => key))
                {
                    writer.WriteLine($"{name,-20} {_entries[name].Count,4} {Total(name):F2}");
                }
            }

            public override string ToString() => Count switch
            {
                0 => "empty",
                var count => count + " entries",
            };
        }
        """;
}
