using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;

namespace UncGen.Analyzers.Rules;

/// <summary>Finds out whether a member shows a measurement's σ anywhere, by itself or as part of the whole measurement.</summary>
internal sealed class SigmaReporters
{
    private static readonly string[] ReportingVerbs = ["Print", "Write", "Log", "Report", "Show", "Display", "Output", "Append"];

    private readonly MemberAnalysis _member;
    private readonly Sinks _sinks;
    private readonly TaintFlow _sigmaFlow;
    private readonly TaintFlow _measurementFlow;
    private readonly ILookup<string, Reporter> _reportersByPath;
    private readonly Dictionary<string, bool> _isShownByPath = [];

    public SigmaReporters(MemberAnalysis member, Sinks sinks)
    {
        _member = member;
        _sinks = sinks;
        _sigmaFlow = member.NewFlow(TaintKind.Sigma, MayBeShown);
        _measurementFlow = member.NewFlow(TaintKind.Measurement, MayBeShown);
        _reportersByPath = member.Body.Operations.Select(AsReporter).OfType<Reporter>().ToLookup(reporter => reporter.AccessPath);
    }

    /// <summary>Whether the σ of this measurement is shown, or that of an object which holds it.</summary>
    public bool ShowSigmaOf(IOperation measurement) => AccessPaths.PrefixesOf(AccessPaths.Of(measurement, _member.Body)).Any(IsShown);

    private static bool NamesSigma(string member) => member switch
    {
        "AddUncertainty" => false,
        "Expanded" or "Budget" or "StandardError" or "StandardDeviation" or "RmsDeviation" => true,
        _ => member.Contains("Uncertaint"),
    };

    private bool IsShown(string accessPath)
    {
        if (!_isShownByPath.TryGetValue(accessPath, out bool isShown))
        {
            isShown = _reportersByPath[accessPath].Any(reporter => reporter.Flow.ReachesSink(reporter.Source));
            _isShownByPath[accessPath] = isShown;
        }

        return isShown;
    }

    private Reporter? AsReporter(IOperation operation)
    {
        var sigmaOwner = operation switch
        {
            IPropertyReferenceOperation property when NamesSigma(property.Property.Name) => property.Instance,
            IInvocationOperation call when NamesSigma(call.TargetMethod.Name) => call.Receiver(),
            _ => null,
        };
        if (sigmaOwner is not null)
        {
            return new(AccessPaths.Of(sigmaOwner, _member.Body), operation, _sigmaFlow);
        }

        return MayHoldMeasurement(operation) ? new(AccessPaths.Of(operation, _member.Body), operation, _measurementFlow) : null;
    }

    private bool MayHoldMeasurement(IOperation operation) => operation switch
    {
        // A stored value of any type but the built-in ones may have a measurement among its members.
        ILocalReferenceOperation or IParameterReferenceOperation or IMemberReferenceOperation
            or IArrayElementReferenceOperation or IInstanceReferenceOperation => operation.Type?.SpecialType == SpecialType.None,
        IConversionOperation => false,

        // An intermediate result of a formula is never shown, and skipping it keeps a long sum from taking quadratic time.
        _ => _member.Symbols.IsMeasured(operation.Type) && operation.Consumer() is not IBinaryOperation { OperatorMethod: not null },
    };

    /// <summary>Besides a sink, the user's own method may show σ: if it takes text and returns nothing, or if its name says so.</summary>
    private bool MayBeShown(FlowNode node)
    {
        if (_sinks.IsSink(node))
        {
            return true;
        }

        if (node.Operation.Parent is not IArgumentOperation { Parent: IInvocationOperation { TargetMethod: var method } })
        {
            return false;
        }

        if (method.IsFromSystem() || method.Name is "LogDebug" or "LogTrace" || _member.Symbols.IsMeasured(method.ReturnType))
        {
            return false;
        }

        bool consumesText = node.Operation.Type.IsString() && method.ReturnsVoid;
        return consumesText || ReportingVerbs.Any(method.NameStartsWith);
    }

    /// <summary>An operation that reports the σ of the measurement at an access path, if its flow reaches a sink.</summary>
    private sealed record Reporter(string AccessPath, IOperation Source, TaintFlow Flow);
}
