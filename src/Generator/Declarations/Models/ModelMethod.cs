namespace UncGen.Generator.Declarations.Models;

/// <summary>All that the code of one <c>[MeasurementModel]</c> method depends on. Compared by value, so that an unrelated edit regenerates nothing.</summary>
/// <param name="Scope">The containing type.</param>
/// <param name="Name">Not escaped.</param>
/// <param name="Overload">Tells methods of one name apart.</param>
/// <param name="Modifiers">Accessibility, and <c>static</c>.</param>
/// <param name="ReturnType">In full.</param>
/// <param name="Parameters">In order.</param>
/// <param name="Formula">Null where the method must be called row by row.</param>
internal sealed record ModelMethod(TypeScope Scope, string Name, int Overload, string Modifiers, string ReturnType, ValueList<ModelParameter> Parameters, ModelFormula? Formula);

/// <param name="Name">Not escaped.</param>
/// <param name="Type">In full.</param>
/// <param name="IsMeasured">It takes a column too. Any other parameter is one value for all rows.</param>
/// <param name="Default">The default value as code, where the generated methods can keep it.</param>
internal sealed record ModelParameter(string Name, string Type, bool IsMeasured, string? Default);

/// <summary>A method's body as straight-line arithmetic on the numbers of its inputs.</summary>
/// <param name="Steps">Each refers only to earlier ones.</param>
/// <param name="Result">The step that is returned.</param>
/// <param name="Names">The user's own names for steps.</param>
/// <param name="Statics">The static measurements that are read, as code. They are the inputs after the measured parameters.</param>
/// <param name="SetUp">What is worked out once for each call.</param>
internal sealed record ModelFormula(ValueList<Step> Steps, int Result, ValueList<(int Step, string Name)> Names, ValueList<string> Statics, KernelSetUp SetUp);

/// <summary>A kernel's constructor, which takes the inputs' units and then the plain parameters.</summary>
/// <param name="Parameters">Its names for the plain parameters.</param>
/// <param name="Statements">Its body.</param>
/// <param name="Fields">What it leaves for the steps to read.</param>
internal sealed record KernelSetUp(ValueList<string> Parameters, ValueList<string> Statements, ValueList<(string Type, string Name)> Fields);
