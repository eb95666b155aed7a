using System.Runtime.CompilerServices;

namespace UncGen;

internal static class Jit
{
    /// <summary>
    /// <c>AggressiveOptimization</c>, for a loop whose first call may be its only one and must not run as unoptimised code.
    /// .NET Standard has no name for it, and runtimes that do not know it ignore it.
    /// </summary>
    public const MethodImplOptions OptimizeAtOnce = (MethodImplOptions)512;
}
