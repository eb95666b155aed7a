namespace UncGen;

/// <summary>Tells a gain from an error that is only added, by how far it moves each row of a list.</summary>
/// <remarks>
/// Propagation is first order, so nothing records that a source was multiplied. The verdict rests on the rows and their sources alone,
/// never on the residuals of a fit: a source that is added, and is really off, shows in those just as a gain does.
/// </remarks>
internal static class GainPattern
{
    /// <summary>With fewer rows, an effect can come near to a straight line by chance, so only an exact one counts.</summary>
    private const int ManyRows = 8;

    /// <summary>The part of its variation by which a gain's effect may miss a straight line in the values.</summary>
    private const double MisfitOfGain = 0.01;

    /// <summary>An effect that misses a straight line in the values by less than this part of its size may be a gain's.</summary>
    private const double MisfitOfDoubt = 0.2;

    /// <summary>The same part, with its kind.</summary>
    public static SharedErrorPart Classify(SharedErrorPart part, RandomErrors errors)
    {
        if (part.IsConstant)
        {
            return part;
        }

        var (rows, effects) = part.Vector;
        var series = errors.Lists[part.List];
        double[] values = Array.ConvertAll(rows, row => series.Values[row]);

        // A reading that is shared by two neighbours often matches their values by chance, where the numbers are round.
        bool haveOwnNoise = Array.TrueForAll(rows, row => errors.Own[errors.StartOf(part.List) + row] > 0);
        if (rows.Length == 2 && !haveOwnNoise)
        {
            return part;
        }

        var gain = ExactLine(values, effects) ?? LineInAReading(values, part, errors);
        if (gain is not null)
        {
            return AsGain(part, gain, series);
        }

        if (rows.Length < ManyRows || !haveOwnNoise)
        {
            return part;
        }

        var (line, misfit, spread) = StraightLine.Nearest(values, effects);
        if (misfit <= MisfitOfGain * spread)
        {
            return AsGain(part, line, series);
        }

        bool isDoubtful = misfit <= MisfitOfDoubt * Vectors.Norm(effects) && !errors.IsPlainSum(part.List);
        return isDoubtful ? part with { Kind = SharedErrorKind.Doubtful } : part;
    }

    private static StraightLine? ExactLine(double[] xs, double[] effects) =>
        StraightLine.Proportional(xs, effects) ?? StraightLine.Through(xs, effects, StraightLine.RoundingOf(effects));

    /// <summary>
    /// In gain · reading − blank, the effect is in proportion to the reading. A reading may be a sum of several inputs.
    /// The line that is returned takes every blank as their mean, so that it holds none of their noise.
    /// </summary>
    private static StraightLine? LineInAReading(double[] values, SharedErrorPart part, RandomErrors errors)
    {
        var (rows, effects) = part.Vector;
        double[][] inputs = [.. errors.InputsOf(part.List).Select(input => Array.ConvertAll(rows, input.PartOf))];
        var sum = new double[rows.Length];
        Array.ForEach(inputs, input => Elementwise.AddScaled(sum, 1, input));

        var allButOne = inputs.Length > 2 ? inputs.Select(SumWithout) : [];
        foreach (double[] reading in inputs.Concat(allButOne).Append(sum))
        {
            if (ExactLine(reading, effects) is { } line)
            {
                return line with { X = Vectors.Mean(values), Y = Vectors.Mean(effects) };
            }
        }

        return null;

        double[] SumWithout(double[] blanks) => [.. sum.Zip(blanks, (all, blank) => all - blank)];
    }

    /// <summary>A gain does not move a value of zero, so such a row seems to lack it. It has it too where all the other rows do.</summary>
    private static SharedErrorPart AsGain(SharedErrorPart part, StraightLine gain, Series series)
    {
        int[] rows = part.Vector.Rows;
        bool reachesAll = true;
        for (int row = 0, next = 0; row < series.Count && reachesAll; row++)
        {
            bool isReached = next < rows.Length && rows[next] == row;
            next += isReached ? 1 : 0;
            reachesAll = isReached || gain.At(series.Values[row]) == 0;
        }

        var vector = part.Vector;
        if (reachesAll && rows.Length < series.Count)
        {
            vector = new SparseVector([.. Enumerable.Range(0, series.Count)], new double[series.Count]);
            part.Vector.AddTo(vector.Values);
        }

        return part with { Kind = SharedErrorKind.Gain, Gain = gain, Vector = vector };
    }
}
