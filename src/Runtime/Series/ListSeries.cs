namespace UncGen;

/// <summary>
/// A copy of a plain list of measurements. Row i deviates by <c>nodes[i] × scales[i]</c>; both arrays are empty where all rows are
/// exact.
/// </summary>
internal sealed class ListSeries : Series
{
    private readonly double[] _values;
    private readonly NodeSlot[] _nodes;
    private readonly double[] _scales;
    private readonly Layout _layout;
    private double[]? _uncertainties;
    private double[]? _randomUncertainties;

    private ListSeries(PhysicalUnit unit, double[] values, NodeSlot[] nodes, double[] scales, Layout layout)
    {
        Unit = unit;
        _values = values;
        _nodes = nodes;
        _scales = scales;
        _layout = layout;
    }

    public override PhysicalUnit Unit { get; }

    public override ReadOnlySpan<double> Values => _values;

    public override ReadOnlySpan<double> Uncertainties => AllUncertainties;

    public override ReadOnlySpan<double> RandomUncertainties => AllRandomUncertainties;

    public override bool IsExact => _nodes.Length == 0 || base.IsExact;

    // A single source has the norm one, so its row's σ is the scale.
    private double[] AllUncertainties => _layout is { IsOneSourceEach: true, HasNegative: false, Width: > 0 }
        ? _scales
        : _uncertainties ??= EachRow(row => row.StandardDeviation);

    private double[] AllRandomUncertainties => _layout is { IsOneSourceEach: true, HasSystematic: false }
        ? AllUncertainties
        : _randomUncertainties ??= EachRow(row => row.StandardDeviationOf(systematic: false));

    public override Measurement this[int row] => new(_values[row], DeviationAt(row), Unit);

    public static ListSeries Read<T>(ReadOnlySpan<T> items, string? name)
        where T : IMeasured<T>
    {
        var unit = MeasuredType<T>.DeclaredUnit ?? (items.IsEmpty ? PhysicalUnit.One : items[0].Unit);
        double[] values = LargeArrays.AllocateUninitialized(items.Length);
        double[] scales = [];
        NodeSlot[] nodes = [];
        var layout = new Layout();
        for (int i = 0; i < items.Length; i++)
        {
            var item = items[i].ToMeasurement();
            if (!ReferenceEquals(item.Unit, unit))
            {
                item = Converted(item, unit, i, name);
            }

            values[i] = item.Value;
            if (!item.Deviation.IsZero)
            {
                if (nodes.Length == 0)
                {
                    nodes = new NodeSlot[items.Length];
                    scales = new double[items.Length];
                }

                nodes[i].Node = item.Deviation.Node;
                scales[i] = item.Deviation.Scale;
                layout.Include(item.Deviation);
            }
        }

        return new(unit, values, nodes, scales, layout);
    }

    public override Deviation WeightedSum(double[] weights)
    {
        if (_layout is { IsOneSourceEach: true, Width: > Deviation.FewTerms })
        {
            double sigma = Vectors.NormOfProducts(weights, _scales);
            return DeferredSum.Of(sigma, _layout.FirstId, _layout.LastId, _layout.Width, () => AddUp(weights));
        }

        return AddUp(weights);
    }

    public override RowSources Sources(SourceKinds kinds = SourceKinds.All)
    {
        if (!_layout.IsOneSourceEach)
        {
            return ListSources.Of([.. Enumerable.Range(0, Count).Select(DeviationAt)], kinds);
        }

        double[] own = kinds == SourceKinds.Random ? AllRandomUncertainties : AllUncertainties;
        return new(own, []) { Inputs = InputsOfRowsWithSigma(own), HasFollowingSigma = _layout.HasFollowingSigma };
    }

    /// <summary>Only where each row is one source.</summary>
    private IEnumerable<OwnInput> InputsOfRowsWithSigma(double[] sigmas)
    {
        for (int row = 0; row < sigmas.Length; row++)
        {
            if (sigmas[row] != 0)
            {
                yield return OwnInput.Of(row, (Source)_nodes[row].Node!, _scales[row]);
            }
        }
    }

    private static Measurement Converted(Measurement item, PhysicalUnit unit, int index, string? name)
    {
        try
        {
            return item.In(unit);
        }
        catch (UnitMismatchException mismatch)
        {
            throw new UnitMismatchException($"The item at index {index} of {name} does not fit the first. {mismatch.Message}");
        }
    }

    private Deviation DeviationAt(int row) => _nodes.Length == 0 ? default : new(_nodes[row].Node, _scales[row]);

    private double[] EachRow(Func<Deviation, double> select)
    {
        var results = new double[Count];
        for (int i = 0; i < _nodes.Length; i++)
        {
            results[i] = select(DeviationAt(i));
        }

        return results;
    }

    private Deviation AddUp(double[] weights)
    {
        // In a short list a wide item is linked, as + does it. Listing its terms would make a loop over such lists quadratic.
        bool isShort = Count <= Deviation.FewTerms;
        var sweep = new Sweep();
        Deviation linked = default;
        for (int i = 0; i < _nodes.Length; i++)
        {
            var item = DeviationAt(i) * weights[i];
            if (isShort && item.IsWide)
            {
                linked += item;
            }
            else
            {
                sweep.Add(item);
            }
        }

        return linked + Deviation.Of(sweep.Finish());
    }

    /// <summary>Storing into an array of structs avoids the type check that an array of references makes at each store.</summary>
    private struct NodeSlot
    {
        public Node? Node;
    }

    /// <summary>Notices, while rows are read, the usual list: values that were measured one after the other.</summary>
    private struct Layout()
    {
        /// <summary>Each row is exact, or is one ungrouped source of its own.</summary>
        public bool IsOneSourceEach { get; private set; } = true;

        public bool HasSystematic { get; private set; }

        public bool HasNegative { get; private set; }

        public bool HasFollowingSigma { get; private set; }

        public long FirstId { get; private set; }

        public long LastId { get; private set; }

        public int Width { get; private set; }

        public void Include(Deviation row)
        {
            if (row is { Node: Source { IsAlone: true } source } && source.Id > LastId)
            {
                FirstId = Width == 0 ? source.Id : FirstId;
                LastId = source.Id;
                Width++;
                HasNegative |= row.Scale < 0;
                var traits = source.Traits;
                HasSystematic |= traits.IsSystematic;
                HasFollowingSigma |= traits.Form != SigmaForm.Absolute;
            }
            else
            {
                IsOneSourceEach = false;
            }
        }
    }
}
