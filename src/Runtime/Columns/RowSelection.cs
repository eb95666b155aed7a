namespace UncGen;

/// <summary>Some of a column's rows, in rising order. Two selections of the same rows are equal, however they were made.</summary>
internal sealed class RowSelection : IEquatable<RowSelection>
{
    /// <summary>Null where the rows are consecutive.</summary>
    private readonly int[]? _rows;

    private RowSelection(int first, int count, int[]? rows)
    {
        First = first;
        Count = count;
        _rows = rows;
    }

    public int First { get; }

    public int Last => Count == 0 ? First - 1 : this[Count - 1];

    public int Count { get; }

    /// <summary>The row that stands at an index of the selection.</summary>
    public int this[int index] => _rows is null ? First + index : _rows[index];

    public static RowSelection Range(int first, int count) => new(first, count, rows: null);

    /// <summary>Takes over a rising list of rows.</summary>
    public static RowSelection Of(int[] rows)
    {
        if (rows is [])
        {
            return Range(0, 0);
        }

        bool areConsecutive = rows[^1] - rows[0] == rows.Length - 1;
        return new(rows[0], rows.Length, areConsecutive ? null : rows);
    }

    /// <summary>Where a row stands in the selection. Negative for one that is not selected.</summary>
    public int IndexOf(int row)
    {
        if (_rows is not null)
        {
            return Array.BinarySearch(_rows, row);
        }

        return row <= Last ? row - First : -1;
    }

    /// <summary>The rows that are left when <paramref name="indices"/> selects from these.</summary>
    public RowSelection Then(RowSelection indices)
    {
        if (_rows is null && First == 0)
        {
            return indices;
        }

        if (_rows is null && indices._rows is null)
        {
            return Range(First + indices.First, indices.Count);
        }

        var rows = new int[indices.Count];
        for (int index = 0; index < rows.Length; index++)
        {
            rows[index] = this[indices[index]];
        }

        return Of(rows);
    }

    /// <summary>Whether one row stands at the same index here and in another selection of the same length.</summary>
    public bool Meets(RowSelection other)
    {
        if (_rows is null && other._rows is null)
        {
            return First == other.First;
        }

        for (int index = 0; index < Count; index++)
        {
            if (this[index] == other[index])
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The numbers of the selected rows. Those of consecutive rows are not copied.</summary>
    public RowNumbers Pick(RowNumbers numbers)
    {
        if (numbers.IsConstant)
        {
            return numbers;
        }

        if (_rows is null)
        {
            return new(numbers.Items.Slice(First, Count));
        }

        var picked = LargeArrays.AllocateUninitialized(Count);
        for (int index = 0; index < picked.Length; index++)
        {
            picked[index] = numbers[_rows[index]];
        }

        return new(picked);
    }

    public bool Equals(RowSelection? other) =>
        other is not null && First == other.First && Count == other.Count && _rows.AsSpan().SequenceEqual(other._rows);

    public override bool Equals(object? obj) => Equals(obj as RowSelection);

    public override int GetHashCode() => HashCode.Combine(First, Count);
}
