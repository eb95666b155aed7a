using System.Collections.Concurrent;

namespace UncGen.Analyzers.Flow;

/// <summary>Remembers what the analysis of a called member gave. Thread-safe.</summary>
/// <remarks>
/// An answer depends only on the key and on the levels of calls that are left, never on which member was analysed first.
/// So an answer that was cut short serves only the same number of levels, and a complete one serves only callers with enough of them.
/// </remarks>
internal sealed class CallCache<TKey, TAnswer>
    where TKey : IEquatable<TKey>
    where TAnswer : class
{
    private readonly ConcurrentDictionary<TKey, Entry> _complete = new();
    private readonly ConcurrentDictionary<(TKey Key, int Levels), Entry> _cutShort = new();

    /// <summary>The answer for a key; null if the caller has no level left.</summary>
    public TAnswer? Get(TKey key, CallDepth caller, Func<CallDepth, TAnswer?> analyse)
    {
        int levels = caller.Allowed - 1;
        if (levels < 0)
        {
            caller.Need(1);
            return null;
        }

        bool hasComplete = _complete.TryGetValue(key, out var entry) && entry.Needed <= levels;
        if (!hasComplete && !_cutShort.TryGetValue((key, levels), out entry))
        {
            var depth = new CallDepth(levels);
            var answer = analyse(depth);
            entry = new(answer, depth.Needed);
            if (depth.WasCutShort)
            {
                _cutShort[(key, levels)] = entry;
            }
            else
            {
                _complete[key] = entry;
            }
        }

        caller.Need(entry.Needed + 1);
        return entry.Answer;
    }

    private readonly record struct Entry(TAnswer? Answer, int Needed);
}
