using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Text;

namespace UncGen.CodeFixes.Editing;

/// <summary>Says whether a text is plainly for people or plainly for a program. Much text is neither.</summary>
internal static class Readership
{
    // What ends just before, or starts just after, a cell of a row or a value in JSON, XML or key=value text.
    private static readonly Regex OpensField = new(@"([,;|\t""'>]|\w=|""\s*:\s*)$", RegexOptions.CultureInvariant);
    private static readonly Regex ClosesField = new(@"^([|\t""'<}]|[,;](?! ))", RegexOptions.CultureInvariant);

    private static readonly Regex DataPunctuation = new(@"[;|\t""{}<>\\$&]|,(?! )|\w=", RegexOptions.CultureInvariant);
    private static readonly Regex Prose = new(@"\p{Ll}|\p{L} = ", RegexOptions.CultureInvariant);

    /// <summary>Whether the holes from <paramref name="first"/> to <paramref name="last"/> fill fields of a row or a document.</summary>
    public static bool IsData(List<TextPiece> text, int first, int last) =>
        (text.ElementAtOrDefault(first - 1) is Literal before && OpensField.IsMatch(before.Text))
        || (text.ElementAtOrDefault(last + 1) is Literal after && ClosesField.IsMatch(after.Text));

    /// <summary>Whether a call is a <c>string.Join</c> with the separator of a table's cells.</summary>
    public static bool JoinsCells(IOperation call) =>
        call.Callee() is { Name: "Join" } method
        && method.ContainingType.IsString()
        && call.Argument(0)?.ConstantValue.Value?.ToString() is "," or ";" or "\t" or "|";

    /// <summary>Whether a text starts with words, has none of the punctuation of data, and goes straight to the console.</summary>
    public static bool IsSentenceOnConsole(List<TextPiece> text)
    {
        string words = string.Concat(text.Select(piece => piece is Literal literal ? literal.Text : " "));
        string opening = string.Concat(text.TakeWhile(piece => piece is Literal).Select(piece => ((Literal)piece).Text));
        return Prose.IsMatch(opening) && !DataPunctuation.IsMatch(words) && text.OfType<Hole>().All(hole => GoesToConsole(hole.Value));
    }

    private static bool GoesToConsole(IOperation value)
    {
        var consumer = value.Ancestors().FirstOrDefault(parent => !BuildsText(parent));
        return consumer.Callee() is { } method && method.ContainingType.IsSystemType("Console");
    }

    private static bool BuildsText(IOperation operation) => operation
        is IConversionOperation or IArgumentOperation or IBinaryOperation or IInterpolationOperation or IInterpolatedStringOperation
        or IArrayInitializerOperation or IArrayCreationOperation or ICollectionExpressionOperation;
}
