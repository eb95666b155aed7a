using System.Globalization;

namespace UncGen.Tests.Text;

/// <summary>Damages valid texts in seeded ways, for fuzzing a parser.</summary>
/// <param name="samples">The valid texts.</param>
/// <param name="tokens">Pieces of the grammar to put into them.</param>
internal sealed class TextMutator(string[] samples, string[] tokens)
{
    private const string OddCharacters = "\0\t\n\u00a0\u200e\u202e\u0301\ud800\udc00\uffffİıſ٣１";

    /// <summary>Far longer than any parse takes on a busy machine: it only turns a hang into a failure that names the text.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    /// <summary>The number of texts for each parser. The environment variable UNCGEN_FUZZ_RUNS raises it.</summary>
    private static int Runs =>
        int.Parse(Environment.GetEnvironmentVariable("UNCGEN_FUZZ_RUNS") ?? "2000", CultureInfo.InvariantCulture);

    /// <summary>Checks each mutated text. <paramref name="check"/> says whether the text was read; some must be, and some not.</summary>
    public void Fuzz(Func<string, Random, bool> check)
    {
        int accepted = 0;
        int seed = 0;
        string text = "";
        List<string> failures = [];

        // The stack is small, so that recursion that grows with the text shows within the length limits.
        var worker = new Thread(Run, maxStackSize: 256 * 1024) { IsBackground = true };
        worker.Start();
        for (int seedBefore = -1; !worker.Join(Patience); seedBefore = Volatile.Read(ref seed))
        {
            Assert.True(Volatile.Read(ref seed) != seedBefore, $"Seed {seed} hangs on «{text}».");
        }

        Assert.True(failures.Count == 0, string.Join("\n", failures));
        Assert.InRange(accepted, Runs / 50, Runs - Runs / 50);

        void Run()
        {
            for (int runs = Runs; seed < runs && failures.Count < 10; seed++)
            {
                var random = new Random(seed);
                text = Mutate(random);
                try
                {
                    accepted += check(text, random) ? 1 : 0;
                }
                catch (Exception failure)
                {
                    failures.Add($"Seed {seed}, «{text}»: {failure.GetType().Name}: {failure.Message}");
                }
            }
        }
    }

    private string Mutate(Random random)
    {
        string text = Pick(samples);
        for (int changes = random.Next(1, 4); changes > 0; changes--)
        {
            int start = random.Next(text.Length + 1);
            int end = Math.Min(text.Length, start + random.Next(1, 4));
            string other = Pick(samples);
            text = random.Next(10) switch
            {
                0 or 1 => text[..start] + text[end..],
                2 or 3 => text.Insert(start, Pick(tokens)),
                4 => text[..start] + Pick(tokens) + text[end..],
                5 => text + Pick(tokens),
                6 => text[..start] + other[random.Next(other.Length + 1)..],
                7 => text.Insert(start, string.Concat(Enumerable.Repeat(text[start..end], 1 << random.Next(10)))),
                8 => text[..start] + text[start..end].ToUpperInvariant() + text[end..],
                _ => text.Insert(start, OddCharacters[random.Next(OddCharacters.Length)].ToString()),
            };
        }

        return text;

        string Pick(string[] texts) => texts[random.Next(texts.Length)];
    }
}
