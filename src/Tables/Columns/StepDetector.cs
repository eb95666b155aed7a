using UncGen.Units;

namespace UncGen.Lab;

/// <summary>Tells a time step <c>dt</c> or an extension <c>ΔL</c> from a σ of the same name, by its numbers.</summary>
internal static class StepDetector
{
    /// <summary>Allows for the rounding of the written numbers.</summary>
    private const double RelativeTolerance = 0.01;

    private const int FewestRows = 3;

    /// <summary>Steps are often worked out by hand, with a slip here and there. This many must match before any slip is allowed.</summary>
    private const int FewestMatchesWithSlips = 3;

    /// <summary>Whether the candidates, which are in the target unit, are changes in the values.</summary>
    public static bool AreChangesIn(ValueColumn values, double[] candidates)
    {
        if (candidates.Length < FewestRows)
        {
            return false;
        }

        double scale = UnitConversion.OfDifferences(values.UnitAt(0), values.Target).Slope;
        var laterRows = Enumerable.Range(1, candidates.Length - 1);
        bool areStepsFromRowAbove = ChangesAre(row => candidates[row]);
        bool areStepsToRowBelow = ChangesAre(row => candidates[row - 1]);
        bool areOffsetsFromFixedValue = ChangesAre(row => Math.Abs(candidates[row] - candidates[row - 1]));

        // Values that never change would match any constant σ.
        return (areStepsFromRowAbove || areStepsToRowBelow || areOffsetsFromFixedValue) && laterRows.Any(row => ChangeAt(row) != 0);

        double ChangeAt(int row) => Math.Abs(scale * (values.Numbers[row] - values.Numbers[row - 1]));

        bool ChangesAre(Func<int, double> expected)
        {
            bool Matches(int row) => Math.Abs(ChangeAt(row) - expected(row)) <= RelativeTolerance * ChangeAt(row);

            int changes = laterRows.Count(row => ChangeAt(row) != 0);
            int matchingChanges = laterRows.Count(row => ChangeAt(row) != 0 && Matches(row));
            bool mostMatch = matchingChanges >= FewestMatchesWithSlips && 2 * matchingChanges > changes;
            return mostMatch || laterRows.All(Matches);
        }
    }
}
