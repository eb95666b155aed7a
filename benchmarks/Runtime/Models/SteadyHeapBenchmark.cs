namespace UncGen.Benchmarks;

/// <summary>Times work that allocates megabytes a call, as in a program that keeps computing under the default collector.</summary>
/// <remarks>
/// No collection is forced between iterations: that hands the heap back to the system, and every case, by hand or not, would then
/// time page faults, which on a virtual machine can cost ten times the work. The collections and faults that come by themselves are
/// part of the time. The count of calls is fixed, since a cold first call would make the pilot choose too few to warm the heap.
/// </remarks>
[GcForce(false)]
[InvocationCount(16, unrollFactor: 1)]
[WarmupCount(8)]
[IterationCount(15)]
[MinColumn]
public abstract class SteadyHeapBenchmark
{
    private protected PythonBaseline? Python { get; set; }

    [GlobalCleanup]
    public void Stop()
    {
        Python?.Dispose();
        Python = null;
    }
}
