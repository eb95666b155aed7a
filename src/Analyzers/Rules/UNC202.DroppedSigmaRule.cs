using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Project;
using UncGen.Analyzers.Provenance;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;

namespace UncGen.Analyzers.Rules;

/// <summary>An operation that makes a measurement from bare values, and the plain number that it makes it from.</summary>
/// <param name="Creation">The operation.</param>
/// <param name="Value">The number.</param>
/// <param name="MayBeMeant">It says <c>Exact</c>, or picks one σ, and so may hold a value fixed on purpose.</param>
internal sealed record DroppedSigma(IOperation Creation, IOperation Value, bool MayBeMeant);

/// <summary>An operation that makes a measurement from a plain number and a literal 0.</summary>
internal sealed record ZeroSigma(IOperation Creation);

/// <summary>UNC202: a measurement is made from values without the σ of all of them, or with a literal 0.</summary>
internal static class DroppedSigmaRule
{
    private const string Remedy = "Compute on them, not on their Value.";

    public static void Check(MemberAnalysis member)
    {
        var creations = member.Body.Operations.Select(operation => CreationAt(member, operation)).OfType<Creation>().ToList();
        if (creations.Count == 0)
        {
            return;
        }

        // A scatter that is computed from values is a σ itself, and has none to lose.
        var scope = new ReportScope(member, new CallDepth());
        var numbers = new HashSet<IOperation>(creations.Select(creation => creation.Value));
        var values = new Lineage(
            new(member.Body, TaintKind.Value, scope.EffectOf),
            ValueSources.In(scope, node => numbers.Contains(node.Operation)),
            node => scope.Barriers.At(node) == BarrierKind.Sigma,
            member.Cancellation);
        Lineage? sigmas = null;
        foreach (var (creation, value, sigma) in creations)
        {
            bool isFromValues = values.Reach(value);
            bool hasZeroSigma = IsLiteralZero(sigma);
            if (isFromValues && (sigma is null || hasZeroSigma))
            {
                string message = $"{value.Quote()} has lost the uncertainty of the measurements that it comes from. {Remedy}";
                Report(member, new(creation, value, MayBeMeant: creation.Callee()?.Name == "Exact"), message);
            }
            else if (hasZeroSigma)
            {
                string message = $"An uncertainty of 0 says that {value.Quote()} is exact. "
                    + $"Give its σ, or say that it is exact with {creation.Type!.Name}.Exact.";
                member.Report(Descriptors.DroppedSigma, creation, message, new ZeroSigma(creation));
            }
            else if (isFromValues && SourceLeftOut(values.SourcesOf(value), sigmas ??= SigmasIn(scope), sigma!) is { } lost)
            {
                string name = (lost.Measurement ?? lost.Node.Operation).Quote();
                string message = $"{value.Quote()} comes from several measurements, but its σ leaves out that of {name}. {Remedy}";
                Report(member, new(creation, value, MayBeMeant: true), message);
            }
        }
    }

    /// <summary>A measurement or a column that is made with no σ, with a literal 0, or with the σ of other measurements.</summary>
    private static Creation? CreationAt(MemberAnalysis member, IOperation operation)
    {
        if (operation is IConversionOperation { OperatorMethod: not null } conversion)
        {
            bool makesMeasurement = member.Symbols.CategoryOf(conversion.Type) == TypeCategory.Measurement
                && member.Symbols.IsNumber(conversion.Operand.Type)
                && !IsMeantAsPlainNumber(member, conversion)
                && !member.Facts.Errors.Exists(error => error.At == conversion);
            return makesMeasurement ? new(conversion, conversion.Operand, Sigma: null) : null;
        }

        // In Distance.Exact(x).AddUncertainty(…), the σ follows at once.
        if (operation.Callee() is not { } method
            || !member.Symbols.IsUncGenApi(method)
            || operation.Consumer().Callee()?.Name == "AddUncertainty")
        {
            return null;
        }

        var sigma = operation.Argument("uncertainty") ?? operation.Argument("uncertainties");
        if (operation is IObjectCreationOperation && operation.Type.IsUncGenType("Column"))
        {
            return sigma is null && operation.Argument("values") is { } column ? new(operation, column, Sigma: null) : null;
        }

        bool mayLoseSigma = method.Name == "Exact" || IsLiteralZero(sigma) || member.Facts[sigma].GrowsWithSigmaOf is not null;
        return mayLoseSigma && member.Symbols.IsMeasured(operation.Type) && operation.Argument("value") is { } value
            ? new(operation, value, sigma)
            : null;
    }

