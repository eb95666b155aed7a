using System.Globalization;
using System.Text.Json;

namespace UncGen;

/// <summary>Writes the content of an archive: the measurements, then the sources, groups and origins that they refer to by index.</summary>
internal sealed class ArchiveWriter(Utf8JsonWriter json)
{
    /// <summary>The stored names, in the order of <see cref="Distribution"/>.</summary>
    public static readonly string[] DistributionNames = ["normal", "uniform", "triangular", "arcsine"];

    private readonly NumberedTable<long, ISourceFamily> _sources = new();
    private readonly NumberedTable<long, SourceGroup> _groups = new();
    private readonly NumberedTable<Guid, Guid> _origins = new();

    public void Write(IEnumerable<KeyValuePair<string, Measurement>> measurements)
    {
        json.WriteStartObject();
        WriteObjects("measurements", measurements, named => WriteMeasurement(named.Key, named.Value));
        WriteObjects("sources", _sources.Entries, source => WriteSource(source.Value.SourceAt(source.Key)));
        WriteObjects("groups", _groups.Entries, group => WriteGroup(group.Value));
        WriteArray("origins", _origins.Entries, origin => json.WriteStringValue(origin.Key));
        json.WriteEndObject();
    }

    private void WriteMeasurement(string name, Measurement measurement)
    {
        json.WriteString("name", name);
        WriteEstimate(measurement.Value, measurement.Uncertainty, measurement.Unit);
        var terms = measurement.Deviation.Terms();
        WriteArray("sources", terms, term => json.WriteNumberValue(_sources.IndexOf(term.Id, term.Family)));
        WriteArray("coefficients", terms, term => WriteNumber(term.Coefficient));
    }

    private void WriteSource(Source source)
    {
        var traits = source.Traits;
        if (traits.Group is { } group)
        {
            json.WriteNumber("group", _groups.IndexOf(group.FirstId, group));
            json.WriteNumber("member", source.Id - group.FirstId);
        }
        else
        {
            WriteIdentity(source.Id);
        }

        if (traits.Label is not null)
        {
            json.WriteString("label", traits.Label);
        }

        WriteEstimate(source.Value, source.Uncertainty, source.Unit);
        json.WriteString("kind", traits.IsSystematic ? "systematic" : "random");
        json.WriteString("distribution", DistributionNames[(int)traits.Distribution]);
        json.WritePropertyName("degreesOfFreedom");
        WriteNumber(traits.DegreesOfFreedom);
    }

    private void WriteGroup(SourceGroup group)
    {
        WriteIdentity(group.FirstId);
        json.WriteNumber("count", group.Count);
        if (group.Factor is { } factor)
        {
            WriteArray("factor", factor.Cast<double>(), WriteNumber);
        }
    }

    private void WriteIdentity(long id)
    {
        var identity = SourceIdentity.Of(id);
        json.WriteNumber("origin", _origins.IndexOf(identity.Origin, identity.Origin));
        json.WriteNumber("number", identity.Number);
    }

    private void WriteEstimate(double value, double uncertainty, PhysicalUnit unit)
    {
        json.WritePropertyName("value");
        WriteNumber(value);
        json.WritePropertyName("uncertainty");
        WriteNumber(uncertainty);
        json.WriteString("unit", unit.ToString());
    }

    private void WriteNumber(double number)
    {
        if (double.IsFinite(number))
        {
            JsonNumber.Write(json, number);
        }
        else
        {
            json.WriteStringValue(number.ToString(CultureInfo.InvariantCulture));
        }
    }

    private void WriteObjects<T>(string name, IEnumerable<T> items, Action<T> writeProperties) => WriteArray(name, items, item =>
    {
        json.WriteStartObject();
        writeProperties(item);
        json.WriteEndObject();
    });

    private void WriteArray<T>(string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            write(item);
            ArchiveFile.CheckSize(json);
        }

        json.WriteEndArray();
    }
}
