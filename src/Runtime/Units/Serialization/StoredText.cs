using System.Globalization;
using UncGen.CompilerServices;

namespace UncGen;

/// <summary>The text that a value is stored as: format R in the invariant culture.</summary>
internal static class StoredText
{
    /// <summary>The value's text. One that would not read back, as with an infinite σ, is refused before it reaches a file.</summary>
    /// <exception cref="NotSupportedException">The text would not read back as this value.</exception>
    public static string Of(IStoredAsText value)
    {
        string text = value.ToText(CultureInfo.InvariantCulture);
        object readBack;
        try
        {
            readBack = value.FromText(text, CultureInfo.InvariantCulture);
        }
        catch (Exception cause) when (cause is FormatException or UnitMismatchException)
        {
            throw new NotSupportedException($"Cannot store {text}, since it could not be read back. {cause.Message}", cause);
        }

        if (!value.Equals(readBack))
        {
            throw new NotSupportedException($"Cannot store {text}, since it would be read back as {readBack}.");
        }

        return text;
    }
}
