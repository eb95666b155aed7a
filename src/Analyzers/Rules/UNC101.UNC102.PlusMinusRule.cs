using Microsoft.CodeAnalysis;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Text;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>UNC101, UNC102 and UNC106 in text: a value ± its σ, where a reader would take one of them in the wrong unit.</summary>
internal sealed class PlusMinusRule
{
    private readonly MemberAnalysis _member;
    private readonly NumberPair _pair;

    // The units that the two numbers are in.
    private readonly UnitSpec? _valueUnit;
    private readonly UnitSpec? _sigmaUnit;

    // Both are known, and neither is only likely.
    private readonly bool _isCertain;

    // The word after σ, and whether the value has a word of its own, as in "1.8 m ± 6 mm".
    private readonly UnitLabel _lastLabel;
    private readonly bool _valueHasOwnLabel;

    // The units that the text tells its reader.
    private readonly UnitSpec? _printedValueUnit;
    private readonly UnitSpec? _printedSigmaUnit;

    private PlusMinusRule(
        MemberAnalysis member, NumberPair pair, string firstLabel, UnitSpec? valueUnit, UnitSpec? sigmaUnit, bool isCertain)
    {
        _isCertain = isCertain;
        _member = member;
        _pair = pair;
        _valueUnit = valueUnit;
        _sigmaUnit = sigmaUnit;
        _lastLabel = UnitLabel.AtStartOf(pair.After);
        _valueHasOwnLabel = firstLabel != "";
        _printedSigmaUnit = _lastLabel.UnitWithDimensionOf(sigmaUnit);
        if (_valueHasOwnLabel)
        {
            var label = UnitLabel.AtStartOf(firstLabel);
            _printedValueUnit = label.StandsAlone ? label.UnitWithDimensionOf(valueUnit) : null;
        }
        else if (!member.Symbols.IsUnitAware(pair.Second.Value.Type))
        {
            // The last label serves both numbers, unless σ is of a type that prints a unit of its own.
            _printedValueUnit = _lastLabel.UnitWithDimensionOf(valueUnit);
        }
    }

    private IOperation Value => _pair.First.Value;

    private IOperation Sigma => _pair.Second.Value;

    private bool UnitsDiffer => _valueUnit is not null && _sigmaUnit is not null && _sigmaUnit.IsWrongIn(_valueUnit.SigmaUnit());

    private bool SigmaIsMislabelled => _printedSigmaUnit is not null && _sigmaUnit!.IsWrongIn(_printedSigmaUnit.SigmaUnit());

    private bool SigmaIsPercentOfValue => _lastLabel.Text == "%" && _sigmaUnit?.Symbol == "%" && _valueUnit?.Symbol != "%";

    public static void Check(MemberAnalysis member, NumberPair pair)
    {
        var value = NumberIn(member, pair.First);
        var sigma = NumberIn(member, pair.Second);
        var valueFact = member.Facts[value];
        var sigmaFact = member.Facts[sigma];
        if ((!valueFact.SaysAnythingOfUnits && !sigmaFact.SaysAnythingOfUnits) || pair.FirstLabel is not { } firstLabel)
        {
            return;
        }

        if (TryReport(member, pair, firstLabel, valueFact.KnownUnit, sigmaFact.KnownUnit?.SigmaUnit(), isCertain: true)
            || (valueFact.Likely is null && sigmaFact.Likely is null)
            || member.HasFindingWithin(pair.First.Value)
            || member.HasFindingWithin(pair.Second.Value))
        {
            return;
        }

        string label = firstLabel == "" ? pair.After : firstLabel;
        if (UnitLabel.AtStartOf(label) is { IsPlainlyUnit: true, Unit: { } printed }
            && LikelyMismatch.FindIn(member, value, printed) is { IsMisconverted: true } misconverted)
        {
            misconverted.Report(member, $"the text says {printed.Name}");
            return;
        }

        // A name may be misread, so likely units of different dimensions prove nothing.
        var valueUnit = LikelyMismatch.SoleUnitOf(member, value)?.Unit;
        var sigmaUnit = LikelyUnitOfSigma(member, pair, sigma, valueUnit)?.SigmaUnit();
        if (valueUnit is null || sigmaUnit is null || valueUnit.Dimension == sigmaUnit.Dimension)
        {
            TryReport(member, pair, firstLabel, valueUnit, sigmaUnit, isCertain: false);
        }
    }

    /// <summary>
    /// A σ such as <c>0.0005 * v.Volts</c> counts only if its factor cannot have converted it to the unit that it is read in.
    /// </summary>
    private static UnitSpec? LikelyUnitOfSigma(MemberAnalysis member, NumberPair pair, IOperation? sigma, UnitSpec? valueUnit)
    {
        var readIn = UnitLabel.AtStartOf(pair.After).Unit ?? valueUnit;
        return LikelyMismatch.SoleUnitOf(member, sigma)?.Unit
            ?? LikelyMismatch.FindIn(member, sigma, readIn?.SigmaUnit(), sigmaOf: pair.First.Value)?.Term.Unit;
    }

