using System.Globalization;
using System.Text.RegularExpressions;

namespace UncGen.Tests.Statistics;

/// <summary>One of NIST's Statistical Reference Datasets: 60 lines of header with the certified results, then the data.</summary>
internal sealed class NistFile(string name)
{
    private readonly string[] _lines = File.ReadAllLines(SharedData.PathOf($"reference/nist/{name}.dat"));

    public double[] Data(int column) => [.. _lines.Skip(60).Select(Numbers).Where(row => row.Length > 0).Select(row => row[column])];

    public Measurement[] Exact(int column) => [.. Data(column).Select(value => (Measurement)value)];

    /// <summary>The numbers that follow the pattern, on each line of the header that has it.</summary>
    public double[][] After(string pattern) =>
        [.. _lines.Take(60).Select(line => Regex.Match(line, pattern + @"([-+.\dE ]+)")).Where(match => match.Success).Select(match => Numbers(match.Groups[1].Value))];

    private static double[] Numbers(string text) => [.. text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => double.Parse(word, CultureInfo.InvariantCulture))];
}
