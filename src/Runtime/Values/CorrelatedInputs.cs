namespace UncGen;

/// <summary>
/// Remakes measurements on new sources that have stated correlations: one source for each one's random part and one for its systematic
/// part.
/// </summary>
internal static class CorrelatedInputs
{
    /// <summary>A source that replaces several lists this many of their labels.</summary>
    private const int MaxLabels = 4;

    public static Measurement[] Create(IReadOnlyList<Measurement> values, double[,] correlations)
    {
        ArgumentNullException.ThrowIfNull(values);
        ArgumentNullException.ThrowIfNull(correlations);
        var matrix = CorrelationMatrix.Checked(correlations, values.Count);
        Vectors.RequireFinite([.. values.Select(value => value.Uncertainty)], "uncertainty", nameof(values));

        Part[] parts = [.. values.SelectMany(PartsOf)];
        var betweenParts = TryCorrelateByKind(parts, matrix) ?? CorrelateAcrossKinds(parts, matrix);
        var deviations = new Deviation[values.Count];
        foreach (var members in ConnectedSets(betweenParts))
        {
            long firstId = Source.ReserveIds(members.Count);
            var group = members.Count == 1 ? null : NewGroup(firstId, members, betweenParts);
            for (int i = 0; i < members.Count; i++)
            {
                var (input, template, coefficient, _) = parts[members[i]];
                var traits = template.Traits with { Group = group };
                var source = new Source(firstId + i, template.Value, template.Uncertainty, template.Unit, traits);
                deviations[input] += new Deviation(source, coefficient);
            }
        }

        return [.. values.Select((value, i) => new Measurement(value.Value, deviations[i], value.Unit))];
    }

    private static SourceGroup NewGroup(long firstId, List<int> members, double[,] betweenParts)
    {
        var betweenMembers = Grid.Of(members.Count, members.Count, (i, j) => betweenParts[members[i], members[j]]);
        return new(firstId, members.Count, CorrelationMatrix.Factor(betweenMembers, out _));
    }

    private static IEnumerable<Part> PartsOf(Measurement value, int input)
    {
        var kinds = value.Deviation.Terms()
            .GroupBy(term => term.Traits.IsSystematic)
            .Select(terms => AsOneSource(value, [.. terms]))
            .Where(kind => kind.Coefficient != 0)
            .ToList();

        // The two parts become independent of each other. Where they were not, they are scaled so that σ stays as it is.
        double whole = Vectors.Norm([.. kinds.Select(kind => kind.Coefficient)]);
        double scale = value.Uncertainty / whole;
        return kinds.Select(kind => new Part(input, kind.Template, kind.Coefficient * scale, kind.Coefficient / whole));
    }

    private static (Source Template, double Coefficient) AsOneSource(Measurement value, Term[] terms)
    {
        if (terms is [var only])
        {
            return (only.Source, only.Coefficient);
        }

        var deviation = Deviation.Of(terms);
        double sigma = deviation.StandardDeviation;
        double degrees = WelchSatterthwaite.DegreesOfFreedom(deviation);
        var traits = new SourceTraits(JoinLabels(terms), Distribution.Normal, degrees, terms[0].Traits.IsSystematic);
        return (new Source(id: 0, value.Value, sigma, value.Unit, traits), sigma);
    }

    private static string? JoinLabels(Term[] terms)
    {
        var labels = terms.Select(term => term.Traits.Label).OfType<string>().Distinct().Take(MaxLabels + 1).ToList();
        if (labels.Count > MaxLabels)
        {
            labels[MaxLabels] = "…";
        }

        return labels.Count == 0 ? null : string.Join(", ", labels);
    }

    /// <summary>
    /// Correlates random parts with random ones and systematic parts with systematic ones, so that the two kinds still add in
    /// quadrature. Null where that cannot give the stated correlations.
    /// </summary>
    private static double[,]? TryCorrelateByKind(Part[] parts, double[,] stated)
    {
        // The correlation that two inputs would have if their parts of the same kind were fully correlated.
        var attainable = new double[stated.GetLength(0), stated.GetLength(0)];
        foreach (var a in parts)
        {
            foreach (var b in parts.Where(a.IsSameKind))
            {
                attainable[a.Input, b.Input] += Math.Abs(a.Fraction * b.Fraction);
            }
        }

        bool IsUnattainable(Part a, Part b) => attainable[a.Input, b.Input] == 0 && stated[a.Input, b.Input] != 0;
        if (parts.Any(a => parts.Any(b => IsUnattainable(a, b))))
        {
            return null;
        }

        var betweenParts = BetweenParts(parts, (a, b) => a.IsSameKind(b)
            ? double.CopySign(1, a.Fraction * b.Fraction) * stated[a.Input, b.Input] / attainable[a.Input, b.Input]
            : 0);
        CorrelationMatrix.Factor(betweenParts, out int conflict);
        return conflict < 0 ? betweenParts : null;
    }

    /// <summary>Shares each stated correlation out among all pairs of parts, which is always possible.</summary>
    private static double[,] CorrelateAcrossKinds(Part[] parts, double[,] stated) =>
        BetweenParts(parts, (a, b) => stated[a.Input, b.Input] * a.Fraction * b.Fraction);

    /// <summary>The correlation matrix of the parts. The two parts of one input are independent.</summary>
    private static double[,] BetweenParts(Part[] parts, Func<Part, Part, double> correlation)
    {
        return Grid.Of(parts.Length, parts.Length, Between);

        double Between(int i, int j)
        {
            if (i == j)
            {
                return 1;
            }

            return parts[i].Input == parts[j].Input ? 0 : correlation(parts[i], parts[j]);
        }
    }

    /// <summary>The sets of parts that correlations tie together. A part that is correlated with none stays an ordinary source.</summary>
    private static IEnumerable<List<int>> ConnectedSets(double[,] betweenParts)
    {
        var unassigned = Enumerable.Range(0, betweenParts.GetLength(0)).ToList();
        while (unassigned.Count > 0)
        {
            List<int> members = [unassigned[0]];
            unassigned.RemoveAt(0);
            for (int next = 0; next < members.Count; next++)
            {
                int member = members[next];
                members.AddRange(unassigned.Where(other => betweenParts[member, other] != 0));
                unassigned.RemoveAll(other => betweenParts[member, other] != 0);
            }

            members.Sort();
            yield return members;
        }
    }

    /// <summary>The random or the systematic part of one input.</summary>
    /// <param name="Input">The input's index.</param>
    /// <param name="Template">What the new source is to look like.</param>
    /// <param name="Coefficient">How far the input moves when that source moves by its σ.</param>
    /// <param name="Fraction">The coefficient over the input's σ.</param>
    private sealed record Part(int Input, Source Template, double Coefficient, double Fraction)
    {
        public bool IsSameKind(Part other) => Template.Traits.IsSystematic == other.Template.Traits.IsSystematic;
    }
}
