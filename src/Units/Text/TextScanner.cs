using System.Globalization;

namespace UncGen.Units;

/// <summary>A position in a text, the signs and separators that may stand there, and the first reason the text was refused.</summary>
/// <param name="text">What is read.</param>
/// <param name="culture">Its separator and signs are accepted.</param>
/// <param name="alsoPoint">Whether a decimal point is accepted whatever the culture.</param>
internal sealed class TextScanner(string text, NumberFormatInfo culture, bool alsoPoint)
{
    public const int MaxLength = 1024;

    private const int MaxQuoted = 80;

    public string Text => text;

    public NumberFormatInfo Culture => culture;

    public int Position { get; set; }

    /// <summary>Why the text is refused, as a clause that follows a colon; null while all is well.</summary>
    public string? Reason { get; private set; } = text.Length > MaxLength
        ? FormattableString.Invariant($"it has {text.Length} characters, and the limit is {MaxLength}.")
        : null;

    /// <summary>The decimal separator that the text has used so far.</summary>
    public string? SeparatorSeen { get; set; }

    /// <summary>Cultures whose separator is outside ASCII are written with a point by format A, so they read one too.</summary>
    public bool AcceptsPoint => alsoPoint || (culture.NumberDecimalSeparator[0] > '\x7f' && culture.NumberGroupSeparator != ".");

    public bool AtEnd => Position >= text.Length;

    public char Current => Peek(0);

    /// <summary>With no culture provided, a scanner takes a point or the current culture's separator. With one, only its own.</summary>
    public static TextScanner For(string text, NumberFormatInfo? provided) =>
        new(text, provided ?? NumberFormatInfo.CurrentInfo, alsoPoint: provided is null);

    public static bool IsDigit(char c) => c is >= '0' and <= '9';

    /// <summary>A user's text as a message shows it.</summary>
    public static string Quote(string text) => text.Length <= MaxQuoted ? $"\"{text}\"" : $"\"{text.Substring(0, MaxQuoted)}…\"";

    public char Peek(int ahead) => Position + ahead < text.Length ? text[Position + ahead] : '\0';

    /// <summary>Records a reason unless there is one already. Always false, so that a reader can return it.</summary>
    public bool Refuse(string reason)
    {
        Reason ??= reason;
        return false;
    }

    public bool RefuseHere(string expected) =>
        Refuse($"expected {expected}, but found {(AtEnd ? "the end of the text" : Quote(text.Substring(Position)))}.");

    /// <summary>The whole message for a refused text; <paramref name="wanted"/> is such as "a measurement".</summary>
    public string Message(string wanted) => $"Cannot read {Quote(text)} as {wanted}: {Reason}";

    /// <summary>Skips white space and direction marks.</summary>
    public void SkipSpaces()
    {
        while (char.IsWhiteSpace(Current) || IsDirectionMark(Current))
        {
            Position++;
        }
    }

    public bool Take(char c)
    {
        if (Current != c)
        {
            return false;
        }

        Position++;
        return true;
    }

    public bool Take(string word)
    {
        if (word.Length == 0 || Current != word[0] || string.CompareOrdinal(text, Position, word, 0, word.Length) != 0)
        {
            return false;
        }

        Position += word.Length;
        return true;
    }

    public bool TakeAfterSpaces(char c)
    {
        SkipSpaces();
        return Take(c);
    }

    public bool TakeMinus() => Take(culture.NegativeSign) || TakeWithMarks('-') || TakeWithMarks('−') || TakeWithMarks('–');

    public bool TakePlus() => Take(culture.PositiveSign) || TakeWithMarks('+');

    /// <summary>Takes a sign if there is one, and says whether it was a minus.</summary>
    public bool TakeSign() => !TakePlus() && TakeMinus();

    public bool TakeTimes() => Take('×') || Take('x') || Take('X') || Take('*') || Take('·') || Take('⋅');

    public bool TakePlusMinus()
    {
        SkipSpaces();
        return Take('±') || Take("+/-") || Take("+-") || Take("+/−") || Take("+−");
    }

    /// <summary>Takes everything before the next ± or the end, without the spaces around it.</summary>
    public string TakeUntilPlusMinus()
    {
        SkipSpaces();
        int start = Position;
        int end = start;

        // TakePlusMinus skips spaces, and so may reach the end without finding a sign.
        while (!TakePlusMinus() && !AtEnd)
        {
            Position++;
            end = Position;
        }

        Position = end;
        return text.Substring(start, end - start);
    }

    /// <summary>One of the invisible marks that right-to-left cultures put around a sign.</summary>
    private static bool IsDirectionMark(char c) => c is '\u200e' or '\u200f' or '\u061c';

    /// <summary>Takes a sign and the direction marks after it.</summary>
    private bool TakeWithMarks(char sign)
    {
        if (!Take(sign))
        {
            return false;
        }

        while (IsDirectionMark(Current))
        {
            Position++;
        }

        return true;
    }
}
