using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Xml;

namespace UncGen.CompilerServices;

/// <summary>A value as the text of one XML element. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class StoredXml
{
    /// <summary>Writes the content of the element, which the serializer has opened.</summary>
    public static void Write(XmlWriter writer, IStoredAsText value) => writer.WriteString(StoredText.Of(value));

    /// <summary>Reads an element into a readonly struct. XML serializers make a blank value, and have it fill itself.</summary>
    public static void Read<T>(XmlReader reader, in T blank)
        where T : struct, IStoredAsText => Unsafe.AsRef(in blank) = (T)ReadElement(reader, blank);

    internal static object ReadElement(XmlReader reader, IStoredAsText blank)
    {
        reader.MoveToContent();
        string name = reader.LocalName;
        string text = reader.ReadElementContentAsString().Trim();
        if (text.Length == 0)
        {
            throw new FormatException($"Cannot read {blank.GetType().Name} from XML: the element <{name}> is empty.");
        }

        return blank.FromText(text, CultureInfo.InvariantCulture);
    }
}
