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

    /// <summary>A scanner under the rule for providers: with none, a decimal point and the current culture's separator; with one, only its own.</summary>
    public static TextScanner For(string text, NumberFormatInfo? provided) => new(text, provided ?? NumberFormatInfo.CurrentInfo, provided is null);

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
        while (char.IsWhiteSpace(Current) || IsMark(Current))
        {
            Position++;
        }
    }

    public bool Take(char c)
    {
        bool found = Current == c;
        Position += found ? 1 : 0;
        return found;
    }

    public bool Take(string word)
    {
        bool found = word.Length > 0 && Current == word[0] && string.CompareOrdinal(text, Position, word, 0, word.Length) == 0;
        Position += found ? word.Length : 0;
        return found;
    }

    public bool TakeAfterSpaces(char c)
    {
        SkipSpaces();
        return Take(c);
    }

    public bool TakeMinus() => Take(culture.NegativeSign) || ((Take('-') || Take('−') || Take('–')) && SkipMarks());

    public bool TakePlus() => Take(culture.PositiveSign) || (Take('+') && SkipMarks());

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
        while (!AtEnd && !TakePlusMinus() && !AtEnd)
        {
            end = ++Position;
        }

        Position = end;
        return text.Substring(start, end - start);
    }

    /// <summary>One of the invisible marks that right-to-left cultures put around a sign.</summary>
    private static bool IsMark(char c) => c is '\u200e' or '\u200f' or '\u061c';

    /// <summary>Always true, so that it can end a condition.</summary>
    private bool SkipMarks()
    {
        while (IsMark(Current))
        {
            Position++;
        }

        return true;
    }
}
