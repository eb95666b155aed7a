using Microsoft.CodeAnalysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Text;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>UNC101 and UNC102 in text: a value ± its σ, where a reader would take one of them in the wrong unit.</summary>
internal sealed class PlusMinusRule
{
    private readonly MemberAnalysis _member;
    private readonly NumberPair _pair;

    // The units that the two numbers are in.
    private readonly UnitSpec? _valueUnit;
    private readonly UnitSpec? _sigmaUnit;

    // The word after σ, and whether the value has a word of its own, as in "1.8 m ± 6 mm".
    private readonly UnitLabel _lastLabel;
    private readonly bool _valueHasOwnLabel;

    // The units that the text tells its reader.
    private readonly UnitSpec? _printedValueUnit;
    private readonly UnitSpec? _printedSigmaUnit;

    private PlusMinusRule(MemberAnalysis member, NumberPair pair, string firstLabel, UnitSpec? valueUnit, UnitSpec? sigmaUnit)
    {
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

    /// <summary>Reports the pair if a unit is wrong, and returns whether it did.</summary>
    public static bool TryReport(MemberAnalysis member, NumberPair pair)
    {
        var valueUnit = UnitOf(member, pair.First);
        var sigmaUnit = UnitOf(member, pair.Second)?.SigmaUnit();
        if ((valueUnit is null && sigmaUnit is null) || pair.FirstLabel is not { } firstLabel)
        {
            return false;
        }

        // A dimensionless σ beside a value with a dimension is a relative uncertainty.
        if (sigmaUnit is { Dimension.IsPureNumber: true } && valueUnit is not { Dimension.IsPureNumber: true })
        {
            return false;
        }

        var rule = new PlusMinusRule(member, pair, firstLabel, valueUnit, sigmaUnit);
        return rule.TryReportDifferentUnits() || rule.TryReportWrongLabel();
    }

    /// <summary>The unit of a plain number or of its text. Other types print their own unit, so they cannot mislead.</summary>
    private static UnitSpec? UnitOf(MemberAnalysis member, Hole hole) =>
        member.Symbols.IsNumber(hole.Value.Type) || hole.Value.Type.IsString() ? member.Facts[hole.Value].KnownUnit : null;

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
        string message = $"{Sigma.Quote()} is {_sigmaUnit!.InWords()}, but its value {Value.Quote()} is {_valueUnit!.InWords()}. "
            + "Print both in one unit, or name the unit of each.";
        _member.Report(Descriptors.SigmaUnit, Sigma, message, mismatches);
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

        var mismatches = UnitMismatch.FindIn(_member, Value, _printedValueUnit);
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
        _member.Report(rule, first.Number, $"{first.WhatWasFound}, but the text says {printed!.Name}", mismatches);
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
