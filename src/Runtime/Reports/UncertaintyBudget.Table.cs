using UncGen.Units;

namespace UncGen;

public sealed partial class UncertaintyBudget
{
    /// <summary>
    /// The budget as EA-4/02 lays it out for a certificate: quantity, estimate, standard uncertainty, distribution, sensitivity,
    /// signed contribution and degrees of freedom. The inputs are in the order in which they were made, and the result is last.
    /// </summary>
    /// <param name="format">
    /// How the uncertainties are rounded: G, F, or E for SI prefixes, as for a <see cref="Measurement"/>. They have two figures unless
    /// it gives its own number.
    /// </param>
    /// <param name="result">The name of the last row.</param>
    /// <exception cref="FormatException">The format is not one of those.</exception>
    public ResultTable ToTable(string? format = null, string result = "Result")
    {
        ArgumentNullException.ThrowIfNull(result);
        if (!MeasurementFormat.TryParse(format, out var parsed, out _) || parsed.Letter is not ('G' or 'E' or 'F'))
        {
            throw new FormatException(
                $"{TextScanner.Quote(format!)} is not a format for a budget, whose values and uncertainties have columns of their own. " +
                "Write G, E (SI prefix) or F, as in G3, E2up or F4.");
        }

        return new CertificateBudget(InOrderMade(), Result, result, parsed.OrDigits(2)).ToTable();
    }
}
