using System.Text;
using UncGen.CompilerServices;

namespace UncGen;

// The init accessors that programs built for .NET 10 call.
public sealed partial record MonteCarloOptions
{
    /// <inheritdoc cref="MonteCarloSettings.Trials"/>
    public new int Trials { get => base.Trials; init => base.Trials = value; }

    /// <inheritdoc cref="MonteCarloSettings.Seed"/>
    public new long? Seed { get => base.Seed; init => base.Seed = value; }

    /// <inheritdoc cref="MonteCarloSettings.MaxThreads"/>
    public new int? MaxThreads { get => base.MaxThreads; init => base.MaxThreads = value; }

    /// <inheritdoc cref="MonteCarloSettings.Progress"/>
    public new IProgress<double>? Progress { get => base.Progress; init => base.Progress = value; }

    /// <inheritdoc cref="MonteCarloSettings.CancellationToken"/>
    public new CancellationToken CancellationToken { get => base.CancellationToken; init => base.CancellationToken = value; }

    /// <inheritdoc/>
    protected override bool PrintMembers(StringBuilder builder) => base.PrintMembers(builder);
}
