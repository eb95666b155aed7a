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

    /// <summary>Half of the lines compute with measurements and print them; the rest is bookkeeping.</summary>
    public static List<string> Measured(int lines, int types)
    {
        int labs = types / Kinds.Length;
        var declarations = Enumerable.Range(0, labs).Select(lab =>
            $"using UncGen;\n\nnamespace Lab{lab};\n\n" + string.Concat(Kinds.Select(kind => $"[Measured(Unit = \"{kind.Unit}\")] public readonly partial struct {kind.Name};\n")));
        return [Usings, .. declarations, .. Repeat(lines, i => $"using UncGen;\n\nnamespace Lab{i % labs};\n\n{Experiment(i)}\n\n{Bookkeeping(i)}")];
    }

    public static List<string> Plain(int lines) => [Usings, .. Repeat(lines, i => $"namespace Office{i % 50};\n\n{Bookkeeping(i)}")];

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
