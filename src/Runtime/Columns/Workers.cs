using System.Globalization;
using System.Runtime.ExceptionServices;

namespace UncGen;

/// <summary>Spreads numbered pieces of work over threads.</summary>
internal static class Workers
{
    /// <summary>The run-time setting that limits the threads of compiled models.</summary>
    public const string Setting = "UncGen.MaxThreads";

    public static int MaxThreads => int.TryParse(Convert.ToString(AppContext.GetData(Setting), CultureInfo.InvariantCulture), CultureInfo.InvariantCulture, out int threads) && threads > 0
        ? threads
        : Environment.ProcessorCount;

    /// <summary>Does each piece once. An exception comes out as it was thrown.</summary>
    /// <param name="pieces">How many there are.</param>
    /// <param name="threads">The most threads to use; with one, the caller's does it all.</param>
    /// <param name="hire">Makes a worker, which one thread at a time then uses.</param>
    public static void Run(int pieces, int threads, Func<Action<int>> hire)
    {
        if (threads == 1 || pieces == 1)
        {
            var worker = hire();
            for (int piece = 0; piece < pieces; piece++)
            {
                worker(piece);
            }

            return;
        }

        try
        {
            Parallel.For(0, pieces, new() { MaxDegreeOfParallelism = threads }, hire, static (piece, _, worker) => { worker(piece); return worker; }, static _ => { });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
