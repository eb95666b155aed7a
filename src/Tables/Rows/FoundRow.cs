namespace UncGen.Lab;

/// <summary>A row that is remembered because later rows may show it to be an error.</summary>
/// <param name="Row">Its index in the table.</param>
/// <param name="Line">Its line in the file.</param>
/// <param name="Text">The text to show in the message.</param>
internal sealed record FoundRow(int Row, int Line, string Text);
