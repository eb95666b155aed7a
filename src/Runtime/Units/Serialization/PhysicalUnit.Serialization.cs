using System.ComponentModel;
using System.Diagnostics;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;
using UncGen.CompilerServices;

namespace UncGen;

[TypeConverter(typeof(StoredTextConverter))]
public sealed partial class PhysicalUnit : IStoredAsText, IXmlSerializable
{
    /// <summary>A blank unit, which an XML serializer makes and then has read itself.</summary>
    private PhysicalUnit() => Spec = null!;

    /// <summary>Not for your code: call <see cref="ToString()"/>. Its setter throws.</summary>
    /// <remarks>
    /// Without <c>AddMeasurements</c>, CsvHelper takes any class that has a parameterless constructor apart into its properties.
    /// This one gives it a column for the unit, which it would otherwise leave out.
    /// </remarks>
    [Browsable(false)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public string Unit
    {
        get => Spec.Symbol;
        set => throw BindingGuard.Refusal(nameof(PhysicalUnit));
    }

    // Serializers take an empty text for null, so the unit of a pure number is stored as 1.
    string IStoredAsText.ToText(IFormatProvider? culture) => Spec.Symbol == "" ? "1" : Spec.Symbol;

    object IStoredAsText.FromText(string text, IFormatProvider? culture) => ParseStored(text);

    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.WriteXml(XmlWriter writer) => StoredXml.Write(writer, this);

    void IXmlSerializable.ReadXml(XmlReader reader)
    {
        if (Spec is not null)
        {
            throw new InvalidOperationException($"Cannot read XML into the unit '{this}', which is shared. Let a serializer make one.");
        }

        var read = (PhysicalUnit)StoredXml.ReadElement(reader, this);
        Spec = read.Spec;
        Number = read.Number;
        ScalesFreely = read.ScalesFreely;
    }
}
