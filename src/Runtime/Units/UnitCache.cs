using System.Collections;
using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using UncGen.Units;

namespace UncGen;

/// <summary>Remembers units, their text and their rules, so that arithmetic works each out once. No result depends on it.</summary>
internal static class UnitCache
{
    /// <summary>Past this many entries a table starts again, so that a stream of ever new unit text cannot fill the memory.</summary>
    private const int MaxEntries = 4096;

    private const int RecentTextCount = 64;

    private static readonly ConcurrentDictionary<UnitSpec, PhysicalUnit> SharedUnits = new();
    private static readonly ConcurrentDictionary<(UnitOperation, UnitSpec, UnitSpec, double), UnitRule> Rules = new();
    private static readonly Spelling?[] RecentText = new Spelling?[RecentTextCount];
    private static int s_unitCount;
    private static int s_ruleCount;

    public static PhysicalUnit UnitOf(UnitSpec spec) =>
        SharedUnits.GetOrAdd(spec, static key => new PhysicalUnit(key, CountEntry(SharedUnits, ref s_unitCount)));

    /// <summary>The unit that the text stands for by itself; null where it is none.</summary>
    public static PhysicalUnit? Find(string text)
    {
        // The length and the two end characters are enough of a hash for the few units that one program spells out.
        int hash = text.Length == 0 ? 0 : text.Length * 11 + text[0] * 5 + text[^1];
        ref var recent = ref RecentText[hash & (RecentTextCount - 1)];
        var spelling = recent;
        if (spelling?.Text != text)
        {
            recent = spelling = new(text, UnitParser.Parse(text).Unit is { } unit ? UnitOf(unit) : null);
        }

        return spelling.Unit;
    }

    /// <exception cref="UnitMismatchException">The operation is not valid for these units.</exception>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static UnitRule RuleFor(UnitOperation operation, PhysicalUnit left, PhysicalUnit right, double argument)
    {
        var key = (operation, left.Spec, right.Spec, argument);
        if (!Rules.TryGetValue(key, out var rule) || !ReferenceEquals(rule.Other, right))
        {
            rule = new UnitRule(operation, left, right, argument);
            CountEntry(Rules, ref s_ruleCount);
            Rules[key] = rule;
        }

        return rule;
    }

    /// <summary>Counts a new entry of a table, empties the table where it is full, and returns the entry's number.</summary>
    private static int CountEntry(IDictionary table, ref int count)
    {
        int number = Interlocked.Increment(ref count);
        if (number % MaxEntries == 0)
        {
            table.Clear();
        }

        return number;
    }

    private sealed record Spelling(string Text, PhysicalUnit? Unit);
}
