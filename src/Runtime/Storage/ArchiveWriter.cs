using System.Globalization;
using System.Text.Json;

namespace UncGen;

/// <summary>Writes the content of an archive: the measurements, then the sources, groups and origins that they refer to by index.</summary>
internal sealed class ArchiveWriter(Utf8JsonWriter json)
{
    /// <summary>The stored names, in the order of <see cref="Distribution"/>.</summary>
    public static readonly string[] DistributionNames = ["normal", "uniform", "triangular", "arcsine"];

    private readonly OrderedDictionary<long, ISourceFamily> _sources = [];
    private readonly OrderedDictionary<long, SourceGroup> _groups = [];
    private readonly OrderedDictionary<Guid, Guid> _origins = [];

    public void Write(IEnumerable<KeyValuePair<string, Measurement>> measurements)
    {
        json.WriteStartObject();
        WriteObjects("measurements", measurements, named => WriteMeasurement(named.Key, named.Value));
        WriteObjects("sources", _sources, source => WriteSource(source.Value.SourceAt(source.Key)));
        WriteObjects("groups", _groups.Values, WriteGroup);
        WriteArray("origins", _origins.Keys, json.WriteStringValue);
        json.WriteEndObject();
    }

    private static int IndexIn<TKey, TValue>(OrderedDictionary<TKey, TValue> table, TKey key, TValue value)
        where TKey : notnull
    {
        table.TryAdd(key, value, out int index);
        return index;
    }

    private void WriteMeasurement(string name, Measurement measurement)
    {
        json.WriteString("name", name);
        WriteEstimate(measurement.Value, measurement.Uncertainty, measurement.Unit);
        var terms = measurement.Deviation.Terms();
        WriteArray("sources", terms, term => json.WriteNumberValue(IndexIn(_sources, term.Id, term.Family)));
        WriteArray("coefficients", terms, term => WriteNumber(term.Coefficient));
    }

    private void WriteSource(Source source)
    {
        var traits = source.Traits;
        if (traits.Group is { } group)
        {
            json.WriteNumber("group", IndexIn(_groups, group.FirstId, group));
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
        json.WriteNumber("origin", IndexIn(_origins, identity.Origin, identity.Origin));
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
            json.WriteNumberValue(number);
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
