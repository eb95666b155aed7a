using System.ComponentModel;
using System.Globalization;

namespace UncGen.CompilerServices;

/// <summary>
/// Converts a value to and from its text, for configuration, Newtonsoft.Json, grids and editors. For generated code only.
/// </summary>
/// <remarks>
/// It is not generic because <see cref="TypeDescriptor"/> finds a converter by its name, and cannot resolve a name that holds a type
/// of a plug-in.
/// </remarks>
/// <param name="type">The type to convert, which implements <see cref="IStoredAsText"/>.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StoredTextConverter(Type type) : TypeConverter
{
    private readonly IStoredAsText _blank = (IStoredAsText)BlankInstance.Of(Nullable.GetUnderlyingType(type) ?? type);

    /// <inheritdoc/>
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) => sourceType == typeof(string);

    /// <inheritdoc/>
    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        value is string text ? _blank.FromText(text, culture) : throw GetConvertFromException(value);

    /// <inheritdoc/>
    public override object? ConvertTo(ITypeDescriptorContext? context, CultureInfo? culture, object? value, Type destinationType)
    {
        if (destinationType != typeof(string) || value is not IStoredAsText stored)
        {
            return base.ConvertTo(context, culture, value, destinationType);
        }

        // Serializers ask for the invariant culture. A grid asks for its user's, and must be able to show any value.
        return ReferenceEquals(culture, CultureInfo.InvariantCulture) ? StoredText.Of(stored) : stored.ToText(culture);
    }
}
