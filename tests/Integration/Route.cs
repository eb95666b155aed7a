using System.Globalization;
using System.Runtime.Serialization;
using System.Runtime.Serialization.Json;
using System.Text;
using System.Xml;
using System.Xml.Serialization;
using CsvHelper;
using Newtonsoft.Json;
using UncGen.Lab;

namespace UncGen.Tests.Integration;

/// <summary>One library's way to write an object with one property, and to read it.</summary>
public enum Route
{
    Newtonsoft,
    XmlSerializer,
    DataContract,
    DataContractJson,
    CsvHelper,
}

internal static class Routes
{
    public static T RoundTrip<T>(this Route route, T item) => route.Read<T>(route.Write(item));

    public static string Write<T>(this Route route, T item)
    {
        var box = new Box<T> { Item = item };
        var text = new StringWriter();
        switch (route)
        {
            case Route.Newtonsoft:
                return JsonConvert.SerializeObject(box);

            case Route.XmlSerializer:
                new XmlSerializer(typeof(Box<T>)).Serialize(text, box);
                return text.ToString();

            case Route.DataContract:
                using (var writer = XmlWriter.Create(text))
                {
                    DataContractOf<T>().WriteObject(writer, box);
                }

                return text.ToString();

            case Route.DataContractJson:
                var bytes = new MemoryStream();
                new DataContractJsonSerializer(typeof(Box<T>)).WriteObject(bytes, box);
                return Encoding.UTF8.GetString(bytes.ToArray());

            default:
                using (var csv = new CsvWriter(text, CultureInfo.CurrentCulture))
                {
                    csv.Context.AddMeasurements();
                    csv.WriteRecords([new CsvRow<T> { Number = 1, Item = item }]);
                }

                return text.ToString();
        }
    }

    public static T Read<T>(this Route route, string text)
    {
        switch (route)
        {
            case Route.Newtonsoft:
                return JsonConvert.DeserializeObject<Box<T>>(text).Item;

            case Route.XmlSerializer:
                return ((Box<T>)new XmlSerializer(typeof(Box<T>)).Deserialize(new StringReader(text))).Item;

            case Route.DataContract:
                return ((Box<T>)DataContractOf<T>().ReadObject(XmlReader.Create(new StringReader(text)))).Item;

            case Route.DataContractJson:
                var bytes = new MemoryStream(Encoding.UTF8.GetBytes(text));
                return ((Box<T>)new DataContractJsonSerializer(typeof(Box<T>)).ReadObject(bytes)).Item;

            default:
                using (var csv = new CsvReader(new StringReader(text), CultureInfo.CurrentCulture))
                {
                    csv.Context.AddMeasurements();
                    return csv.GetRecords<CsvRow<T>>().Single().Item;
                }
        }
    }

    private static DataContractSerializer DataContractOf<T>() => new(typeof(Box<T>), "Box", "");

    /// <summary>With one column, a null would be an empty line, which CsvHelper skips.</summary>
    private sealed class CsvRow<T>
    {
        public int Number { get; set; }

        public T Item { get; set; }
    }
}
