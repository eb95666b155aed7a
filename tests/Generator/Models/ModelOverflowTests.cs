namespace UncGen.Tests.Models;

/// <summary>Formulas that pass through an infinity, on columns.</summary>
public class ModelOverflowTests
{
    private static readonly Dictionary<string, string> Bodies = new()
    {
        ["Hill"] = "1 / (1 + Math.Pow(k / x, N))",
        ["Logistic"] = "1 / (1 + Math.Exp(x))",
        ["Arrhenius"] = "N * Math.Exp(-k / x)",
        ["Saturation"] = "N * Math.Tanh(k / x)",
        ["Planck"] = "k + N / (Math.Exp(x) - 1)",
        ["Pole"] = "1 / (1 / x)",
        ["Infinite"] = "k + 1 / x + Math.Cosh(x)",
        ["Undefined"] = "k + 1 / x - 2 / x",
    };

    private static readonly Lazy<CompiledModels> Compiled = new(() => new(
        "static readonly Measurement N = new(1.5, 0.2);" + string.Concat(Bodies.Select(entry =>
            $"\n[MeasurementModel] public static Measurement {entry.Key}(Measurement x, Measurement k) => {entry.Value};"))));

    private static readonly Column<Measurement> X = new([0, 900, 1.5, 0, 900, 3, -900], [0, 5, 0.1, 1, 0, 0, 5]);

    public static TheoryData<string> Names => [.. Bodies.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void TheKernelGivesWhatTheMethodGives(string name)
    {
        var k = new Measurement(2, 0.1);

        Assert.True(CompiledModels.IsFromKernel(Compiled.Value.Check(name, X, k)));
        Compiled.Value.Check(name, X, new Column<Measurement>(Enumerable.Repeat(2.0, X.Count), 0.1));
        Compiled.Value.Check(name, X, X);
    }

    [Theory]
    [InlineData("Hill", 0)]
    [InlineData("Arrhenius", 0)]
    [InlineData("Logistic", 1)]
    public void ALimitOfZeroIsExact(string name, int row)
    {
        var rows = new Column<Measurement>([X.Values[row], 1.5], [X.Uncertainties[row], 0.1]);
        var result = Compiled.Value.Apply(name, rows, new Measurement(2, 0.1));

        Assert.Equal((0, 0), (result.Values[0], result.Uncertainties[0]));
        Close.To(result.Uncertainties[1], result.Sum().Uncertainty);
    }
}
