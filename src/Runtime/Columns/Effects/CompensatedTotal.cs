namespace UncGen;

/// <summary>A running total that carries its rounding error along (Neumaier), so that a million terms lose no digits.</summary>
internal struct CompensatedTotal
{
    private double _sum;
    private double _error;

    public readonly double Value => double.IsFinite(_sum) ? _sum + _error : _sum;

    public void Add(double term)
    {
        double sum = _sum + term;
        _error += Math.Abs(_sum) >= Math.Abs(term) ? _sum - sum + term : term - sum + _sum;
        _sum = sum;
    }
}
