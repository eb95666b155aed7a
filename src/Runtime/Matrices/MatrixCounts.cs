using UncGen.Units;

namespace UncGen;

/// <summary>Follows the count of cycles or radians from a matrix's entries into its results, by the rules of single values.</summary>
/// <remarks>An entry's number may hold 2π as a factor's may, so only round numbers pass a rate's count on.</remarks>
internal static class MatrixCounts
{
    /// <summary>The count of one entry of a·b.</summary>
    /// <exception cref="UnitMismatchException">It would add cycles to radians.</exception>
    public static RateCount OfProduct(MatrixEntries a, MatrixEntries b, int row, int column)
    {
        if (!a.HoldsRates && !b.HoldsRates)
        {
            return default;
        }

        PhysicalUnit? sum = null;
        for (int k = 0; k < a.Columns; k++)
        {
            if (a.OperandAt(row, k) is { } left && b.OperandAt(k, column) is { } right)
            {
                sum = Sum(sum, left.Combine(UnitOperation.Multiply, right), b, k, column);
            }
        }

        return CountOf(sum);
    }

    /// <summary>The count of each unknown: that of an equation's terms, over the unknown's coefficient in that equation.</summary>
    /// <param name="a">A matrix that is not singular.</param>
    /// <param name="rightSide">Null for the inverse, whose right-hand side is the unit matrix.</param>
    /// <param name="column">The column of the right-hand side.</param>
    /// <exception cref="UnitMismatchException">One equation makes an unknown count cycles, and another radians.</exception>
    public static RateCount[] OfUnknowns(MatrixEntries a, MatrixEntries? rightSide, int column)
    {
        int size = a.Rows;
        if (!a.HoldsRates && rightSide?.HoldsRates != true)
        {
            return new RateCount[size];
        }

        var unknowns = new PhysicalUnit?[size];
        var equations = new Operand?[size];
        for (int row = 0; row < size; row++)
        {
            equations[row] = rightSide is null && row == column ? Operand.One : rightSide?.OperandAt(row, column);
        }

        // An equation whose right-hand side is zero takes its unit from the first unknown in it that has one.
        var waiting = new Queue<int>(Enumerable.Range(0, size).Where(row => equations[row] is not null));
        while (waiting.Count > 0)
        {
            int row = waiting.Dequeue();
            for (int k = 0; k < size; k++)
            {
                if (a.OperandAt(row, k) is not { } coefficient)
                {
                    continue;
                }

                bool isNew = unknowns[k] is null;
                unknowns[k] = Sum(unknowns[k], equations[row]!.Value.Combine(UnitOperation.Divide, coefficient), a, row, k);
                if (isNew)
                {
                    AddEquationsOf(k, new Operand(unknowns[k]!, RateFactor.Round));
                }
            }
        }

        return Array.ConvertAll(unknowns, CountOf);

        void AddEquationsOf(int k, Operand unknown)
        {
            for (int row = 0; row < size; row++)
            {
                if (equations[row] is null && a.OperandAt(row, k) is { } coefficient)
                {
                    equations[row] = new(coefficient.Combine(UnitOperation.Multiply, unknown), RateFactor.Round);
                    waiting.Enqueue(row);
                }
            }
        }
    }

    /// <summary>The count of the determinant, where all entries are rates that count the same.</summary>
    public static RateCount OfDeterminant(MatrixEntries a)
    {
        if (!a.HoldsRates)
        {
            return default;
        }

        var counts = Grid.Of(a.Rows, a.Columns, a.OperandAt).OfType<Operand>().Select(entry => CountOf(entry.Unit)).Distinct().ToList();
        return counts is [var only] ? only.Pow(a.Rows) : default;
    }

    private static PhysicalUnit Sum(PhysicalUnit? earlier, PhysicalUnit term, MatrixEntries entries, int row, int column)
    {
        if (earlier is null || ReferenceEquals(earlier, term))
        {
            return term;
        }

        if (earlier.Spec.Count.ConflictsWith(term.Spec.Count))
        {
            throw new UnitMismatchException(
                $"The terms at {entries.NameOf(row, column)} and those before them do not add up: some count cycles and others radians. "
                + "Write the factor, as in ω = 2 * Math.PI * f.");
        }

        return earlier.Rule(UnitOperation.Add, term).Result;
    }

    private static RateCount CountOf(PhysicalUnit? unit) => unit is null ? default : unit.Spec.Count with { IsWritten = false };

    /// <summary>An entry that is not zero, as the unit rules see it.</summary>
    public readonly record struct Operand(PhysicalUnit Unit, RateFactor Factor)
    {
        public static Operand One => new(PhysicalUnit.One, RateFactor.Round);

        /// <summary>The unit of the product or quotient.</summary>
        public PhysicalUnit Combine(UnitOperation operation, Operand right)
        {
            var factor = UnitAlgebra.FactorIsOnTheRight(Unit.Spec, right.Unit.Spec) ? right.Factor : Factor;
            return Unit.Rule(operation, right.Unit, factor.Code).Result;
        }
    }
}
