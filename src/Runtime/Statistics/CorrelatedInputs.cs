namespace UncGen;

/// <summary>Remakes measurements on new sources that have stated correlations: one source for each one's random part and one for its systematic part.</summary>
internal static class CorrelatedInputs
{
    public static Measurement[] Create(IReadOnlyList<Measurement> values, double[,] correlations)
    {
        ArgumentNullException.ThrowIfNull(values);
        ArgumentNullException.ThrowIfNull(correlations);
        var matrix = CorrelationMatrix.Checked(correlations, values.Count);
        Vectors.RequireFinite([.. values.Select(value => value.Uncertainty)], "uncertainty", nameof(values));

        Part[] parts = [.. values.SelectMany(PartsOf)];
        var between = LikeWithLike(parts, matrix) ?? Between(parts, (a, b) => matrix[a.Input, b.Input] * a.Fraction * b.Fraction);
        var deviations = new Deviation[values.Count];
        foreach (var members in Clusters(between))
        {
            var among = Table(members.Count, (i, j) => between[members[i], members[j]]);
            long firstId = Source.ReserveIds(members.Count);
            var group = members.Count == 1 ? null : new SourceGroup(firstId, members.Count, CorrelationMatrix.Factor(among, out _));
            for (int i = 0; i < members.Count; i++)
            {
                var (input, like, coefficient, _) = parts[members[i]];
                deviations[input] += new Deviation(new Source(firstId + i, like.Value, like.Uncertainty, like.Unit, like.Traits with { Group = group }), coefficient);
            }
        }

        return [.. values.Select((value, i) => new Measurement(value.Value, deviations[i], value.Unit))];
    }

    private static IEnumerable<Part> PartsOf(Measurement value, int input)
    {
        var kinds = value.Deviation.Terms().GroupBy(term => term.Traits.IsSystematic).Select(terms => Merged(value, [.. terms])).Where(kind => kind.Coefficient != 0).ToList();

        // The two parts become independent of each other. Where they were not, they are scaled so that σ stays as it is.
        double whole = Vectors.Norm([.. kinds.Select(kind => kind.Coefficient)]);
        return kinds.Select(kind => new Part(input, kind.Like, kind.Coefficient * (value.Uncertainty / whole), kind.Coefficient / whole));
    }

    private static (Source Like, double Coefficient) Merged(Measurement value, Term[] terms)
    {
        if (terms is [var only])
        {
            return (only.Source, only.Coefficient);
        }

        var deviation = Deviation.Of(terms);
        string[] labels = [.. terms.Select(term => term.Traits.Label).OfType<string>().Distinct().Take(5)];
        string? label = labels.Length == 0 ? null : string.Join(", ", labels.Select((text, i) => i < 4 ? text : "…"));
        var traits = new SourceTraits(label, Distribution.Normal, WelchSatterthwaite.DegreesOfFreedom(deviation), terms[0].Traits.IsSystematic);
        return (new(0, value.Value, deviation.StandardDeviation, value.Unit, traits), deviation.StandardDeviation);
    }

    /// <summary>Correlates random parts with random and systematic with systematic, so that the two still add in quadrature. Null where that cannot give the correlations.</summary>
    private static double[,]? LikeWithLike(Part[] parts, double[,] matrix)
    {
        var overlap = new double[matrix.GetLength(0), matrix.GetLength(0)];
        foreach (var (a, b) in parts.SelectMany(a => parts.Where(a.IsLike).Select(b => (a, b))))
        {
            overlap[a.Input, b.Input] += Math.Abs(a.Fraction * b.Fraction);
        }

        if (parts.Any(a => parts.Any(b => overlap[a.Input, b.Input] == 0 && matrix[a.Input, b.Input] != 0)))
        {
            return null;
        }

        var between = Between(parts, (a, b) => a.IsLike(b) ? double.CopySign(1, a.Fraction * b.Fraction) * matrix[a.Input, b.Input] / overlap[a.Input, b.Input] : 0);
        CorrelationMatrix.Factor(between, out int conflict);
        return conflict < 0 ? between : null;
    }

    private static double[,] Between(Part[] parts, Func<Part, Part, double> correlation) =>
        Table(parts.Length, (i, j) => i == j ? 1 : parts[i].Input == parts[j].Input ? 0 : correlation(parts[i], parts[j]));

    private static double[,] Table(int count, Func<int, int, double> entry)
    {
        var table = new double[count, count];
        for (int i = 0; i < table.Length; i++)
        {
            table[i / count, i % count] = entry(i / count, i % count);
        }

        return table;
    }

    /// <summary>The sets of parts that correlations tie together. A part that is correlated with none stays an ordinary source.</summary>
    private static IEnumerable<List<int>> Clusters(double[,] between)
    {
        for (var open = Enumerable.Range(0, between.GetLength(0)).ToList(); open.Count > 0;)
        {
            List<int> members = [open[0]];
            open.RemoveAt(0);
            for (int next = 0; next < members.Count; next++)
            {
                int member = members[next];
                members.AddRange(open.Where(other => between[member, other] != 0));
                open.RemoveAll(other => between[member, other] != 0);
            }

            members.Sort();
            yield return members;
        }
    }

    /// <summary>The random or the systematic part of one input.</summary>
    /// <param name="Input">The input's index.</param>
    /// <param name="Like">What the new source is to look like.</param>
    /// <param name="Coefficient">How far the input moves when that source moves by its σ.</param>
    /// <param name="Fraction">The coefficient over the input's σ.</param>
    private sealed record Part(int Input, Source Like, double Coefficient, double Fraction)
    {
        public bool IsLike(Part other) => Like.Traits.IsSystematic == other.Like.Traits.IsSystematic;
    }
}
