// An analysis in C# 7.3, which every kind of project that UncGen supports must build, and run with the same results.
using System;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Text.Json;
using UncGen;
using static UncGen.MeasurementMath;

namespace Portable
{
    [Measured(Unit = "m")] public readonly partial struct Distance { }
    [Measured(Unit = "s")] public readonly partial struct Time { }
    [Measured(Unit = "m/s^2", Format = "G2")] public readonly partial struct Gravity { }
    [Measured(Unit = "V")] public readonly partial struct Voltage { }
    [Measured(Unit = "°C")] public readonly partial struct Celsius { }
    [Measured(Unit = "Hz")] public readonly partial struct Pitch { }

    public static partial class Analysis
    {
        private static readonly Distance Bob = new Distance(12, 0.5, "mm");

        [MeasurementModel]
        public static Gravity G(Distance l, Time t) => 4 * Math.PI * Math.PI * l / (t * t);

        [MeasurementModel]
        public static Measurement Longer(Measurement length, double times = 2) => (length + Bob) * times / 3;

        // Between them, these functions need each thing that .NET Standard lacks.
        [MeasurementModel]
        public static Measurement Wave(Measurement x, Measurement y)
        {
            if (x < y)
            {
                return MeasurementMath.Exp(x) * Sin(y) + Cos(y) + Log(y) + MeasurementMath.Cbrt(y) + Atanh(x / 4);
            }

            return Hypot(x, y) + Pow(x, y) + Log2(x) + Asinh(x) + Acosh(x + 1);
        }

        public static void Run(TextWriter output, string folder)
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            void Show(string name, object value) => output.Write(name + ": " + value + "\n");

            var length = new Distance(0.994, 0.002, label: "length");
            var period = Time.Parse("2000(4) ms");
            Gravity g = G(length, period);
            Show("g", g);
            Show("operators", $"{length - length}; {2 * length}; {1 / period}; {Sqrt(length / g)}; {2 * Math.PI * new Pitch(50, 0.1)}");
            Show("units", $"{new Celsius(20, 0.1).In("K")}; {new Distance(UnitsNet.Length.FromFeet(3), UnitsNet.Length.FromInches(1))}");
            Show("formats", $"{g:C2}; {g:A}; {g:L}; {new Measurement(2.675, 0.01)}; {new Measurement(0.1 + 0.7, 1e-5):R}");
            Show("others", $"{SignificantNumber.Parse("1.20") * SignificantNumber.Parse("3.0")}; {Codata.ProtonMass.In("u"):C2}");
            Show("text", TextRoundTrips());

            var timed = Readings.Of<Time>(2.01, 1.98, 2.03, 1.99).Mean.AddUncertainty(Sigma.Uniform(0.01).AsSystematic(), "clock");
            var joint = Readings.JointMeans(Readings.Of<Voltage>(1, 2, 4), Readings.Of<Time>(new[] { 2.0, 3, 7 }));
            Show("readings", $"{timed:S}; {timed.Expanded(0.99)}; {joint[0] / joint[1]}; {timed.CompareWith(period)}");
            Show("budget", g.Budget().ToText().Replace("\r", ""));
            Show("loop", MovingAverage());

            var lengths = new Column<Distance>(new[] { 0.4, 0.6, 0.8, 1.0, 1.2 }, 0.002);
            var periods = new Column<Time>(new[] { 1.27, 1.55, 1.80, 2.01, 2.20 }, new[] { 0.01, 0.01, 0.02, 0.02, 0.02 });
            var x = new Column<Measurement>(new[] { 0, 0.5, 1.5, 2.5, 3 }, 0.01);
            var y = new Column<Measurement>(new[] { 1, 2, 1, 2, 0.5 }, 0.02);
            Show("columns", $"{G(lengths, periods)}; {G(length, periods).WeightedMean()}; {Longer(lengths.In("cm"), 3).Sum()}");
            Show("wave", string.Join("; ", Wave(x, y).Select(row => row.ToString("G8", null))));

            var options = new MonteCarloOptions { Trials = 20_000, Seed = 1 };
            Show("trials", $"{GMonteCarlo(length, period, options)}; {Propagate.MonteCarlo((l, t) => l / t, length, period, options)}");
            Show("asymmetric", Propagate.Asymmetric(a => Exp(a), new Measurement(1, 0.5)));

            var times = new Column<Time>(new[] { 0.0, 1, 2, 3, 4 });
            var volts = new Column<Voltage>(new[] { 5.02, 3.01, 1.86, 1.10, 0.69 }, 0.02);
            var line = LeastSquares.Line(lengths, periods);
            var decay = LeastSquares.Curve(times, volts, (t, p) => p[0] * Exp(-t / p[1]), Voltage.Exact(4), Time.Exact(1));
            Show("fits", $"{line}; {line.Invert(period)}; {decay}; {LeastSquares.Polynomial(times, volts, 2).Parameters[2]}");

