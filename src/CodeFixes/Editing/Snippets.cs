using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.CodeFixes.Editing;

/// <summary>Writes small pieces of C#.</summary>
internal static class Snippets
{
    public static string StringLiteral(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string InUnit(UnitSpec unit) => $".In({StringLiteral(unit.Symbol)})";

    /// <summary>A primary expression for a measurement, to replace <paramref name="place"/>; null if no safe one exists.</summary>
    public static string? Measurement(MemberAnalysis member, IOperation measurement, SyntaxNode place)
    {
        if (measurement is IInstanceReferenceOperation instance)
        {
            return instance.ReferenceKind == InstanceReferenceKind.ContainingTypeInstance ? "this" : null;
        }

        var syntax = measurement.AsWritten().Syntax;
        if (place.Span.Contains(syntax.Span))
        {
            return syntax.IsPrimary() ? syntax.ToString() : $"({syntax})";
        }

        // The expression moves, so it must be a name whose value cannot change and which means the same at the new place.
        if (UnchangingSymbolOf(member, measurement) is not { } symbol)
        {
            return null;
        }

        var model = measurement.SemanticModel!;
        var atPlace = model.GetSpeculativeSymbolInfo(place.SpanStart, syntax, SpeculativeBindingOption.BindAsExpression);
        return symbol.IsSameAs(atPlace.Symbol) ? syntax.ToString() : null;
    }

    /// <summary>A measurement, to replace the number <paramref name="shown"/>, and converted to that number's unit.</summary>
    public static string? MeasurementInUnitOf(MemberAnalysis member, IOperation measurement, IOperation shown)
    {
        if (Measurement(member, measurement, shown.Syntax) is not { } name)
        {
            return null;
        }

        if (member.Facts[shown].Unit is { } shownUnit && member.Facts[measurement].KnownUnit is { } ownUnit && shownUnit.IsWrongIn(ownUnit))
        {
            return name + InUnit(shownUnit);
        }

        return name;
    }

    /// <summary>The comments that an edit of a node would lose, as block comments that can stand before the new code.</summary>
    public static string CommentsIn(SyntaxNode node, Func<SyntaxTrivia, bool> isLost)
    {
        var lost = node.DescendantTrivia().Where(trivia => node.Span.Contains(trivia.Span) && isLost(trivia));
        return string.Concat(lost.Select(AsBlockComment));
    }

    private static string AsBlockComment(SyntaxTrivia trivia) => trivia.Kind() switch
    {
        SyntaxKind.MultiLineCommentTrivia => $"{trivia} ",
        SyntaxKind.SingleLineCommentTrivia => $"/*{trivia.ToString()[2..].Replace("*/", "* /")} */ ",
        _ => "",
    };

    private static ISymbol? UnchangingSymbolOf(MemberAnalysis member, IOperation reference) => reference switch
    {
        IFieldReferenceOperation { Field: { IsReadOnly: true } field, Instance: null or IInstanceReferenceOperation } => field,
        _ when member.Body.Variables.ReadBy(reference) is { IsWrittenOnce: true } variable => variable.Symbol,
        _ => null,
    };
}
