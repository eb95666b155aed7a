namespace UncGen;

/// <summary>
/// A user's function of one measurement, called on plain numbers in one unit. Its results are all put into the unit of the first.
/// </summary>
internal sealed class UserFunction(Func<Measurement, Measurement> function, PhysicalUnit xUnit)
{
    private PhysicalUnit? _yUnit;

    /// <summary>Known once the function has been called.</summary>
    public PhysicalUnit YUnit => _yUnit!;

    /// <summary>The result for an exact x. Its deviation is that of the measurements which the function captures.</summary>
    /// <exception cref="ArgumentException">It is NaN.</exception>
    public Measurement At(double x)
    {
        var y = Call(x, default);
        return double.IsNaN(y.Value) ? throw new ArgumentException($"The function is NaN at x = {Describe(x)}.", nameof(function)) : y;
    }

    /// <summary>The value alone, which may be NaN.</summary>
    public double ValueAt(double x) => Call(x, default).Value;

    /// <summary>The derivative that the function's own arithmetic gives. It lacks any part that went through a <c>Value</c>.</summary>
    public double SlopeAt(double x)
    {
        var probe = new Source(Source.ReserveIds(1), x, 1, xUnit, SourceTraits.Plain);
        var terms = Call(x, new Deviation(probe, 1)).Deviation.Terms();
        int index = Terms.IndexOf(terms, probe.Id);
        return index < 0 ? 0 : terms[index].Coefficient;
    }

    /// <summary>A measurement that is made inside the function is a new source at each call, so its σ would average away.</summary>
    public void RequireSameSourcesAtEachCall(double x)
    {
        if ((At(x).Deviation - At(x).Deviation).StandardDeviation > 0)
        {
            throw new ArgumentException(
                "The function makes a new measurement at each call, so its calls do not share that error. " +
                "Make the measurement once, outside the function.",
                nameof(function));
        }
    }

    public string Describe(double x) => $"{NumberText.ToFigures(x, 6, null)} {xUnit}".TrimEnd();

    private Measurement Call(double x, Deviation deviation)
    {
        var y = function(new(x, deviation, xUnit));
        return y.In(_yUnit ??= y.Unit);
    }
}
