using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;

namespace UncGen.Analyzers.Text;

/// <summary>Reads what the words of an identifier say about its purpose.</summary>
internal static class Purposes
{
    private static readonly Regex Word = new(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+", RegexOptions.CultureInvariant);

    private static readonly HashSet<string> Spreads =
    [
        "sigma", "sigmas", "σ", "uncertainty", "uncertainties", "unc", "sd", "std", "stdev", "stddev", "stderr", "sem", "variance",
        "rms", "spread", "scatter", "noise", "jitter", "repeatability", "chi",
    ];

    private static readonly HashSet<string> MachineTexts =
    [
        "command", "commands", "cmd", "scpi", "gcode", "query", "sql", "key", "id", "topic", "url", "uri",
        "filename", "file", "path", "folder", "directory", "dir", "css", "style",
    ];

    private static readonly HashSet<string> Fillers = ["for", "of", "from", "async", "text", "string", "line", "name", "stem"];

    private static readonly HashSet<string> Instruments =
    [
        "port", "serial", "uart", "instrument", "instr", "scpi", "visa", "gpib", "socket", "tcp", "device", "bus", "link", "wire",
        "connection", "stage", "motor", "psu", "supply", "dmm", "smu", "plc", "controller", "command", "commands", "cmd",
    ];

    private static readonly HashSet<string> Layouts = ["progress", "pixel", "pixels", "px", "svg", "steps", "ticks", "index"];

    /// <summary>The name of the variable or member that an operation reads; null if it reads none.</summary>
    public static string? NameOf(IOperation? read) => read?.WithoutConversions().ResolveReceiver() switch
    {
        ILocalReferenceOperation local => local.Local.Name,
        IParameterReferenceOperation parameter => parameter.Parameter.Name,
        IMemberReferenceOperation member => member.Member.Name,
        _ => null,
    };

    /// <summary>The words of <c>_maxStdDev2</c> are max, std and dev.</summary>
    public static List<string> WordsOf(string identifier) =>
        [.. Word.Matches(identifier).Cast<Match>().Select(match => match.Value.ToLowerInvariant())];

    /// <summary>Whether a number of this name is a spread of values. A plain "deviation" or "error" is often a difference of two.</summary>
    public static bool IsSpread(string identifier)
    {
        var words = WordsOf(identifier);
        return words.Exists(Spreads.Contains) || (words.Contains("standard") && words.Exists(word => word is "deviation" or "error"));
    }

    /// <summary>Whether a number of this name, given beside a value, is likely to be its uncertainty.</summary>
    public static bool MayBeSigma(string identifier) =>
        IsSpread(identifier) || WordsOf(identifier).Exists(word => word is "error" or "err" or "u");

    /// <summary>Whether a text of this name is for a machine, as <c>fileName</c> and <c>CommandFor</c> are.</summary>
    public static bool IsMachineText(string identifier) =>
        WordsOf(identifier).LastOrDefault(word => !Fillers.Contains(word)) is { } last && MachineTexts.Contains(last);

    /// <summary>Whether a writer of this name leads to an instrument, as <c>port</c> does and <c>deviceLog</c> does not.</summary>
    public static bool IsInstrument(string identifier) =>
        WordsOf(identifier).LastOrDefault(word => word is not ("writer" or "stream" or "out")) is { } last && Instruments.Contains(last);

    /// <summary>Whether a number of this name places or counts something, and is no result.</summary>
    public static bool IsLayout(string identifier) => WordsOf(identifier).Exists(Layouts.Contains);
}
