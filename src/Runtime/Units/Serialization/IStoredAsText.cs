using System.ComponentModel;

namespace UncGen.CompilerServices;

/// <summary>A value that serializers and editors handle as one piece of text. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IStoredAsText
{
    /// <summary>The value with every digit.</summary>
    /// <param name="culture">The culture of the numbers; null for the current one.</param>
    string ToText(IFormatProvider? culture);

    /// <summary>Reads a value of this type. It does not depend on the instance.</summary>
    /// <param name="text">The text.</param>
    /// <param name="culture">The culture of the numbers; null takes a decimal point, and also the current culture's separator.</param>
    /// <exception cref="FormatException">The text is no such value.</exception>
    object FromText(string text, IFormatProvider? culture);
}
