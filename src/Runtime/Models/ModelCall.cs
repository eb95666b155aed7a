using UncGen.CompilerServices;

namespace UncGen;

/// <summary>One call of a model on columns: its inputs, and the user's own method, which says what each row is.</summary>
internal sealed class ModelCall
{
    private readonly Func<Measurement[], Measurement> _method;

    public ModelCall(ModelInput[] inputs, Func<Measurement[], Measurement> method)
    {
        Inputs = inputs;
        _method = method;
        var first = Array.Find(inputs, input => input.Column is not null)
            ?? throw new ArgumentException("At least one argument must be a column. Call the model's own method for single values.");
        Count = first.Column!.Count;
        if (Array.Find(inputs, input => input.Column is { } column && column.Count != Count) is { } other)
        {
            throw new ArgumentException(
                $"Columns must be of equal length, but {first.Name} has {Count} rows and {other.Name} has {other.Column!.Count}.",
                other.Name);
        }

        Effects = [.. inputs.SelectMany(input => input.Effects).Distinct()];
    }

    public ModelInput[] Inputs { get; }

    public int Count { get; }

    /// <summary>Those of all inputs, each once.</summary>
    public Effect[] Effects { get; }

    public Measurement this[int row] => _method(Array.ConvertAll(Inputs, input => input[row]));

    /// <summary>No source can reach two inputs, so their σ is all that the result's σ needs.</summary>
    public bool HasIndependentInputs()
    {
        List<Extent> ofEarlierInputs = [];
        foreach (var input in Inputs)
        {
            var extents = Array.ConvertAll(input.Effects, effect => effect.Extent);
            if (extents.Any(extent => ofEarlierInputs.Exists(earlier => earlier.Overlaps(extent))))
            {
                return false;
            }

            ofEarlierInputs.AddRange(extents);
        }

        return true;
    }

    /// <summary>For each uncertain input, a change of its σ in that input and of zero in the others.</summary>
    public RowNumbers[][] ChangesByInput()
    {
        var uncertain = Array.FindAll(Inputs, input => input.Effects.Length > 0);
        return Array.ConvertAll(uncertain, moved => Array.ConvertAll(Inputs, input => input == moved ? input.Sigmas : default));
    }

    /// <summary>For each of <see cref="Effects"/>, how far it moves each input.</summary>
    public RowNumbers[][] ChangesByEffect()
    {
        var parts = Array.ConvertAll(Inputs, input => input.Parts.ToDictionary(part => part.Effect, part => part.Coefficients));
        return Array.ConvertAll(Effects, effect => Array.ConvertAll(parts, input => input.GetValueOrDefault(effect)));
    }

    public StoredColumn RowByRow(PhysicalUnit? unit) => StoredColumn.FromRows(Count, row => this[row], unit);
}
