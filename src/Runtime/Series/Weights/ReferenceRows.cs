namespace UncGen;

/// <summary>The rows by which a list was divided, as the first is in y / y[0]. A scale that is set by two rows has two.</summary>
internal static class ReferenceRows
{
    private const int MostInAList = 2;

    /// <summary>
    /// Such a row is exact, and its error has become a gain on all the others. That error weights as the row's own,
    /// so that the weights are those of y.
    /// </summary>
    /// <param name="errors">The lists.</param>
    /// <param name="added">Their errors that are only added.</param>
    /// <param name="gains">Their gains. Those that go back to a row are removed.</param>
    /// <returns>The own σ of every row.</returns>
    public static double[] TakeBackTheirErrors(RandomErrors errors, List<SharedError> added, List<SharedError> gains)
    {
        if (gains.Count == 0)
        {
            return errors.Own;
        }

        double[] own = [.. errors.Own];
        double[] sigmas = SparseVector.InQuadrature(own, added.Select(error => error.Vector));
        int[][] exactRows = [.. errors.Lists.Select((series, list) =>
            Enumerable.Range(0, series.Count).Where(row => sigmas[errors.StartOf(list) + row] == 0).ToArray())];

        var ofReferenceRows = new HashSet<SharedError>();
        foreach (var gain in gains)
        {
            foreach (var part in gain.Parts)
            {
                var series = errors.Lists[part.List];
                int[] exact = exactRows[part.List];
                bool reachesAllOthers = exact.Length <= MostInAList && part.Vector.Count == series.Count - exact.Length;
                if (part.Gain is null || !reachesAllOthers || exact.Intersect(part.Vector.Rows).Any())
                {
                    continue;
                }

                foreach (int row in exact)
                {
                    int rowOfAll = errors.StartOf(part.List) + row;
                    own[rowOfAll] = Quadrature.Of(own[rowOfAll], part.Gain.At(series.Values[row]));
                    ofReferenceRows.Add(gain);
                }
            }
        }

        gains.RemoveAll(ofReferenceRows.Contains);
        return own;
    }
}
