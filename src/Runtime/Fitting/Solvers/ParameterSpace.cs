namespace UncGen;

/// <summary>Where the search for β starts, how far it may go, and what messages call each parameter.</summary>
/// <param name="Start">Within the bounds.</param>
/// <param name="Lower">−∞ for no bound.</param>
/// <param name="Upper">+∞ for no bound.</param>
/// <param name="Names">Null where the parameters are known by their indices.</param>
internal sealed record ParameterSpace(double[] Start, double[] Lower, double[] Upper, IReadOnlyList<string>? Names)
{
    public static ParameterSpace Unbounded(double[] start) => new(
        start,
        Array.ConvertAll(start, _ => double.NegativeInfinity),
        Array.ConvertAll(start, _ => double.PositiveInfinity),
        Names: null);

    public string Describe(int k) => Names is null ? $"the parameter at index {k}" : $"the parameter '{Names[k]}'";

    public bool Allows(int k, double value) => !(value < Lower[k] || value > Upper[k]);

    public bool Allows(double[] beta) => Enumerable.Range(0, beta.Length).All(k => Allows(k, beta[k]));
}