    /// <summary>An operand, or an argument of UncGen, becomes a measurement only because the signature asks for one.</summary>
    private static bool IsMeantAsPlainNumber(MemberAnalysis member, IConversionOperation conversion) => conversion.Consumer() switch
    {
        IBinaryOperation or ICompoundAssignmentOperation => true,
        IArgumentOperation argument => argument.Parent.Callee() is { } callee && member.Symbols.IsUncGenApi(callee),
        _ => false,
    };

    private static Lineage SigmasIn(ReportScope scope) => new(
        new(scope.Member.Body, TaintKind.Sigma, effects: null),
        SigmaSources.In(scope, _ => false).Where(source => source.Kind == TaintKind.Sigma),
        _ => false,
        scope.Member.Cancellation);

    /// <summary>A source of a value whose σ is missing, where the σ is made of those of its other sources and of nothing else.</summary>
    private static Source? SourceLeftOut(List<Source> sourcesOfValue, Lineage sigmas, IOperation sigma)
    {
        var covered = sigmas.SourcesOf(sigma).ConvertAll(source => source.Path);
        bool isFromElsewhere = covered.Count == 0
            || !covered.TrueForAll(path => sourcesOfValue.Exists(source => IsCoveredBy(source, path)))
            || sigmas.StepsTo(sigma).Exists(step => AddsOtherTerm(step.Operation, sigmas));
        return isFromElsewhere ? null : sourcesOfValue.Find(source => !covered.Exists(path => IsCoveredBy(source, path)));

        static bool IsCoveredBy(Source value, string sigmaPath) => AccessPaths.PrefixesOf(value.Path).Contains(sigmaPath);
    }

    /// <summary>Whether a step combines a σ with a number that may stand for the missing one.</summary>
    private static bool AddsOtherTerm(IOperation step, Lineage sigmas) => step switch
    {
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Add }
            or ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Add } => !step.ChildOperations.All(sigmas.Reach),
        IInvocationOperation { TargetMethod.Name: not ("Pow" or "Round") } call => call.Arguments.Any(argument =>
            argument.ArgumentKind != ArgumentKind.DefaultValue && !sigmas.Reach(argument.Value)),
        _ => false,
    };

    private static void Report(MemberAnalysis member, DroppedSigma dropped, string message)
    {
        if (!TestCode.IsTest(member.Body.Owner)
            && !member.NewFlow(TaintKind.Measurement, IsInitialGuessOfFit).ReachesSink(dropped.Creation))
        {
            member.Report(Descriptors.DroppedSigma, dropped.Creation, message, dropped);
        }
    }

    /// <summary>A fit's initial guess is often read off the data, and its σ plays no part.</summary>
    private static bool IsInitialGuessOfFit(FlowNode node) =>
        node.Operation.Parent is IArgumentOperation { Parameter: { Name: "starts" } parameter } && parameter.IsFromUncGen();

    private static bool IsLiteralZero(IOperation? sigma) => sigma?.WithoutConversions() switch
    {
        ILiteralOperation literal => literal.ConstantNumber() == 0,
        IInvocationOperation { TargetMethod: { Name: "Normal" } normal } call when normal.IsFromUncGen() => IsLiteralZero(call.Argument(0)),
        _ => false,
    };

    private sealed record Creation(IOperation Operation, IOperation Value, IOperation? Sigma);
}
