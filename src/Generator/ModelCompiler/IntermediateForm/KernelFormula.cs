namespace UncGen.Generator.ModelCompiler.IntermediateForm;

/// <summary>
/// What the front end makes of a method's body: straight-line arithmetic on the numbers of its inputs, with no units left in it.
/// Compared by value, so that it can be cached.
/// </summary>
/// <param name="Instructions">Each refers only to earlier ones.</param>
/// <param name="Result">The index of the instruction whose result is returned.</param>
/// <param name="Names">The user's own variable names, with the index of the instruction that each stands for.</param>
/// <param name="Statics">The static measurements that are read, as code. They are the inputs after the measured parameters.</param>
/// <param name="SetUp">What is worked out once for each call.</param>
internal sealed record KernelFormula(
    ValueList<Instruction> Instructions,
    int Result,
    ValueList<(int Index, string Name)> Names,
    ValueList<string> Statics,
    KernelSetUp SetUp);

/// <summary>A kernel's constructor, which takes the inputs' units and then the plain parameters.</summary>
/// <param name="Parameters">Its names for the plain parameters.</param>
/// <param name="Statements">Its body.</param>
/// <param name="Fields">The fields that it sets, for the instructions to read.</param>
internal sealed record KernelSetUp(ValueList<string> Parameters, ValueList<string> Statements, ValueList<(string Type, string Name)> Fields)
{
    /// <summary>The name of the constructor's first parameter.</summary>
    public const string Units = "units";
}
