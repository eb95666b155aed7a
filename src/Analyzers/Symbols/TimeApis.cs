using Microsoft.CodeAnalysis;

namespace UncGen.Analyzers.Symbols;

/// <summary>The clock whose ticks a number counts.</summary>
internal enum Clock
{
    /// <summary>Ticks of 100 ns, as <c>TimeSpan</c> and <c>DateTime</c> count them.</summary>
    TimeSpan,

    /// <summary>Ticks whose length depends on the machine.</summary>
    Stopwatch,
}

/// <summary>Recognises the members of <c>TimeSpan</c>, <c>DateTime</c> and <c>Stopwatch</c>.</summary>
internal static class TimeApis
{
    /// <summary>The parts of a <c>TimeSpan</c> from the largest down, each with the seconds in one of its unit.</summary>
    public static readonly (string Name, double Seconds)[] Parts =
        [("Days", 86400), ("Hours", 3600), ("Minutes", 60), ("Seconds", 1), ("Milliseconds", 1e-3), ("Microseconds", 1e-6)];

    /// <summary>The place in <see cref="Parts"/> of a property that starts again from zero; null for any other, and for Days.</summary>
    public static int? WrappingPartOf(ISymbol member)
    {
        if (member.Name is not ("Hours" or "Minutes" or "Seconds" or "Milliseconds" or "Microseconds"))
        {
            return null;
        }

        return member.ContainingType.IsSystemType("TimeSpan") ? IndexOfPart(member.Name) : null;
    }

    public static int IndexOfPart(string name) => Array.FindIndex(Parts, part => part.Name == name);

    /// <summary>The clock whose ticks a property or a method gives; null if it gives none.</summary>
    public static Clock? TicksGivenBy(ISymbol? member) => member?.Name switch
    {
        "ElapsedTicks" or "GetTimestamp" when IsOfStopwatch(member) => Clock.Stopwatch,
        "Ticks" or "UtcTicks" when CountsTimeSpanTicks(member) => Clock.TimeSpan,
        _ => null,
    };

    /// <summary>The clock whose ticks a parameter takes; null if it takes none.</summary>
    public static Clock? TicksTakenBy(IParameterSymbol? parameter) => parameter switch
    {
        { Name: "ticks" } or { ContainingSymbol.Name: "FromTicks" or "AddTicks" } when CountsTimeSpanTicks(parameter) => Clock.TimeSpan,
        { ContainingSymbol.Name: "GetElapsedTime" } when IsOfStopwatch(parameter) => Clock.Stopwatch,
        _ => null,
    };

    /// <summary>The clock whose ticks in a unit of time a field counts, as <c>TicksPerSecond</c> and <c>Frequency</c> do.</summary>
    public static Clock? RateGivenBy(ISymbol? member) => member switch
    {
        { Name: "Frequency" } when IsOfStopwatch(member) => Clock.Stopwatch,
        not null when member.NameStartsWith("TicksPer") && CountsTimeSpanTicks(member) => Clock.TimeSpan,
        _ => null,
    };

    /// <summary>Whether a timer or a connection of the framework takes this number in milliseconds.</summary>
    public static bool IsInMilliseconds(ISymbol symbol)
    {
        bool isTimeout = symbol.Name is "ReadTimeout" or "WriteTimeout" or "ReceiveTimeout" or "SendTimeout";
        bool isOfTimer = symbol.Name is "Interval" or "interval" or "dueTime" or "period" && symbol.ContainingType?.Name == "Timer";
        return (isTimeout || isOfTimer) && symbol.IsFromSystem();
    }

    private static bool IsOfStopwatch(ISymbol member) => member.ContainingType.IsSystemType("Stopwatch");

    private static bool CountsTimeSpanTicks(ISymbol member) =>
        member.ContainingType is { Name: "TimeSpan" or "DateTime" or "DateTimeOffset" or "TimeOnly" } type && type.IsFromSystem();
}
