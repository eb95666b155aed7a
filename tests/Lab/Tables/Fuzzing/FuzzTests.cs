using System.Globalization;
using System.Text;

namespace UncGen.Tests.Tables;

/// <summary>Set the environment variable UNCGEN_FUZZ_RUNS for a longer run. The seeds are 0, 1, 2 and so on.</summary>
public sealed class FuzzTests : IDisposable
{
    private const int QuickRuns = 1000;

    /// <summary>A run takes milliseconds. This only keeps an endless loop from blocking the whole test run.</summary>
    private static readonly TimeSpan HangLimit = TimeSpan.FromMinutes(2);

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    private static int Runs => Environment.GetEnvironmentVariable("UNCGEN_FUZZ_RUNS") is { Length: > 0 } text
        ? Math.Max(QuickRuns, int.Parse(text, CultureInfo.InvariantCulture))
        : QuickRuns;

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void TheFilesThatTheFuzzerStartsFromAreValid() =>
        Assert.All(ValidTables.All, text => Assert.NotEmpty(Table.Of(text).ColumnNames));

    [Fact]
    public async Task ADamagedFileIsReadOrRefusedAndWhatIsWrittenReadsBack()
    {
        int runs = Runs, readBack = 0;
        for (int seed = 0; seed < runs; seed++)
        {
            var run = new FuzzRun(seed, Path.Combine(_folder.FullName, "out.csv"));
            if (await Record.ExceptionAsync(() => Task.Run(run.Run).WaitAsync(HangLimit)) is { } failure)
            {
                Assert.Fail($"Seed {seed}, {run.Options}\n{Encoding.UTF8.GetString(run.Bytes)}\n{failure}");
            }

            readBack += run.WasReadBack ? 1 : 0;
        }

        // Damage that left nothing readable would test only the first refusal.
        Assert.InRange(readBack, runs / 3, runs - 1);
    }
}
