namespace UncGen;

/// <summary>Some vectors that are tied together by the rows that they have in common.</summary>
/// <param name="Rows">All the rows that they reach, rising.</param>
/// <param name="Vectors">The vectors, in their given order.</param>
internal sealed record ConnectedRows(int[] Rows, List<SparseVector> Vectors)
{
    /// <summary>Splits vectors into sets that have no row in common, by union–find.</summary>
    /// <param name="rows">Rising, and including every row that a vector reaches.</param>
    /// <param name="vectors">None is empty.</param>
    /// <param name="parents">Scratch space, with an element for every row.</param>
    public static List<ConnectedRows> Split(int[] rows, List<SparseVector> vectors, int[] parents)
    {
        foreach (int row in rows)
        {
            parents[row] = row;
        }

        foreach (var vector in vectors)
        {
            int root = RootOf(vector.Rows[0], parents);
            foreach (int row in vector.Rows)
            {
                parents[RootOf(row, parents)] = root;
            }
        }

        var rowsByRoot = rows.ToLookup(row => RootOf(row, parents));
        var sets = vectors.GroupBy(vector => RootOf(vector.Rows[0], parents));
        return [.. sets.Select(set => new ConnectedRows([.. rowsByRoot[set.Key]], [.. set]))];
    }

    private static int RootOf(int row, int[] parents)
    {
        while (parents[row] != row)
        {
            parents[row] = parents[parents[row]];
            row = parents[row];
        }

        return row;
    }
}
