namespace UncGen.Generator.ModelCompiler.IntermediateForm;

/// <summary>
/// A method's body as an equation between quantities, in the form of C# that builds it with the run time's <c>FormulaRecorder</c>.
/// Unlike a <see cref="KernelFormula"/> it has the names of constants and no unit conversions. Compared by value, so it can be cached.
/// </summary>
/// <param name="Name">That of the result.</param>
/// <param name="Declarations">A statement for each parameter, in order, and then for each named constant.</param>
/// <param name="Result">The expression that is returned.</param>
internal sealed record PrintedFormula(string Name, ValueList<string> Declarations, string Result)
{
    /// <summary>The variable that holds the recorder.</summary>
    public const string Recorder = "formula";
}
