using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;

namespace System.Collections.Generic;

/// <summary>A binary heap that gives the element of least priority first, with the members of .NET's class that are used here.</summary>
[Embedded]
internal sealed class PriorityQueue<TElement, TPriority>
    where TPriority : IComparable<TPriority>
{
    private readonly List<(TElement Element, TPriority Priority)> _heap = [];

    public int Count => _heap.Count;

    public void Enqueue(TElement element, TPriority priority)
    {
        _heap.Add((element, priority));
        for (int child = Count - 1; child > 0 && Precedes(child, (child - 1) / 2); child = (child - 1) / 2)
        {
            Swap(child, (child - 1) / 2);
        }
    }

    public bool TryPeek([MaybeNullWhen(false)] out TElement element, [MaybeNullWhen(false)] out TPriority priority)
    {
        (element, priority) = Count > 0 ? _heap[0] : default;
        return Count > 0;
    }

    public bool TryDequeue([MaybeNullWhen(false)] out TElement element, [MaybeNullWhen(false)] out TPriority priority)
    {
        if (!TryPeek(out element, out priority))
        {
            return false;
        }

        Dequeue();
        return true;
    }

    public TElement Dequeue()
    {
        var first = _heap[0].Element;
        Swap(0, Count - 1);
        _heap.RemoveAt(Count - 1);
        for (int parent = 0, child = 1; child < Count; parent = child, child = 2 * parent + 1)
        {
            if (child + 1 < Count && Precedes(child + 1, child))
            {
                child++;
            }

            if (!Precedes(child, parent))
            {
                break;
            }

            Swap(child, parent);
        }

        return first;
    }

    private bool Precedes(int a, int b) => _heap[a].Priority.CompareTo(_heap[b].Priority) < 0;

    private void Swap(int a, int b) => (_heap[a], _heap[b]) = (_heap[b], _heap[a]);
}
