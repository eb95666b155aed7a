using System.Globalization;
using System.Runtime.ExceptionServices;

namespace UncGen;

/// <summary>Spreads numbered pieces of work over threads.</summary>
internal static class Workers
{
    /// <summary>The run-time setting that limits the threads of compiled models.</summary>
    public const string Setting = "UncGen.MaxThreads";

    public static int MaxThreads
    {
        get
        {
            string? setting = Convert.ToString(AppContext.GetData(Setting), CultureInfo.InvariantCulture);
            bool isSet = int.TryParse(setting, NumberStyles.Integer, CultureInfo.InvariantCulture, out int threads) && threads > 0;
            return isSet ? threads : Environment.ProcessorCount;
        }
    }

    /// <summary>Does each piece once. An exception comes out as it was thrown.</summary>
    /// <param name="pieces">How many there are.</param>
    /// <param name="threads">The most threads to use; with one, the caller's does it all.</param>
    /// <param name="createWorker">Makes a worker, which takes a piece's number. Only one thread at a time uses a worker.</param>
    public static void Run(int pieces, int threads, Func<Action<int>> createWorker)
    {
        if (threads == 1 || pieces == 1)
        {
            var worker = createWorker();
            for (int piece = 0; piece < pieces; piece++)
            {
                worker(piece);
            }

            return;
        }

        try
        {
            Parallel.For(0, pieces, new() { MaxDegreeOfParallelism = threads }, createWorker, DoPiece, localFinally: static _ => { });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Capture(failures.InnerExceptions[0]).Throw();
        }
    }

    private static Action<int> DoPiece(int piece, ParallelLoopState state, Action<int> worker)
    {
        worker(piece);
        return worker;
    }
}
