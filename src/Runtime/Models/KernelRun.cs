using System.Collections.Concurrent;
using UncGen.CompilerServices;

namespace UncGen;

/// <summary>Runs a model's kernel over all the rows of one call, on several threads where there are enough rows.</summary>
internal sealed class KernelRun(ModelCall call, ModelKernel kernel)
{
    /// <summary>The rows that a thread takes at a time: enough that handing them over pays.</summary>
    private const int PieceLength = 128 * KernelWindow.BlockLength;

    private const int LeastPiecesForThreads = 4;

    public ModelCall Call => call;

    /// <summary>The values alone, for a call whose inputs are all exact.</summary>
    public double[] Values()
    {
        var values = LargeArrays.AllocateUninitialized(call.Count);
        ForEachBlock(window => () => window.Evaluate(window.Of(values)));
        return values;
    }

    /// <summary>The values and their σ.</summary>
    /// <returns>Those, and the rising list of the rows whose σ the kernel could not give.</returns>
    public (DoubleSegment Values, DoubleSegment Uncertainties, int[] FallbackRows) Propagate()
    {
        // One array for both: the collector reuses it more readily than two, and fresh pages cost more than a simple kernel does.
        DoubleSegment both = LargeArrays.AllocateUninitialized(checked(2 * call.Count));
        var values = both.Slice(0, call.Count);
        var uncertainties = both.Slice(call.Count, call.Count);
        var fallbackRows = new ConcurrentQueue<int>();
        if (call.HasIndependentInputs())
        {
            PropagateIndependent(values, uncertainties, fallbackRows.Enqueue);
        }
        else
        {
            PropagateByEffect(values, uncertainties, fallbackRows.Enqueue);
        }

        return (values, uncertainties, [.. fallbackRows.OrderBy(row => row)]);
    }

    /// <summary>For each of the call's effects, how far it moves each row of the result.</summary>
    public double[][] Coefficients()
    {
        var changes = call.ChangesByEffect();
        var coefficients = Array.ConvertAll(changes, _ => LargeArrays.AllocateUninitialized(call.Count));
        ForEachBlock(window => () =>
        {
            for (int k = 0; k < changes.Length; k++)
            {
                window.Differentiate(changes[k], values: default, window.Of(coefficients[k]));
            }
        });
        return coefficients;
    }

    /// <summary>One pass gives value and σ. A block in which that fails for some row is done again, input by input.</summary>
    private void PropagateIndependent(DoubleSegment values, DoubleSegment uncertainties, Action<int> addFallbackRow)
    {
        var sigmas = Array.ConvertAll(call.Inputs, input => input.Sigmas);
        ForEachBlock(window =>
        {
            BlockUncertainty? byInput = null;
            return () =>
            {
                if (!window.TryPropagate(sigmas, window.Of(values), window.Of(uncertainties)))
                {
                    byInput ??= new(window, call.ChangesByInput(), covariance: null);
                    byInput.Find(window.Of(values), window.Of(uncertainties), addFallbackRow);
                }
            };
        });
    }

    /// <summary>One pass for each effect, which is right whatever sources the inputs share.</summary>
    private void PropagateByEffect(DoubleSegment values, DoubleSegment uncertainties, Action<int> addFallbackRow)
    {
        var changes = call.ChangesByEffect();
        var covariance = new EffectCovariance(call.Effects, call.Count);
        ForEachBlock(window =>
        {
            var byEffect = new BlockUncertainty(window, changes, covariance.IsDiagonal ? null : covariance);
            return () => byEffect.Find(window.Of(values), window.Of(uncertainties), addFallbackRow);
        });
    }

    /// <param name="createWorker">Makes one thread's worker, which is called each time that its window has moved to another block.</param>
    private void ForEachBlock(Func<KernelWindow, Action> createWorker)
    {
        int pieces = (int)(((long)call.Count + PieceLength - 1) / PieceLength);
        int threads = call.Count < LeastPiecesForThreads * PieceLength ? 1 : Workers.MaxThreads;
        Workers.Run(pieces, threads, () =>
        {
            var window = new KernelWindow(kernel, call);
            var work = createWorker(window);
            return piece =>
            {
                int first = piece * PieceLength;
                int length = Math.Min(PieceLength, call.Count - first);
                for (int done = 0; done < length; done += KernelWindow.BlockLength)
                {
                    window.MoveTo(first + done, Math.Min(KernelWindow.BlockLength, length - done));
                    work();
                }
            };
        });
    }
}
