using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace UncGen.Analyzers.Text;

/// <summary>One part of a text that code puts together.</summary>
internal abstract record TextPiece;

/// <summary>Fixed words.</summary>
/// <param name="Text">As they are printed.</param>
/// <param name="Source">Where they stand in the code; null where they come from a named constant.</param>
internal sealed record Words(string Text, TextSpan? Source) : TextPiece;

/// <summary>A value that is written into the text.</summary>
/// <param name="Value">As it is written, without the compiler's conversions.</param>
/// <param name="Format">What follows the colon of its placeholder.</param>
/// <param name="Placeholder">Where <c>{x:F2}</c> or <c>{0:F2}</c> stands in the code; null where there is none, or it is in a named constant.</param>
/// <param name="FormatSource">Where the colon and the format stand; empty, and at the closing brace, where there are none.</param>
internal sealed record Hole(IOperation Value, string? Format = null, TextSpan? Placeholder = null, TextSpan? FormatSource = null) : TextPiece;
