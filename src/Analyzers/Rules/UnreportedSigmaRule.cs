using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Reporting;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Text;

namespace UncGen.Analyzers.Rules;

/// <summary>The way that a bare value takes from its measurement to a sink.</summary>
internal sealed record BareValue(IOperation Measurement, List<Carrier> Path);

/// <summary>UNC201: a value reaches a sink, and its σ reaches none in that member.</summary>
internal sealed class UnreportedSigmaRule
{
    private static readonly string[] ReportingVerbs = ["Print", "Write", "Log", "Report", "Show", "Display", "Output", "Append"];

    private readonly MemberAnalysis _member;
    private readonly Sinks _sinks;
    private readonly ValueFlow _values;
    private readonly ValueFlow _wholes;
    private readonly ValueFlow _sigmas;
    private readonly Dictionary<string, bool> _reported = [];
    private ILookup<string, (IOperation Start, ValueFlow Flow)>? _tellers;
    private HashSet<IOperation>? _beforeOwnSigma;

    private UnreportedSigmaRule(MemberAnalysis member)
    {
        _member = member;
        _sinks = new(member.Body, member.Options.AnalyzerConfigOptionsProvider.GetOptions(member.Body.Operations[^1].Syntax.SyntaxTree));
        _values = new(member.Body, Cargo.Value, carrier => _sinks.Taking(carrier) is not null, member.Cancellation);
        _wholes = new(member.Body, Cargo.Whole, MayBeShown, member.Cancellation);
        _sigmas = new(member.Body, Cargo.Sigma, MayBeShown, member.Cancellation);
    }

    public static void Check(MemberAnalysis member)
    {
        UnreportedSigmaRule? rule = null;
        foreach (var operation in member.Body.Operations)
        {
            if (operation is IPropertyReferenceOperation property && member.Vocabulary.IsMeasured(property.Property.ContainingType) && member.Facts[property].ValueOf is { } measurement)
            {
                (rule ??= new(member)).Check(property, measurement);
            }
        }
    }

    private static bool NamesSigma(string member) => member.Contains("Uncertaint") || member is "Expanded" or "Budget" or "StandardError" or "StandardDeviation" or "RmsDeviation";

    private void Check(IPropertyReferenceOperation value, IOperation measurement)
    {
        if (_values.PathFrom(value) is not { } path || Subjects.WithOwners(Subjects.NameOf(measurement, _member.Body)).Any(IsReported) || path.Exists(StandsBeforeSigma))
        {
            return;
        }

        // The mistake is the report, not the reading of the value: point at the sink's own statement.
        var shown = path.Select(step => step.Operation).LastOrDefault(operation => _member.Body.VariableRead(operation) is not null) ?? value;
        string name = measurement.IsImplicit ? "the measurement" : measurement.Quote();
        string message = $"The value of {name} reaches {_sinks.Taking(path[^1])} without its uncertainty. Report {name} itself, or its Uncertainty too.";
        if (!_member.Findings.Exists(finding => finding.Rule == Descriptors.Unreported && finding.At == shown.Syntax))
        {
            _member.Report(Descriptors.Unreported, shown, message, new BareValue(measurement, path));
        }
    }

    private bool IsReported(string subject)
    {
        if (!_reported.TryGetValue(subject, out bool reported))
        {
            _tellers ??= _member.Body.Operations.SelectMany(Tellers).ToLookup(teller => teller.Subject, teller => (teller.Start, teller.Flow));
            _reported[subject] = reported = _tellers[subject].Any(teller => teller.Flow.PathFrom(teller.Start) is not null);
        }

        return reported;
    }

    /// <summary>Whose σ an operation would tell of, if it were shown.</summary>
    private IEnumerable<(string Subject, IOperation Start, ValueFlow Flow)> Tellers(IOperation operation)
    {
        var (name, owner) = operation switch
        {
            IPropertyReferenceOperation property => (property.Property.Name, property.Instance),
            IInvocationOperation call => (call.TargetMethod.Name, call.Receiver()),
            _ => ("", null),
        };
        if (owner is not null && NamesSigma(name) && name != "AddUncertainty")
        {
            yield return (Subjects.NameOf(owner, _member.Body), operation, _sigmas);
        }
        else if (operation is ILocalReferenceOperation or IParameterReferenceOperation or IMemberReferenceOperation or IArrayElementReferenceOperation or IInstanceReferenceOperation
            ? operation.Type?.SpecialType == SpecialType.None
            : _member.Vocabulary.IsMeasured(operation.Type) && operation is not IConversionOperation && operation.Consumer() is not IBinaryOperation { OperatorMethod: not null })
        {
            yield return (Subjects.NameOf(operation, _member.Body), operation, _wholes);
        }
    }

    /// <summary>Besides a sink, the user's own method may show σ, if it is handed text or its name says so.</summary>
    private bool MayBeShown(Carrier carrier) => _sinks.Taking(carrier) is not null
        || (carrier.Operation.Parent is IArgumentOperation { Parent: IInvocationOperation { TargetMethod: var method } } && !method.IsFromSystem()
            && ((carrier.Operation.Type.IsString() && method.ReturnsVoid) || ReportingVerbs.Any(verb => method.Name.StartsWith(verb, StringComparison.Ordinal)))
            && method.Name is not ("LogDebug" or "LogTrace") && !_member.Vocabulary.IsMeasured(method.ReturnType));

    /// <summary>Whether a ± follows with a number from elsewhere, such as a Monte Carlo run. Another measurement's σ does not do.</summary>
    private bool StandsBeforeSigma(Carrier step) => (_beforeOwnSigma ??=
    [
        .. from pair in _member.Texts.SelectMany(NumberPair.In)
           where pair.FirstLabel is not null && _member.Facts[pair.Second.Value] is { GrowsWith: null, HoldsValue: false }
           select pair.First.Value,
    ]).Contains(step.Operation);
}
