using System.Text.Json.Nodes;

namespace UncGen.Tests.Statistics;

/// <summary>Reads the worked examples of the GUM and other guides.</summary>
internal static class WorkedExample
{
    public static JsonNode Named(string name) => JsonNode.Parse(File.ReadAllText(SharedData.PathOf("reference/worked-examples.json")))[name];

    public static double[] Numbers(this JsonNode array) => [.. array.AsArray().Select(number => (double)number)];

    /// <summary>An example's inputs by name, each with its unit, distribution, degrees of freedom and label.</summary>
    public static Dictionary<string, Measurement> Inputs(this JsonNode example) => example["inputs"].AsArray().ToDictionary(input => (string)input["name"], input =>
    {
        var sigma = (string)input["distribution"] switch
        {
            "rectangular" => Sigma.Uniform((double)input["half_width"]),
            "triangular" => Sigma.Triangular((double)input["half_width"]),
            "arcsine" => Sigma.Arcsine((double)input["half_width"]),
            _ => Sigma.Normal((double)input["u"]),
        };
        return new Measurement((double)input["value"], input["dof"] is { } dof ? sigma.WithDegreesOfFreedom((double)dof) : sigma, (string)input["unit"], (string)input["name"]);
    });

    /// <summary>Asserts the value, σ and, where they are given, the degrees of freedom.</summary>
    public static void Matches(this JsonNode expected, Measurement actual)
    {
        Close.To((double)expected["value"], actual.Value, 1e-10);
        Close.To((double)expected["u"], actual.Uncertainty, 1e-10);
        Close.To((double?)expected["dof"] ?? double.PositiveInfinity, actual.DegreesOfFreedom, 1e-10);
    }
}
