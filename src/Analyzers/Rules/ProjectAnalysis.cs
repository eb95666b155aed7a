using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Rules;

/// <summary>What the analyses of one compilation's members share. Thread-safe.</summary>
internal sealed class ProjectAnalysis(Compilation compilation, AnalyzerOptions options)
{
    private MemberSummaries? _summaries;

    public AnalyzerOptions Options { get; } = options;

    public SymbolCatalog Symbols { get; } = new();

    public MemberBodies Bodies { get; } = new(compilation);

    public MemberSummaries Summaries => _summaries ?? LazyInitializer.EnsureInitialized(ref _summaries, () => new(Bodies, Symbols))!;

    /// <summary>The mistake that each helper makes with the arguments of a call, if it makes one.</summary>
    public CallCache<CallContext, HelperMistake> HelperMistakes { get; } = new();
}
