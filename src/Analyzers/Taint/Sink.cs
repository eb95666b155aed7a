namespace UncGen.Analyzers.Taint;

/// <summary>Who reads what a sink is given.</summary>
internal enum SinkKind
{
    /// <summary>People: the console, a log, a window, or a string that a member returns.</summary>
    Display,

    /// <summary>People or programs: a file, a writer, a <c>StringBuilder</c>.</summary>
    Stream,

    /// <summary>Programs: a serializer, a node of a document, a web response.</summary>
    Data,
}

/// <summary>A place where a value leaves the program for someone to read.</summary>
/// <param name="Name">For a message.</param>
/// <param name="Kind">Who reads it.</param>
internal sealed record Sink(string Name, SinkKind Kind)
{
    /// <summary>The project's own member by which the value gets there; null if it goes there directly.</summary>
    public string? Helper { get; init; }
}
