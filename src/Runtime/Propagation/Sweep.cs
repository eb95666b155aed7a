using System.Runtime.InteropServices;

namespace UncGen;

/// <summary>
/// Adds up any number of weighted nodes in one reverse pass. Links are opened from the greatest backlog down, so each has
/// all its weight before it is opened, and a shared subexpression is visited once. Nothing recurses.
/// </summary>
internal sealed class Sweep
{
    private readonly List<Term> _terms = [];
    private readonly PriorityQueue<(Link Link, double Weight), int> _links = new();
    private readonly Dictionary<Node, double> _lists = [];

    public static Term[] Of(Node left, double leftWeight, Node right, double rightWeight)
    {
        var sweep = new Sweep();
        sweep.Add(left, leftWeight);
        sweep.Add(right, rightWeight);
        return sweep.Finish();
    }

    public void Add(Deviation deviation)
    {
        if (!deviation.IsZero)
        {
            Add(deviation.Node!, deviation.Scale);
        }
    }

    public void Add(Term term) => _terms.Add(term);

    /// <summary>The sum, in order of id. A sweep is finished once.</summary>
    public Term[] Finish()
    {
        while (_links.TryDequeue(out var entry, out int priority))
        {
            if (NextIsAt(priority))
            {
                OpenLevel(entry, priority);
            }
            else
            {
                Open(entry.Link, entry.Weight);
            }
        }

        foreach (var (node, weight) in _lists.Where(list => list.Value != 0))
        {
            var items = node.Flatten().Items;
            _terms.EnsureCapacity(_terms.Count + items.Length);
            foreach (var term in items)
            {
                _terms.Add(term with { Coefficient = term.Coefficient * weight });
            }
        }

        return TermSort.Collect(CollectionsMarshal.AsSpan(_terms));
    }

    private static void Accumulate<TNode>(Dictionary<TNode, double> weights, TNode node, double weight)
        where TNode : Node
    {
        weights.TryGetValue(node, out double total);
        weights[node] = Terms.AddCoefficients(total, weight);
    }

    private void Add(Node node, double weight)
    {
        if (node is Source source)
        {
            _terms.Add(new(source.Id, source, weight));
        }
        else if (node is Pair pair)
        {
            // Falling ids, like the rest of a chain that is opened from its end.
            _terms.Add(pair.Second with { Coefficient = pair.Second.Coefficient * weight });
            _terms.Add(pair.First with { Coefficient = pair.First.Coefficient * weight });
        }
        else if (node is Link link && link.IsUnresolved)
        {
            _links.Enqueue((link, weight), -link.Backlog);
        }
        else
        {
            Accumulate(_lists, node, weight);
        }
    }

    private bool NextIsAt(int priority) => _links.TryPeek(out _, out int next) && next == priority;

    /// <summary>Opens all waiting links of one backlog. A link that was reached by several paths is opened once.</summary>
    private void OpenLevel((Link Link, double Weight) first, int priority)
    {
        var level = new Dictionary<Link, double> { [first.Link] = first.Weight };
        while (NextIsAt(priority))
        {
            var (link, weight) = _links.Dequeue();
            Accumulate(level, link, weight);
        }

        foreach (var (link, weight) in level)
        {
            Open(link, weight);
        }
    }

    private void Open(Link link, double weight)
    {
        while (weight != 0)
        {
            if (!link.TryGetOperands(out var left, out var right))
            {
                Accumulate(_lists, link, weight);
                return;
            }

            Add(right, weight * link.RightWeight);
            weight *= link.LeftWeight;

            // With no other link waiting, the left operand has all its weight. A plain chain is opened without the queue.
            if (_links.Count > 0 || left is not Link next)
            {
                Add(left, weight);
                return;
            }

            link = next;
        }
    }
}
