namespace UncGen;

/// <summary>The rows' own σ, where some follow a value, as those of counts and relative σ do.</summary>
/// <remarks>
/// Such a σ is taken at its input's likeliest true value, given the fitted curve. For a row that is one scaled input, that is the
/// curve itself. For counts, the fit then solves the equations of the Poisson likelihood (McCullagh and Nelder's iterated weights).
/// </remarks>
internal sealed class FollowingSigmas
{
    /// <summary>No count is taken as less than this, so that no weight is infinite.</summary>
    private const double LeastCount = 1e-10;

    /// <summary>Nor is a value with a relative σ taken as less than this part of what was measured.</summary>
    private const double LeastFraction = 1e-5;

    /// <summary>Each row's own σ from the inputs that do not follow.</summary>
    private readonly double[] _fixedSigmas;

    private readonly List<Follower> _followers;

    /// <summary>For each follower, the size of the value at which its σ is taken.</summary>
    private readonly double[] _levels;

    private FollowingSigmas(double[] fixedSigmas, List<Follower> followers, double[] levels)
    {
        _fixedSigmas = fixedSigmas;
        _followers = followers;
        _levels = levels;
        Own = [.. fixedSigmas];
        for (int k = 0; k < levels.Length; k++)
        {
            int row = followers[k].Row;
            Own[row] = Quadrature.Of(Own[row], followers[k].SigmaAt(levels[k]));
        }
    }

    /// <summary>For each row of all the lists.</summary>
    public double[] Own { get; }

    /// <summary>The σ as they were measured, with a count of zero taken as one. Null where no σ follows a value.</summary>
    /// <param name="errors">The lists.</param>
    /// <param name="own">Each row's own σ as it was measured.</param>
    public static FollowingSigmas? Of(RandomErrors errors, double[] own)
    {
        var followers = new List<Follower>();
        for (int list = 0; list < errors.Lists.Count && errors.HasFollowingSigma; list++)
        {
            foreach (var column in errors.InputsOf(list).Where(column => column.Form != SigmaForm.Absolute))
            {
                AddFollowers(followers, column, errors, list);
            }
        }

        if (followers.Count == 0)
        {
            return null;
        }

        double[] levels = [.. followers.Select(follower => follower.Value == 0 ? 1 : Math.Abs(follower.Value))];
        return new FollowingSigmas(WithoutFollowers(own, followers), followers, levels);
    }

    /// <summary>The σ at the true values that a fit with these σ suggests.</summary>
    /// <param name="pulls">For each row, what its own variance is multiplied by to give its likeliest error.</param>
    /// <param name="damping">The part of the way to go.</param>
    public FollowingSigmas Next(double[] pulls, double damping)
    {
        var levels = new double[_levels.Length];
        for (int k = 0; k < levels.Length; k++)
        {
            var follower = _followers[k];
            int row = follower.Row;
            double noise = follower.IsWholeRow ? Own[row] : Quadrature.Of(follower.SigmaAt(_levels[k]), follower.OtherNoise);
            double likeliest = follower.Value - noise * (noise * pulls[row]) / follower.Sensitivity;

            // A curve that asks for a negative count is held up by a greater weight.
            double level = follower.IsCount
                ? Math.Max(likeliest < 0 ? _levels[k] / 10 : likeliest, LeastCount)
                : Math.Max(Math.Abs(likeliest), LeastFraction * Math.Abs(follower.Value));
            levels[k] = (1 - damping) * _levels[k] + damping * level;
        }

        return new FollowingSigmas(_fixedSigmas, _followers, levels);
    }

    private static void AddFollowers(List<Follower> followers, InputColumn column, RandomErrors errors, int list)
    {
        var series = errors.Lists[list];
        var allColumns = errors.InputsOf(list);
        int[] rows = column.Rows;
        double[] values = Array.ConvertAll(rows, row => series.Values[row]);
        bool isWholeRow = column.Form == SigmaForm.Relative && IsFactorOfRows(column, rows, values);
        if (!isWholeRow && !IsOnlyScaledAndShifted(column, allColumns, rows, values))
        {
            return;
        }

        foreach (int row in rows)
        {
            var input = column[row];
            int rowOfAll = errors.StartOf(list) + row;
            double sigma = Math.Abs(input.Sensitivity) * input.Uncertainty;
            followers.Add(isWholeRow
                ? new Follower(rowOfAll, series.Values[row], Sensitivity: 1, sigma) { IsWholeRow = true }
                : new Follower(rowOfAll, input.Value, input.Sensitivity, sigma)
                {
                    IsCount = column.Form == SigmaForm.Counting,
                    OtherNoise = OtherNoiseOf(column, allColumns, row),
                });
        }
    }

