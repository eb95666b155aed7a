using System.Runtime;

namespace UncGen.Benchmarks;

/// <summary>Times work that allocates megabytes a call on a heap that has reached its size, as in a program that keeps computing.</summary>
/// <remarks>
/// Forced collections and background ones hand memory back to the system at times of their own. Every case, by hand or
/// not, would then time page faults, which on a virtual machine can cost ten times the work. So collections block here,
/// and come when the collector chooses; they are part of the time. The count of calls is fixed, since a cold first
/// call would make the pilot choose too few to warm the heap.
/// </remarks>
[GcForce(false)]
[InvocationCount(8, unrollFactor: 1)]
[WarmupCount(25)]
[MinColumn]
public abstract class SteadyHeapBenchmark
{
    private GCLatencyMode _usualMode;

    private protected PythonBaseline? Python { get; set; }

    [GlobalSetup]
    public void Start()
    {
        (_usualMode, GCSettings.LatencyMode) = (GCSettings.LatencyMode, GCLatencyMode.Batch);

        // Each case starts from the same heap, whatever ran before it.
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }

    [GlobalCleanup]
    public void Stop()
    {
        GCSettings.LatencyMode = _usualMode;
        Python?.Dispose();
        Python = null;
    }
}
