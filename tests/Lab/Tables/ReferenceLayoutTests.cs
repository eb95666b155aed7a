using System.Globalization;
using System.Text.RegularExpressions;
using UncGen.Lab;

namespace UncGen.Tests.Tables;

public class ReferenceLayoutTests
{
    /// <summary>Each row of the list names a file, a call, its values, and whether a refusal will do instead.</summary>
    [SharedFact]
    public void TheReferenceFilesAreReadAsListed()
    {
        string[][] cases = [.. File.ReadLines(PathOf("expected.tsv")).Skip(1).Select(line => line.Split('\t'))];

        Assert.NotEmpty(cases);
        Assert.All(cases, fields =>
        {
            double[] values = null;
            var refusal = Record.Exception(() => values = ValuesOf(fields[0], call: fields[1]));
            if (fields[2] == "a refusal" || (refusal is not null && fields[3].Contains("refusal")))
            {
                Assert.IsType<LabTableException>(refusal);
                return;
            }

            Assert.Null(refusal);
            var expected = fields[2].Trim('[', ']').Split(',').Select(number => double.Parse(number, CultureInfo.InvariantCulture));
            Assert.Equal(expected, values.Select(value => Math.Round(value, 9)));
        });
    }

    private static string PathOf(string file) => SharedData.PathOf($"faults/open/tables/{file}");

    private static double[] ValuesOf(string file, string call)
    {
        var table = LabTable.Read(PathOf(file));
        string name = Regex.Match(call, "\"(.*)\"").Groups[1].Value;
        if (call.Contains("<Distance>"))
        {
            return table.ExactColumn<Metres>(name).Values.ToArray();
        }

        return (call.Contains("Exact") ? table.ExactColumn<Measurement>(name) : table.Column<Measurement>(name)).Values.ToArray();
    }
}
