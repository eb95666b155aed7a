namespace UncGen.Analyzers.Inference;

/// <summary>The facts of the members of a tuple, a record or another object, by name. A member with no fact is left out.</summary>
internal sealed class Parts : IEquatable<Parts>
{
    private readonly Dictionary<string, Fact> _facts;

    private Parts(Dictionary<string, Fact> facts) => _facts = facts;

    public IEnumerable<(string Name, Fact Fact)> All => _facts.Select(pair => (pair.Key, pair.Value));

    public Fact this[string name] => _facts.TryGetValue(name, out var fact) ? fact : Fact.Unknown;

    /// <summary>Null if no member has a unit or is exact. A later entry replaces an earlier one of the same name.</summary>
    public static Parts? Of(IEnumerable<(string Name, Fact Fact)> members)
    {
        var facts = new Dictionary<string, Fact>();
        foreach (var (name, fact) in members)
        {
            facts.Remove(name);
            if (fact.SaysAnythingOfUnits || fact.Exactness == Exactness.Exact)
            {
                facts[name] = fact;
            }
        }

        return facts.Count == 0 ? null : new(facts);
    }

    public static Parts? Join(Parts? x, Parts? y) =>
        x is null || y is null ? null : Of(x.All.Select(part => (part.Name, part.Fact.Join(y[part.Name]))));

    public bool Equals(Parts? other) =>
        other is not null && _facts.Count == other._facts.Count && _facts.All(pair => pair.Value.Equals(other[pair.Key]));

    public override bool Equals(object? other) => Equals(other as Parts);

    public override int GetHashCode() => _facts.Aggregate(0, (hash, pair) => hash ^ (pair.Key, pair.Value).GetHashCode());
}
