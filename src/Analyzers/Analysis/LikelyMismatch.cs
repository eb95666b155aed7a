using System.Globalization;
using Microsoft.CodeAnalysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Units;

namespace UncGen.Analyzers.Analysis;

/// <summary>A number that is probably in one unit and is taken to be in another.</summary>
internal sealed record LikelyMismatch(IOperation Number, LikelyTerm Term, UnitSpec Expected)
{
    /// <summary>For a value, the mismatch of its σ. The two are one finding, and a fix converts both.</summary>
    public LikelyMismatch? Partner { get; init; }

    /// <summary>It has a factor that is meant to convert it, and is the wrong one.</summary>
    public bool IsMisconverted { get; init; }

    /// <summary>It may be a length error that is specified as so many µm for each metre.</summary>
    public bool MayBeSpecification => Term.MayBeSpecification && !IsMisconverted;

    /// <summary>The start of a message, such as "'sigmaMm' is in mm by its name".</summary>
    public string WhatWasFound => IsMisconverted
        ? $"{Number.Quote()} converts from {Term.Unit.Name} by {Show(Term.Factors.Product)} "
            + $"where {Show(Term.Unit.Factor / Expected.Factor)} is needed"
        : Describe(Number, Term);

    /// <summary>The first mismatch in a value. A list that is written in place is checked item by item.</summary>
    /// <param name="member">The member that the value is in.</param>
    /// <param name="value">A number, a σ or a sequence of numbers.</param>
    /// <param name="expected">The unit that it is taken to be in.</param>
    /// <param name="sigmaOf">If the number is given as σ, its value.</param>
    /// <param name="isSigma">It is given as σ or a tolerance, although its value is not at hand.</param>
    public static LikelyMismatch? FindIn(
        MemberAnalysis member, IOperation? value, UnitSpec? expected, IOperation? sigmaOf = null, bool isSigma = false)
    {
        if (value is null || expected is null)
        {
            return null;
        }

        var valueOrigin = member.Facts.LikelyUnitOf(sigmaOf)?.Terms[0].Origin;
        foreach (var number in value.ItemsOrSelf())
        {
            foreach (var term in TermsOf(member, number))
            {
                // A σ of lengthMm / 100 may be one per cent of the length.
                bool mayBeShare = (isSigma || sigmaOf is not null) && !term.IsSigma;
                bool isMisconverted = !mayBeShare && (term.IsConvertedBackward(expected) || term.FallsShortOf(expected));
                if (isMisconverted || term.IsWrongIn(expected, valueOrigin))
                {
                    return new(number, term, expected) { IsMisconverted = isMisconverted };
                }
            }
        }

        return null;
    }

    /// <summary>The parts of a number that have a unit, less those that rest on a name if the user has turned names off.</summary>
    public static IEnumerable<LikelyTerm> TermsOf(MemberAnalysis member, IOperation? number) =>
        member.Facts.LikelyUnitOf(number) is { IsSquare: false } likely ? likely.Terms.Where(member.Trusts) : [];

    /// <summary>A term that speaks for the whole number: all its terms are in one unit, and no factor could have converted them.</summary>
    public static LikelyTerm? SoleUnitOf(MemberAnalysis member, IOperation? number)
    {
        var terms = TermsOf(member, number).ToList();
        return terms.TrueForAll(term => term.Factors.AreStatistical && term.Unit.HasSizeOf(terms[0].Unit)) ? terms.FirstOrDefault() : null;
    }

    /// <summary>Says which unit a number is in, and how that is known.</summary>
    public static string Describe(IOperation number, LikelyTerm term)
    {
        string unit = term.Unit.InWords().Replace("Δ", "");
        return term switch
        {
            { Name: null, Factors.IsScaled: false } => $"{number.Quote()} is {unit}",
            { Name: null or "" } => $"{number.Quote()} is probably {unit}",
            { IsDocumented: true } => $"{number.Quote()} is {unit} by the comment on {term.Name}",
            _ when number.ReferencedSymbol()?.Name == term.Name => $"{number.Quote()} is {unit} by its name",
            _ => $"{number.Quote()} is {unit} by the name {term.Name}",
        };
    }

    public string MessageFor(string expectation) => $"{WhatWasFound}, {(IsMisconverted ? "since" : "but")} {expectation}";

    /// <summary>Reports this, unless a mistake in the number itself has been reported already.</summary>
    /// <param name="member">The member that the number is in.</param>
    /// <param name="expectation">What completes "…, but", such as "Distance is in m".</param>
    public void Report(MemberAnalysis member, string expectation)
    {
        if (!member.HasFindingWithin(Number))
        {
            member.Report(Descriptors.LikelyUnit, Number, MessageFor(expectation), this);
        }
    }

    private static string Show(double factor) => factor.ToString("G4", CultureInfo.InvariantCulture);
}
