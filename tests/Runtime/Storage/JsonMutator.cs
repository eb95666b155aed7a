using System.Text;
using System.Text.Json.Nodes;

namespace UncGen.Tests.Storage;

/// <summary>Seeded damage to valid JSON: to its tree, which leaves it JSON, or to its bytes.</summary>
internal sealed class JsonMutator(int seed)
{
    private static readonly string[] OddValues =
    [
        "0", "-0.0", "1", "-1", "2", "3", "40", "0.5", "1e-320", "1e-200", "1e200", "1.7e308", "-1.7e308", "1e999", "46341", "65536",
        "2147483647", "2147483648", "-2147483648", "9223372036854775807", "-9223372036854775808", "null", "true", "[]", "{}",
        "[0]", "[[0]]",
        "\"\"", "\" \"", "\"NaN\"", "\"Infinity\"", "\"-Infinity\"", "\"1\"", "\"systematic\"", "\"uniform\"", "\"\\u0000\"", "\"°C\"",
        "\"dBm\"", "\"m^99999999999\"", "\"km^400\"", "\"1/0\"", "\"((((m\"", "\"m^(1/3)\"", "\"00000000-0000-0000-0000-000000000000\"",
    ];

    private static readonly string[] Names = ["group", "member", "origin", "number", "count", "factor", "label", "Value", "unit", "other"];

    private static readonly string[] Fragments =
        ["\"", "\\", "\\ud800", "{", "}", "[", "]", ",", ":", "-", "e99", ".", "0", "\uFEFF", "/*", "^"];

    private readonly Random _random = new(seed);

    /// <summary>How many inputs a fuzz test tries. The environment variable UNCGEN_FUZZ_RUNS raises it.</summary>
    public static int Runs(int least) =>
        int.TryParse(Environment.GetEnvironmentVariable("UNCGEN_FUZZ_RUNS"), out int runs) ? Math.Max(runs, least) : least;

    public T Pick<T>(IReadOnlyList<T> items) => items[_random.Next(items.Count)];

    public void MutateTree(JsonNode root)
    {
        for (int left = _random.Next(1, 4); left > 0; left--)
        {
            var nodes = Descendants(root).ToList();
            if (nodes.Count > 0)
            {
                Mutate(Pick(nodes), nodes);
            }
        }
    }

    public byte[] MutateBytes(byte[] original)
    {
        var bytes = original.ToList();
        for (int left = _random.Next(1, 4); left > 0 && bytes.Count > 0; left--)
        {
            int at = _random.Next(bytes.Count);
            int length = Math.Min(_random.Next(1, 20), bytes.Count - at);
            switch (_random.Next(5))
            {
                case 0:
                    bytes[at] = (byte)_random.Next(256);
                    break;
                case 1:
                    bytes.RemoveRange(at, length);
                    break;
                case 2:
                    bytes.InsertRange(_random.Next(bytes.Count), bytes.GetRange(at, length));
                    break;
                case 3:
                    bytes.InsertRange(at, Encoding.UTF8.GetBytes(Pick(Fragments)));
                    break;
                default:
                    bytes.InsertRange(at, Enumerable.Repeat(bytes[at], _random.Next(2000)));
                    break;
            }
        }

        return [.. bytes];
    }

    private static IEnumerable<JsonNode> Descendants(JsonNode node)
    {
        var children = node switch
        {
            JsonObject properties => properties.Select(property => property.Value),
            JsonArray items => items,
            _ => [],
        };
        return children.OfType<JsonNode>().SelectMany(child => Descendants(child).Prepend(child));
    }

    private static string NameOf(JsonNode node) => node.Parent is JsonObject ? node.GetPropertyName() : NameOf(node.Parent) + "[]";

    private void Mutate(JsonNode node, List<JsonNode> all)
    {
        switch (_random.Next(6), node.Parent)
        {
            case (0, JsonObject owner):
                owner.Remove(node.GetPropertyName());
                break;
            case (0, JsonArray list):
                list.Remove(node);
                break;
            case (1, JsonObject owner):
                owner[Pick(Names)] = JsonNode.Parse(Pick(OddValues));
                break;
            case (1, JsonArray list):
                list.Insert(_random.Next(list.Count + 1), node.DeepClone());
                break;
            case (2 or 3, _):
                // A value from a like place is plausible, and so gets past the first checks.
                node.ReplaceWith(Pick(all.FindAll(other => NameOf(other) == NameOf(node))).DeepClone());
                break;
            default:
                node.ReplaceWith(JsonNode.Parse(Pick(OddValues)));
                break;
        }
    }
}
