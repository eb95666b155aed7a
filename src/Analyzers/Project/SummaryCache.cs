using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Project;

/// <summary>Remembers the answer to each question about another member's code. Thread-safe.</summary>
/// <remarks>
/// An answer depends only on the question and on the levels of calls that are left, never on which member was analysed first.
/// So an answer that was cut short serves only the same number of levels, and a complete one serves only callers with enough of them.
/// </remarks>
internal sealed class SummaryCache
{
    private readonly ConcurrentDictionary<Key, Entry> _complete = new();
    private readonly ConcurrentDictionary<(Key Key, int Levels), Entry> _cutShort = new();

    /// <param name="member">The member that is asked about.</param>
    /// <param name="question">With the type of the answer, it tells this question from others about the member. Compared by value.</param>
    /// <param name="caller">How far the asker may follow calls.</param>
    /// <param name="analyse">Works out the answer, following calls no further than it is told.</param>
    /// <param name="atLimit">The answer if the caller has no level left.</param>
    public TAnswer? Get<TAnswer>(
        ISymbol member, object question, CallDepth caller, Func<CallDepth, TAnswer?> analyse, TAnswer? atLimit = null)
        where TAnswer : class
    {
        int levels = caller.Allowed - 1;
        if (levels < 0)
        {
            caller.Need(1);
            return atLimit;
        }

        var key = new Key(member, question, typeof(TAnswer));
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
        return (TAnswer?)entry.Answer;
    }

    private readonly record struct Key(ISymbol Member, object Question, Type Answer)
    {
        public bool Equals(Key other) => Answer == other.Answer && Member.IsSameAs(other.Member) && Question.Equals(other.Question);

        public override int GetHashCode() => (SymbolEqualityComparer.Default.GetHashCode(Member) * 31) + Question.GetHashCode();
    }

    private readonly record struct Entry(object? Answer, int Needed);
}
