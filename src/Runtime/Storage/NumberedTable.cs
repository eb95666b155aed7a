using System.Diagnostics.CodeAnalysis;

namespace UncGen;

/// <summary>A dictionary that numbers its entries in the order they were added, as the tables of an archive do.</summary>
internal sealed class NumberedTable<TKey, TValue>
    where TKey : notnull
{
    private readonly Dictionary<TKey, int> _indices = [];
    private readonly List<KeyValuePair<TKey, TValue>> _entries = [];

    public int Count => _entries.Count;

    public IReadOnlyList<KeyValuePair<TKey, TValue>> Entries => _entries;

    /// <summary>The index of a key. A new key is added with this value.</summary>
    public int IndexOf(TKey key, TValue value)
    {
        if (!_indices.TryGetValue(key, out int index))
        {
            index = _entries.Count;
            _indices.Add(key, index);
            _entries.Add(new(key, value));
        }

        return index;
    }

    /// <summary>Adds an entry, unless its key is there already.</summary>
    public bool TryAdd(TKey key, TValue value)
    {
        int next = Count;
        return IndexOf(key, value) == next;
    }

    public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        bool found = _indices.TryGetValue(key, out int index);
        value = found ? _entries[index].Value : default;
        return found;
    }
}
