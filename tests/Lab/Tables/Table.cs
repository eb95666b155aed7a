using System.Text;
using UncGen.Lab;

namespace UncGen.Tests.Tables;

[Measured(Unit = "m")]
public readonly partial struct Metres;

[Measured(Unit = "s")]
public readonly partial struct Seconds;

[Measured(Unit = "V")]
public readonly partial struct Volts;

[Measured(Unit = "K")]
public readonly partial struct Kelvins;

[Measured(Unit = "°C")]
public readonly partial struct Degrees;

[Measured(Unit = "%")]
public readonly partial struct Percent;

[Measured(Unit = "rad")]
public readonly partial struct Radians;

/// <summary>Tables from text, and checks on what they give.</summary>
internal static class Table
{
    public static LabTable Of(string text, LabTableOptions options = null) => Of(Encoding.UTF8.GetBytes(text), options);

    public static LabTable Of(byte[] bytes, LabTableOptions options = null) => LabTable.Read(new MemoryStream(bytes), options, "run.csv");

    public static void Has<T>(this Column<T> column, double[] values, double[] sigmas = null)
        where T : IMeasured<T>
    {
        Assert.Equal(values.Length, column.Count);
        for (int row = 0; row < values.Length; row++)
        {
            Close.To(values[row], column.Values[row]);
            Close.To(sigmas?[row] ?? 0, column.Uncertainties[row]);
        }
    }

    /// <summary>Asserts a refusal at this line whose message has these words.</summary>
    public static LabTableException Refuses(Func<object> read, int? line, string words)
    {
        var refusal = Assert.Throws<LabTableException>(read);
        Assert.True(refusal.Message.Contains(words, StringComparison.Ordinal) && refusal.Line == line, refusal.Message);
        Assert.StartsWith(line is null ? "run.csv" : $"run.csv, line {line}", refusal.Message, StringComparison.Ordinal);
        return refusal;
    }
}