    /// <summary>The inputs are factors of the rows, to any power. So a relative σ of the inputs is one of the rows.</summary>
    private static bool IsFactorOfRows(InputColumn column, int[] rows, double[] values) =>
        !StraightLine.IsConstant(values) && StraightLine.Proportional(values, Array.ConvertAll(rows, column.PartOf)) is not null;

    /// <summary>
    /// Whether the rows are straight in these inputs, as in scale · count − background. In a curved function such as a logarithm,
    /// the sensitivity follows the noise too, in a way that is not known. The σ then stays as it was measured.
    /// </summary>
    private static bool IsOnlyScaledAndShifted(InputColumn column, List<InputColumn> allColumns, int[] rows, double[] values)
    {
        double[] sensitivities = Array.ConvertAll(rows, row => column[row].Sensitivity);
        if (StraightLine.IsConstant(sensitivities) && !StraightLine.IsConstant(Array.ConvertAll(rows, row => column[row].Value)))
        {
            return true;
        }

        // Each row has a scale of its own. What is left of it is then a background, taken off before or after the scaling.
        double rounding = StraightLine.RoundingOf([.. values, .. rows.Select(column.PartOf)]);
        return IsBackground(column.PartOf) || IsBackground(row => allColumns.Sum(other => other.PartOf(row)));

        bool IsBackground(Func<int, double> partOf)
        {
            double[] rest = [.. rows.Select((row, j) => values[j] - partOf(row))];
            bool isConstant = StraightLine.IsConstant(rest, rounding);
            bool differentScalesShowIt = !StraightLine.IsConstant(sensitivities);
            return (isConstant && (differentScalesShowIt || Math.Abs(rest[0]) <= rounding))
                || StraightLine.Through(sensitivities, rest, rounding) is not null;
        }
    }

    /// <summary>The row's σ from the other errors of the same reading, such as a meter's digits beside its percentage.</summary>
    private static double OtherNoiseOf(InputColumn column, List<InputColumn> allColumns, int row)
    {
        double noise = 0;
        foreach (var other in allColumns)
        {
            bool isSameReading = other[row].Value == column[row].Value && other[row].Sensitivity * column[row].Sensitivity > 0;
            if (isSameReading && other.Form != column.Form)
            {
                noise = Quadrature.Of(noise, other[row].Sensitivity * other[row].Uncertainty);
            }
        }

        return noise;
    }

    private static double[] WithoutFollowers(double[] own, List<Follower> followers)
    {
        // What is left of a variance that cancels to this fraction is rounding.
        const double Rounding = 1e-14;

        var followingShares = new double[own.Length];
        foreach (var follower in followers.Where(follower => follower.Sigma > 0))
        {
            followingShares[follower.Row] += Math.Pow(follower.Sigma / own[follower.Row], 2);
        }

        return [.. own.Zip(followingShares, (sigma, share) => 1 - share > Rounding ? sigma * Math.Sqrt(1 - share) : 0)];
    }

    /// <summary>An input whose σ follows its value.</summary>
    /// <param name="Row">Its row among those of all the lists.</param>
    /// <param name="Value">What was measured.</param>
    /// <param name="Sensitivity">How the row changes with that value.</param>
    /// <param name="Sigma">The σ that it gives the row at that value.</param>
    private readonly record struct Follower(int Row, double Value, double Sensitivity, double Sigma)
    {
        /// <summary>Its σ goes with the root of the value, and not with the value.</summary>
        public bool IsCount { get; init; }

        /// <summary>The value is the row's, so all of the row's own noise is in it.</summary>
        public bool IsWholeRow { get; init; }

        /// <inheritdoc cref="OtherNoiseOf"/>
        public double OtherNoise { get; init; }

        public double SigmaAt(double level) => IsCount ? Math.Abs(Sensitivity) * Math.Sqrt(level) : Sigma * (level / Math.Abs(Value));
    }
}
