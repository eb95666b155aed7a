namespace UncGen;

/// <summary>A result that writes itself as LaTeX when its format starts with <c>L</c>.</summary>
internal interface ILatexFormattable : IFormattable;
