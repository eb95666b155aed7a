using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Text;
using UncGen.Generator.Declarations;

namespace UncGen.Analyzers.Rules;

/// <summary>One member, what is inferred about it, and what the rules find in it.</summary>
internal sealed class MemberAnalysis
{
    private MemberAnalysis(MemberBody body, Vocabulary vocabulary, AnalyzerOptions options, CancellationToken cancellation)
    {
        (Body, Vocabulary, Options, Cancellation) = (body, vocabulary, options, cancellation);
        Facts = new(body, vocabulary, cancellation);
        Texts = TextTemplates.In(body);
    }

    public MemberBody Body { get; }

    public Vocabulary Vocabulary { get; }

    public AnalyzerOptions Options { get; }

    public CancellationToken Cancellation { get; }

    public UnitInference Facts { get; }

    public List<List<TextPiece>> Texts { get; }

    public List<Finding> Findings { get; } = [];

    /// <summary>Null where the code has nothing to do with units.</summary>
    public static MemberAnalysis? Run(ISymbol owner, IOperation root, Vocabulary vocabulary, AnalyzerOptions options, CancellationToken cancellation)
    {
        var operations = root.InEvaluationOrder();
        if (!operations.Exists(operation => ConcernsUnits(operation, vocabulary)))
        {
            return null;
        }

        var member = new MemberAnalysis(new(owner, operations, cancellation), vocabulary, options, cancellation);
        member.ApplyRules();
        return member;
    }

    public void Report(DiagnosticDescriptor rule, IOperation at, string message, object? evidence = null) => Findings.Add(new(rule, at.AsWritten().Syntax, message, evidence));

    /// <summary>Whether a member of the measured types, or of the rest of UncGen, is called.</summary>
    public bool IsUncGenApi(IMethodSymbol method) => method.IsFromUncGen() || (Vocabulary.ShapeOf(method.ContainingType) == Shape.Declared && method switch
    {
        { MethodKind: MethodKind.Constructor } => method.Parameters is [{ Name: "value" }, { Name: "uncertainty" }, .., { Name: "label" }],
        _ => MeasuredDeclaration.MemberNames.Contains(method.Name),
    });

    /// <summary>The declaration of the measured type that a call makes or works on: the T of <c>new T(…)</c>, <c>Column&lt;T&gt;</c> or <c>Readings.Of&lt;T&gt;</c>.</summary>
    public MeasuredDeclaration? DeclarationFor(IMethodSymbol method) =>
        Vocabulary.DeclarationOf(method.TypeArguments is [var own] ? own : method.ContainingType.TypeArguments is [var item] ? item : method.ContainingType);

    private static bool ConcernsUnits(IOperation operation, Vocabulary vocabulary) => vocabulary.ShapeOf(operation.Type) > Shape.Number || operation switch
    {
        IMemberReferenceOperation reference => vocabulary.AnnotationOf(reference.Member) is not null,
        IParameterReferenceOperation reference => vocabulary.AnnotationOf(reference.Parameter) is not null,
        IArgumentOperation argument => vocabulary.AnnotationOf(argument.Parameter) is not null || argument.Parameter.IsFromUncGen(),
        IInvocationOperation call => vocabulary.AnnotationOf(call.TargetMethod) is not null,
        _ => false,
    };

    private void ApplyRules()
    {
        AlgebraRule.Check(this);
        foreach (var operation in Body.Operations)
        {
            Cancellation.ThrowIfCancellationRequested();
            if (operation.Callee() is { } method && IsUncGenApi(method))
            {
                ConstantRule.CheckCall(this, operation, method);
                ValueAndSigmaRule.Check(this, operation, method);
                DroppedSigmaRule.CheckCall(this, operation, method);
            }
            else if (operation is IConversionOperation { OperatorMethod: not null } conversion)
            {
                ConstantRule.CheckConversion(this, conversion);
                DroppedSigmaRule.CheckConversion(this, conversion);
            }

            DeclaredUnitRule.Check(this, operation);
            ValueEqualityRule.Check(this, operation);
        }

        foreach (var text in Texts)
        {
            ConstantRule.CheckFormats(this, text);
            foreach (var pair in NumberPair.In(text).Where(pair => !PlusMinusRule.Check(this, pair)))
            {
                HandFormattingRule.Check(this, pair);
            }
        }

        HandPropagationRule.Check(this);
        UnreportedSigmaRule.Check(this);
    }
}
