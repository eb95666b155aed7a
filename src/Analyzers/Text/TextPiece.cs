using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace UncGen.Analyzers.Text;

/// <summary>One part of a text that code puts together.</summary>
internal abstract record TextPiece;

/// <summary>Fixed text.</summary>
/// <param name="Text">As it is printed.</param>
/// <param name="Source">Where it stands in the code; null if it comes from a named constant.</param>
internal sealed record Literal(string Text, TextSpan? Source) : TextPiece;

/// <summary>A value that is written into the text, such as a hole of an interpolated string.</summary>
/// <param name="Value">As it is written, without the compiler's conversions.</param>
/// <param name="Format">What follows the colon of its placeholder.</param>
/// <param name="Placeholder">Where <c>{x:F2}</c> or <c>{0:F2}</c> stands in the code; null if nowhere, or in a named constant.</param>
/// <param name="FormatSource">Where the colon and the format stand. Without a format, the empty span before the closing brace.</param>
internal sealed record Hole(IOperation Value, string? Format = null, TextSpan? Placeholder = null, TextSpan? FormatSource = null)
    : TextPiece;