            Show("root", Propagate.Root(l => 4 * Math.PI * Math.PI * l / (period * period) - g, Distance.Exact(0), Distance.Exact(2)));
            Show("integral", Propagate.Integral(t => g * t, Time.Exact(0), period));
            Show("table", $"{Propagate.Interpolate(times, volts, period)}; {Propagate.Trapezoid(times, volts):E}");
            Show("black box", Propagate.BlackBox((l, t) => l / t, "m/s", length, period));
            Show("second order", Propagate.SecondOrder((a, b) => a * b, x[0], x[0]));
            Show("conformity", $"{g.Conformity(Gravity.Exact(9.7), null)} {Decibels.OfAmplitude(volts[0], volts[1])}");
            Show("grouped", volts.Mean().Budget().Grouped().ToText().Replace("\r", ""));

            var z = ComplexMeasurement.FromPolar(volts[0], new Measurement(30, 1, "°"));
            var solved = MeasuredMatrix.Solve(new ComplexMeasurement[,] { { 1, 2 }, { 3, 4 } }, new[] { z, z.Conjugate });
            Show("complex", $"{z}; {ComplexMeasurement.Parse(z.ToString("R")).Magnitude}; {solved[0]}");

            // The second save replaces a file. The other archive was written by the same code on .NET.
            string path = Path.Combine(folder, "archive.json");
            MeasurementArchive.Save(path, ("length", length));
            MeasurementArchive.Save(path, ("length", length), ("g", g));
            var archive = MeasurementArchive.Load(path);
            Show("archive", $"{archive.Get<Gravity>("g") / archive.Get("length")}; {archive.Get<Gravity>("g") - g}");
            Show("stored", StoredNumbersReadBack(Path.Combine(folder, "..", "numbers.json")));
            Show("JSON", JsonRoundTrip(new Distance(0.1 + 0.7, 0.006)));
            Show("JSON column", ColumnFromJson("[{\"value\":1500,\"uncertainty\":20,\"unit\":\"mm\"}]"));
        }

        private static Column<Distance> ColumnFromJson(string json)
        {
            var options = new JsonSerializerOptions();
            var converter = new UncGen.CompilerServices.ColumnJsonConverter().CreateConverter(typeof(Column<Distance>), options);
            var reader = new Utf8JsonReader(System.Text.Encoding.UTF8.GetBytes(json));
            reader.Read();
            return ((System.Text.Json.Serialization.JsonConverter<Column<Distance>>)converter).Read(ref reader, typeof(Column<Distance>), options);
        }

        private static Voltage MovingAverage()
        {
            var gain = new Measurement(1, 0.001);
            Voltage average = Voltage.Exact(5);
            for (int step = 0; step < 3000; step++)
            {
                average += 0.1 * (gain * new Voltage(5, 0.1) - average);
            }

            return average.Compact(gain);
        }

        /// <summary>Doubles of every size, from a generator that gives the same on every runtime.</summary>
        private static double[] AwkwardNumbers(int count)
        {
            ulong state = 1;
            return Enumerable.Range(0, count).Select(_ =>
            {
                state = state * 6364136223846793005 + 1442695040888963407;
                return BitConverter.Int64BitsToDouble((long)(state >> 2));
            }).ToArray();
        }

        private static string TextRoundTrips()
        {
            var measurements = AwkwardNumbers(20_000).Select(number => Measurement.Exact(number)).ToList();
            var texts = measurements.Select(measurement => measurement.ToString("R", null)).ToList();
            int wrong = measurements.Where((measurement, i) => Measurement.Parse(texts[i]) != measurement).Count();
            return $"{wrong} wrong in {texts.Sum(text => text.Length)} characters";
        }

        private static bool StoredNumbersReadBack(string path)
        {
            var numbers = AwkwardNumbers(5000).Select((number, i) => ($"x{i}", Measurement.Exact(number))).ToList();
            if (!File.Exists(path))
            {
                MeasurementArchive.Save(path, numbers);
            }

            var archive = MeasurementArchive.Load(path);
            return numbers.All(number => archive.Get(number.Item1) == number.Item2);
        }

        // The converter is called directly, since a native program has no serializer that works by reflection.
        private static string JsonRoundTrip(Distance distance)
        {
            var converter = new MeasuredJsonConverter<Distance>();
            var options = new JsonSerializerOptions();
            var stream = new MemoryStream();
            using (var writer = new Utf8JsonWriter(stream))
            {
                converter.Write(writer, distance, options);
            }

            var reader = new Utf8JsonReader(stream.ToArray());
            reader.Read();
            return System.Text.Encoding.UTF8.GetString(stream.ToArray()) + (converter.Read(ref reader, typeof(Distance), options) == distance);
        }
    }
}
