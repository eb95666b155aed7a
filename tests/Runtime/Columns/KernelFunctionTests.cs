namespace UncGen.Tests.Columns;

/// <summary>.NET's vector functions against its scalar ones, where the two are most likely to part.</summary>
public partial class KernelFunctionTests
{
    private static readonly double[] Extremes =
    [
        0, double.Epsilon, 1e-310, 2.3e-308, 1e-200, 1e-20, 1e-9, 1e-4, 0.5, 1 - 1e-16, 1, 1 + 1e-15, 1 + 1e-9, 700, 708.5, 709.7, 710, 744, 746,
        1e5, 4.9e6, 5.1e6, 1e10, 1e22, 1e200, double.MaxValue, double.PositiveInfinity, double.NaN,
        .. new[] { 1, 2, 3, 4, 29, 1000, 204_551, 1_000_000, 3_000_001 }.Select(quarters => quarters * Math.PI / 2),
    ];

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void VectorFunctionsAgreeWithScalarOnes(int function)
    {
        // Each extreme fills whole vectors, and also stands beside ordinary numbers.
        double[] signed = [.. Extremes, .. Extremes.Select(x => -x)];
        double[] values = [.. signed.SelectMany(x => Enumerable.Repeat(x, 8)), .. signed.SelectMany(x => (double[])[x, 0.1, 2, 1e-7, 30])];
        foreach (var sigma in (Sigma[])[default, 1e-3])
        {
            var column = new Column<Measurement>(values, sigma);
            var result = Chosen(column, function);
            for (int row = 0; row < values.Length; row++)
            {
                var expected = Chosen(column[row], function);
                Assert.True(
                    Agree(expected.Value, result.Values[row]) && Agree(expected.Uncertainty, result.Uncertainties[row]),
                    $"At {values[row]:R}: {expected:R}, but {result.Values[row]:R} ± {result.Uncertainties[row]:R}");
            }
        }
    }

    private static bool Agree(double a, double b) => a.Equals(b) || (double.IsFinite(a) && Math.Abs(a - b) <= 1e-14 * Math.Abs(a) + 2 * double.Epsilon);

    [MeasurementModel]
    private static Measurement Chosen(Measurement x, int function) =>
        function == 0 ? Math.Exp(x) : function == 1 ? Math.Log(x) : function == 2 ? Math.Sin(x) : function == 3 ? Math.Cos(x) : Math.Hypot(x, x / 3);
}
