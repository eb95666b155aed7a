using System.ComponentModel;
using System.Diagnostics;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;
using UncGen.CompilerServices;

namespace UncGen;

// A sigma has no stored form. Without these members, serializers would write nothing of it and read it as zero.
[TypeConverter(typeof(StoredTextConverter))]
public readonly partial struct Sigma : IStoredAsText, IXmlSerializable
{
    /// <summary>Not for your code. Its setter throws, to stop a library that would fill this value property by property.</summary>
    [Browsable(false)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public BindingGuard BindingGuard
    {
        get => default;
        set => throw BindingGuard.Refusal(nameof(Sigma));
    }

    string IStoredAsText.ToText(IFormatProvider? culture) => throw NotStored();

    object IStoredAsText.FromText(string text, IFormatProvider? culture) => throw NotStored();

    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.WriteXml(XmlWriter writer) => throw NotStored();

    void IXmlSerializable.ReadXml(XmlReader reader) => throw NotStored();

    private static NotSupportedException NotStored() =>
        new("A Sigma has no stored form. Store the number that it is made from, such as the half-width for Sigma.Uniform.");
}