    private static bool TryReport(
        MemberAnalysis member, NumberPair pair, string firstLabel, UnitSpec? valueUnit, UnitSpec? sigmaUnit, bool isCertain)
    {
        if (valueUnit is null && sigmaUnit is null)
        {
            return false;
        }

        // A dimensionless σ beside a value with a dimension is a relative uncertainty.
        if (sigmaUnit is { Dimension.IsPureNumber: true } && valueUnit is not { Dimension.IsPureNumber: true })
        {
            return false;
        }

        var rule = new PlusMinusRule(member, pair, firstLabel, valueUnit, sigmaUnit, isCertain);
        return rule.TryReportDifferentUnits() || rule.TryReportWrongLabel();
    }

    /// <summary>A plain number or its text. Other types print their own unit, so they cannot mislead.</summary>
    private static IOperation? NumberIn(MemberAnalysis member, Hole hole) =>
        member.Symbols.IsNumber(hole.Value.Type) || hole.Value.Type.IsString() ? hole.Value : null;

    private string Describe(IOperation number, UnitSpec unit)
    {
        var term = _isCertain ? null : LikelyMismatch.TermsOf(_member, number).FirstOrDefault(candidate => candidate.Unit.HasSizeOf(unit));
        return term is null ? $"{number.Quote()} is {unit.InWords()}" : LikelyMismatch.Describe(number, term);
    }

    /// <summary>The two numbers are in different units, and the text does not give each its right one.</summary>
    private bool TryReportDifferentUnits()
    {
        if (!UnitsDiffer || SigmaIsPercentOfValue || (!SigmaIsMislabelled && NamesBothUnits()))
        {
            return false;
        }

        var expected = (_printedSigmaUnit ?? _printedValueUnit ?? _valueUnit)!.SigmaUnit();
        var mismatches = UnitMismatch.FindIn(_member, Value, _printedValueUnit);
        mismatches.AddRange(UnitMismatch.FindIn(_member, Sigma, expected));
        string message = $"{Describe(Sigma, _sigmaUnit!)}, but its value {Describe(Value, _valueUnit!)}. "
            + "Print both in one unit, or name the unit of each.";
        _member.Report(_isCertain ? Descriptors.SigmaUnit : Descriptors.LikelyUnit, Sigma, message, mismatches);
        return true;
    }

    /// <summary>The text names another unit than the one that a number is in.</summary>
    private bool TryReportWrongLabel()
    {
        // A single label is not held against the numbers if it cannot be meant for both, or if it may be the start of a phrase.
        if (!_valueHasOwnLabel && (UnitsDiffer || !_lastLabel.StandsAlone))
        {
            return false;
        }

        var mismatches = new List<UnitMismatch>();
        if (_printedValueUnit is not null && _valueUnit!.IsWrongIn(_printedValueUnit))
        {
            mismatches.Add(new(Value, _valueUnit!, _printedValueUnit));
        }

        if (SigmaIsMislabelled && _lastLabel.StandsAlone)
        {
            mismatches.Add(new(Sigma, _sigmaUnit!, _printedSigmaUnit!.SigmaUnit()));
        }

        if (mismatches is not [var first, ..])
        {
            return false;
        }

        bool valueIsWrong = first.Number == Value;
        var rule = valueIsWrong ? Descriptors.NumberUnit : Descriptors.SigmaUnit;
        var printed = valueIsWrong ? _printedValueUnit : _printedSigmaUnit;
        string message = $"{Describe(first.Number, first.Unit)}, but the text says {printed!.Name}";
        _member.Report(_isCertain ? rule : Descriptors.LikelyUnit, first.Number, message, mismatches);
        return true;
    }

    private bool NamesBothUnits()
    {
        if (_valueHasOwnLabel)
        {
            // Any word after σ may be its unit, and so may a later hole.
            return _lastLabel.Text != "" || _pair.HasLaterHole || IsNamedNearby(_sigmaUnit!);
        }

        return IsNamedNearby(_valueUnit!) && IsNamedNearby(_sigmaUnit!);
    }

    /// <summary>Whether the text around the pair names a unit, as "L (m) ± σ (mm): " does.</summary>
    private bool IsNamedNearby(UnitSpec unit)
    {
        // Text that lies between the pair and another hole may belong to that hole.
        string before = _pair.HasEarlierHole ? "" : _pair.Before;
        string after = _pair.HasLaterHole ? _lastLabel.Text : _pair.After;
        return UnitLabel.AllIn($"{before} {after}").Any(named => named.HasSizeOf(unit));
    }
}
