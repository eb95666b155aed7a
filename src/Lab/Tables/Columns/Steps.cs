using UncGen.Units;

namespace UncGen.Lab;

/// <summary>Tells a time step <c>dt</c> or an extension <c>ΔL</c> from a σ of the same name.</summary>
internal static class Steps
{
    /// <summary>Room for the rounding of the written numbers.</summary>
    private const double Tolerance = 0.01;

    /// <summary>Whether <paramref name="candidates"/>, in the target unit, are the values' changes from row to row or from one fixed value.</summary>
    public static bool Explain(ValueColumn values, double[] candidates)
    {
        if (candidates.Length < 3)
        {
            return false;
        }

        double slope = UnitConversion.OfDifferences(values.UnitAt(0), values.Target).Slope;
        return Every(row => (Math.Abs(Change(row)), candidates[row]))
            || Every(row => (Math.Abs(Change(row)), candidates[row - 1]))
            || Every(row => (Math.Abs(Change(row)), Math.Abs(candidates[row] - candidates[row - 1])));

        double Change(int row) => slope * (values.Numbers[row] - values.Numbers[row - 1]);

        bool Every(Func<int, (double Change, double Candidate)> pair) =>
            Enumerable.Range(1, candidates.Length - 1).Select(pair).All(both => Math.Abs(both.Change - both.Candidate) <= Tolerance * both.Change)
            && Enumerable.Range(1, candidates.Length - 1).Any(row => Change(row) != 0);
    }
}
