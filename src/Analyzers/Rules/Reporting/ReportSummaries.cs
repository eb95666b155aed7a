using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;
using UncGen.Generator.Declarations;

namespace UncGen.Analyzers.Rules.Reporting;

/// <summary>
/// What the project's own members do with values and σs. Each answer is worked out when first needed, and kept. Thread-safe.
/// </summary>
/// <remarks>
/// The depth that is left is part of every key. So recursion and long chains of calls come to an end,
/// and no answer depends on which member happened to be analysed first.
/// </remarks>
internal sealed class ReportSummaries
{
    public const int MaxDepth = 8;

    private static readonly ConditionalWeakTable<ProjectAnalysis, ReportSummaries> ByProject = new();

    // Past the limit a σ counts as reported and a bare value does not, so neither raises a warning.
    private static readonly CallEffect MayShowSigma = new(new("a long chain of calls", SinkKind.Display), []);

    private readonly ConcurrentDictionary<Key, CallEffect?> _effects = new();
    private readonly ConcurrentDictionary<Key, Sink?> _sinksOfText = new();
    private readonly ConcurrentDictionary<Key, List<Origin>> _origins = new();
    private readonly ProjectAnalysis _project;

    private ReportSummaries(ProjectAnalysis project, Compilation compilation)
    {
        _project = project;
        Types = new(compilation, project.Bodies);
    }

    public TypeIndex Types { get; }

    public static ReportSummaries Of(MemberAnalysis member) =>
        ByProject.GetValue(member.Project, project => new(project, member.Body.Root.SemanticModel!.Compilation));

    /// <summary>Whether a symbol is a local function or a lambda, whose code is part of the member around it.</summary>
    public static bool IsNested(ISymbol? symbol) =>
        symbol is IMethodSymbol { MethodKind: MethodKind.LocalFunction or MethodKind.AnonymousFunction };

    /// <summary>Whether the user wrote this member, in this project.</summary>
    public bool IsOwn(ISymbol member)
    {
        if (!_project.Bodies.Declares(member) || member.ContainingType is { IsAnonymousType: true } or { IsTupleType: true })
        {
            return false;
        }

        bool isGenerated = member.Name == WellKnownMemberNames.InstanceConstructorName
            || MeasuredDeclaration.MemberNames.Contains(member.Name);
        return !(isGenerated && _project.Symbols.IsMeasured(member.ContainingType));
    }

    /// <summary>What a method does with a tainted argument; null if it has no code.</summary>
    public CallEffect? EffectOf(IMethodSymbol method, int ordinal, TaintKind kind, TaintState state, ReportScope caller)
    {
        if (caller.Depth == 0)
        {
            return kind == TaintKind.Value ? CallEffect.None : MayShowSigma;
        }

        var key = new Key(new(method), caller.Depth, (ordinal, kind, state));
        if (!_effects.TryGetValue(key, out var effect))
        {
            var scope = ScopeOf(method, method, caller);
            effect = _effects.GetOrAdd(key, scope is null ? null : ArgumentEffects.Find(scope, ordinal, kind, state));
        }

        return effect;
    }

    /// <summary>Where a type reports the text that it keeps in a field or property; null if it does not.</summary>
    public Sink? SinkOfTextIn(ISymbol store, TaintKind kind, ReportScope caller)
    {
        if (caller.Depth == 0)
        {
            return kind == TaintKind.Value ? null : MayShowSigma.Sink;
        }

        var key = new Key(new(store), caller.Depth, kind);
        if (!_sinksOfText.TryGetValue(key, out var sink))
        {
            var readers = Types.Readers(store, caller.Member.Cancellation).Select(reader => ScopeOf(reader, summarised: null, caller));
            var sinks = readers.OfType<ReportScope>().Select(scope => SinkOfReads(scope, store, kind));
            sink = _sinksOfText.GetOrAdd(key, sinks.FirstOrDefault(found => found is not null));
        }

        return sink;
    }

    /// <summary>The answer to a question about a method, a constructor, a property or a field.</summary>
    public List<Origin> Ask(Question question, ISymbol helper, ReportScope caller)
    {
        if (caller.Depth == 0)
        {
            return [];
        }

        var key = new Key(new(helper.OriginalDefinition), caller.Depth, question);
        if (!_origins.TryGetValue(key, out var origins))
        {
            var answers = ScopesThatGive(helper.OriginalDefinition, caller).SelectMany(scope => Origins.Answer(question, scope));
            origins = _origins.GetOrAdd(key, [.. answers.Distinct().Take(Origins.MaxCount)]);
        }

        return origins;
    }

    private static Sink? SinkOfReads(ReportScope scope, ISymbol store, TaintKind kind)
    {
        var flow = scope.NewFlow(kind, node => scope.SinkAt(node, kind) is not null);
        var uses = scope.Operations.OfType<IMemberReferenceOperation>();
        foreach (var read in uses.Where(use => store.IsSameAs(use.Member.OriginalDefinition)))
        {
            if (flow.RouteFrom(new(read)) is { } route)
            {
                return scope.SinkAt(route.End, kind)! with { Helper = store.Name };
            }
        }

        return null;
    }

    /// <summary>The code that makes a helper's result: its body or getter, or else each place that fills it.</summary>
    private IEnumerable<ReportScope> ScopesThatGive(ISymbol helper, ReportScope caller)
    {
        var code = helper as IMethodSymbol ?? (helper as IPropertySymbol)?.GetMethod;
        if (code is not null && ScopeOf(code, code, caller) is { } scope)
        {
            return [scope];
        }

        if (helper is IMethodSymbol)
        {
            return [];
        }

        var writers = Types.Writers(helper, caller.Member.Cancellation).Prepend(helper);
        return writers.Select(writer => ScopeOf(writer, helper, caller)).OfType<ReportScope>();
    }

    private ReportScope? ScopeOf(ISymbol code, ISymbol? summarised, ReportScope caller)
    {
        if (IsNested(code))
        {
            return new(caller.Member, caller.Depth - 1, summarised);
        }

        var cancellation = caller.Member.Cancellation;
        var body = _project.Bodies.Of(code, cancellation);
        return body is null ? null : new(new(body, _project, cancellation), caller.Depth - 1, summarised);
    }

    private readonly record struct Key(SymbolKey Member, int Depth, object Asked);

    private readonly record struct SymbolKey(ISymbol Symbol)
    {
        public bool Equals(SymbolKey other) => Symbol.IsSameAs(other.Symbol);

        public override int GetHashCode() => SymbolEqualityComparer.Default.GetHashCode(Symbol);
    }
}
