using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;
using UncGen.Analyzers.Text;

namespace UncGen.Analyzers.Rules;

/// <summary>The path that a bare value takes from its measurement to a sink.</summary>
internal sealed record BareValue(IOperation Measurement, List<FlowNode> Path);

/// <summary>UNC201: a value reaches a sink, and its σ reaches none in that member.</summary>
internal sealed class UnreportedSigmaRule
{
    private readonly MemberAnalysis _member;
    private readonly Sinks _sinks;
    private readonly TaintFlow _valueFlow;

    // These two are built only once a value has reached a sink.
    private SigmaReporters? _sigmaReporters;
    private HashSet<IOperation>? _printedWithExternalSigma;

    private UnreportedSigmaRule(MemberAnalysis member)
    {
        _member = member;
        _sinks = new(member.Body, member.Settings);
        _valueFlow = member.NewFlow(TaintKind.Value, _sinks.IsSink);
    }

    public static void Check(MemberAnalysis member)
    {
        UnreportedSigmaRule? rule = null;
        foreach (var operation in member.Body.Operations)
        {
            if (operation is IPropertyReferenceOperation property
                && member.Symbols.IsMeasured(property.Property.ContainingType)
                && member.Facts[property].ValueOf is { } measurement)
            {
                rule ??= new(member);
                rule.CheckValue(property, measurement);
            }
        }
    }

    private void CheckValue(IOperation value, IOperation measurement)
    {
        if (_valueFlow.PathFrom(value) is not { } path)
        {
            return;
        }

        _sigmaReporters ??= new(_member, _sinks);
        if (_sigmaReporters.ShowSigmaOf(measurement) || path.Exists(IsPrintedWithExternalSigma))
        {
            return;
        }

        // Reading the value is fine and reporting it is the mistake, so underline the last variable before the sink, if there is one.
        var variableReads = path.Select(node => node.Operation).Where(step => _member.Body.Variables.ReadBy(step) is not null);
        var underlined = variableReads.LastOrDefault() ?? value;
        if (_member.Findings.Exists(finding => finding.Rule == Descriptors.UnreportedSigma && finding.At == underlined.Syntax))
        {
            return;
        }

        string name = measurement.IsImplicit ? "the measurement" : measurement.Quote();
        string message = $"The value of {name} reaches {_sinks.NameOfSink(path[^1])} without its uncertainty. "
            + $"Report {name} itself, or its Uncertainty too.";
        _member.Report(Descriptors.UnreportedSigma, underlined, message, new BareValue(measurement, path));
    }

    /// <summary>Whether the text goes on with ± and a number from elsewhere, such as a Monte Carlo run.</summary>
    private bool IsPrintedWithExternalSigma(FlowNode node)
    {
        _printedWithExternalSigma ??= [.. _member.NumberPairs.Where(HasExternalSigma).Select(pair => pair.First.Value)];
        return _printedWithExternalSigma.Contains(node.Operation);
    }

    /// <summary>The σ or the value of another measurement does not count.</summary>
    private bool HasExternalSigma(NumberPair pair) =>
        pair.IsJoinedByPlusMinus && _member.Facts[pair.Second.Value] is { GrowsWithSigmaOf: null, DependsOnValue: false };
}
