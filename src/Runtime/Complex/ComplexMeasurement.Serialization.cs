using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json.Serialization;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;
using UncGen.CompilerServices;

namespace UncGen;

[JsonConverter(typeof(ComplexJsonConverter))]
[TypeConverter(typeof(StoredTextConverter))]
public readonly partial struct ComplexMeasurement : IStoredAsText, IXmlSerializable
{
    /// <summary>Not for your code. Its setter throws, to stop a library that would fill this value property by property.</summary>
    [Browsable(false)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public BindingGuard BindingGuard
    {
        get => default;
        set => throw BindingGuard.Refusal(nameof(ComplexMeasurement));
    }

    string IStoredAsText.ToText(IFormatProvider? culture) => ToString("R", culture);

    object IStoredAsText.FromText(string text, IFormatProvider? culture) => Parse(text, culture);

    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.WriteXml(XmlWriter writer) => StoredXml.Write(writer, this);

    void IXmlSerializable.ReadXml(XmlReader reader) => StoredXml.Read(reader, in this);
}
