using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Text;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>UNC101 and UNC102 in text: a value ± its σ, where a reader would take one of them in the wrong unit.</summary>
internal static class PlusMinusRule
{
    /// <summary>Whether the pair is reported.</summary>
    public static bool Check(MemberAnalysis member, NumberPair pair)
    {
        var (value, sigma) = (UnitOf(member, pair.First), UnitOf(member, pair.Second)?.OfSigma());

        // A pure σ beside a value with a unit is a relative one.
        if ((value ?? sigma) is null || pair.FirstLabel is not { } between || (sigma is { Dimension.IsPureNumber: true } && value is not { Dimension.IsPureNumber: true }))
        {
            return false;
        }

        var (last, first) = (UnitLabel.AtStartOf(pair.After), UnitLabel.AtStartOf(between));
        var sigmaLabel = last.UnitLike(sigma);
        var valueLabel = between != "" ? (first.StandsAlone ? first.UnitLike(value) : null) : PrintsOwnUnit(member, pair.Second) ? null : last.UnitLike(value);
        bool sigmaMislabelled = sigmaLabel is not null && sigma!.IsWrongIn(sigmaLabel.OfSigma());
        bool differ = value is not null && sigma is not null && sigma.IsWrongIn(value.OfSigma());
        bool bothNamed = between != "" ? last.Text != "" || !pair.EndsText || NamedNearby(pair, sigma) : NamedNearby(pair, value) && NamedNearby(pair, sigma);
        bool relative = last.Text == "%" && value?.Symbol != "%" && sigma?.Symbol == "%";

        List<WrongNumber> wrong = [.. WrongNumber.In(member, pair.First.Value, valueLabel)];
        if (differ && !relative && (sigmaMislabelled || !bothNamed))
        {
            wrong.AddRange(WrongNumber.In(member, pair.Second.Value, (sigmaLabel ?? valueLabel ?? value)!.OfSigma()));
            string message = $"{pair.Second.Value.Quote()} is {sigma!.In()}, but its value {pair.First.Value.Quote()} is {value!.In()}.";
            member.Report(Descriptors.SigmaUnit, pair.Second.Value, $"{message} Print both in one unit, or name the unit of each.", wrong);
            return true;
        }

        if (sigmaMislabelled && last.StandsAlone)
        {
            wrong.Add(new(pair.Second.Value, sigma!, sigmaLabel!.OfSigma()));
        }

        if (wrong is not [var number, ..] || (between == "" && (differ || !last.StandsAlone)))
        {
            return false;
        }

        bool inValue = number.Number == pair.First.Value;
        string says = $"{number.Number.Quote()} is {number.Unit.In()}, but the text says {(inValue ? valueLabel : sigmaLabel)!.Name}";
        member.Report(inValue ? Descriptors.NumberUnit : Descriptors.SigmaUnit, number.Number, says, wrong);
        return true;
    }

    private static bool PrintsOwnUnit(MemberAnalysis member, Hole hole) => member.Vocabulary.ShapeOf(hole.Value.Type) > Shape.Number;

    private static UnitSpec? UnitOf(MemberAnalysis member, Hole hole) =>
        member.Vocabulary.ShapeOf(hole.Value.Type) == Shape.Number || hole.Value.Type.IsString() ? member.Facts[hole.Value].SizedUnit : null;

    /// <summary>Whether the words around the pair name a unit, as in "L (m) ± σ (mm): ".</summary>
    private static bool NamedNearby(NumberPair pair, UnitSpec? unit) => unit is not null && UnitLabel
        .AllIn($"{(pair.Pieces.Take(pair.FirstIndex).OfType<Hole>().Any() ? "" : pair.Before)} {(pair.EndsText ? pair.After : UnitLabel.AtStartOf(pair.After).Text)}")
        .Any(named => named.HasSizeOf(unit));
}
