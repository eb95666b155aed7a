namespace UncGen.Tests.Statistics;

public class CovarianceTests
{
    [Fact]
    public void EachEntryIsInItsTwoValuesUnits()
    {
        var length = new Measurement(200, 3, "mm");
        Measurement[] values = [length, length.In("m") + new Distance(0, 0.004), Time.Exact(1)];
        double[] covariances = [9, 0.009, 0, 0.009, 25e-6, 0, 0, 0, 0];
        double[] correlations = [1, 0.6, 0, 0.6, 1, 0, 0, 0, 1];

        Assert.All(Measurement.Covariances(values).Cast<double>(), (entry, k) => Close.To(covariances[k], entry));
        Assert.All(Measurement.Correlations(values).Cast<double>(), (entry, k) => Close.To(correlations[k], entry));
    }

    [Fact]
    public void AColumnsSharedErrorIsItsCovariance()
    {
        var column = new Column<Time>([1, 2], 0.3).AddUncertainty(Sigma.Normal(0.4).AsSystematic());

        Close.To(0.16, Measurement.Covariances(column)[0, 1]);
        Close.To(0.64, Measurement.Correlations(column)[1, 0]);
    }

    [Fact]
    public void ValuesAreMadeFromAMatrix()
    {
        double[,] matrix = { { 9, -0.6, 0 }, { -0.6, 0.16, 0 }, { 0, 0, 0 } };
        var x = Measurement.FromCovariances([Measurement.Exact(200, "mm"), Time.Exact(2), Celsius.Exact(20)], matrix);

        Assert.Equal([new(200, 3, "mm"), new(2, 0.4, "s"), Celsius.Exact(20)], x);
        Close.To(-0.5, x[0].CorrelationWith(x[1]));
        Close.To(-0.5, Measurement.Correlations(Measurement.FromCovariances(x, matrix))[0, 1]);
    }

    [Fact]
    public void ASingularMatrixIsValid()
    {
        var x = Measurement.FromCovariances([1.0, 2.0], new double[,] { { 4, 6 }, { 6, 9 } });

        Assert.Equal(0, (3 * x[0] - 2 * x[1]).Uncertainty);
    }

    [Fact]
    public void BadMatricesAreNamed()
    {
        Refused("2 × 2 covariance matrix, but it is 1 × 1", [1, 2], new double[,] { { 1 } });
        Refused("[1, 1] is -1", [1, 2], new double[,] { { 1, 0 }, { 0, -1 } });
        Refused("[1, 0] is NaN", [1, 2], new double[,] { { 1, 0 }, { double.NaN, 1 } });
        Refused("asymmetric", [1, 2], new double[,] { { 1, 0.1 }, { 0.2, 1 } });
        Refused("[1, 0] is 0.1", [1, 2], new double[,] { { 0, 0.1 }, { 0.1, 1 } });
        Refused("not positive semi-definite", [1, 2, 3], new double[,] { { 1, 0.9, 0.9 }, { 0.9, 1, -0.9 }, { 0.9, -0.9, 1 } });
        Refused("index 0 has a σ of 0.5", [new(1, 0.5)], new double[,] { { 1 } });

        static void Refused(string message, Measurement[] values, double[,] matrix) =>
            Assert.Contains(message, Assert.Throws<ArgumentException>(() => Measurement.FromCovariances(values, matrix)).Message);
    }
}
