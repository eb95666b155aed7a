namespace UncGen;

// Grids and F# order values through the IComparable that is not generic.
public readonly partial struct Measurement : IComparable
{
    int IComparable.CompareTo(object? obj) => obj switch
    {
        null => 1,
        IMeasured other => CompareTo(other.ToMeasurement()),
        _ => throw new ArgumentException($"A measurement cannot be compared with a {obj.GetType().Name}.", nameof(obj)),
    };
}

public readonly partial struct SignificantNumber : IComparable
{
    int IComparable.CompareTo(object? obj) => obj switch
    {
        null => 1,
        SignificantNumber other => Value.CompareTo(other.Value),
        _ => throw new ArgumentException($"A significant number cannot be compared with a {obj.GetType().Name}.", nameof(obj)),
    };
}
