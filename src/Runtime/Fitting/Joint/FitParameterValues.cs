namespace UncGen;

/// <summary>The parameters as a model of a <see cref="FitProblem"/> is given them: the <c>p</c> of <c>p[tau]</c>.</summary>
public readonly struct FitParameterValues
{
    private readonly ParameterIndex _index;
    private readonly Measurement[] _values;

    /// <summary>Notes which parameters the model reads.</summary>
    private readonly bool[] _used;

    internal FitParameterValues(ParameterIndex index, Measurement[] values, bool[] used)
    {
        _index = index;
        _values = values;
        _used = used;
    }

    /// <summary>The value that is being tried for a parameter, in the unit of its start.</summary>
    /// <exception cref="ArgumentException">The parameter is not one of the problem's.</exception>
    public Measurement this[FitParameter parameter]
    {
        get
        {
            int k = _index.IndexOf(parameter);
            _used[k] = true;
            return _values[k];
        }
    }
}
