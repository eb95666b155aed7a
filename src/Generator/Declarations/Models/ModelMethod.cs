using UncGen.Generator.ModelCompiler.IntermediateForm;

namespace UncGen.Generator.Declarations.Models;

/// <summary>
/// All that the code of one <c>[MeasurementModel]</c> method depends on. Compared by value, so that an unrelated edit regenerates nothing.
/// </summary>
/// <param name="Scope">The containing type.</param>
/// <param name="Name">The method's name, not escaped.</param>
/// <param name="Overload">Its place among the members of that name.</param>
/// <param name="Modifiers">Its accessibility, and <c>static</c>.</param>
/// <param name="ReturnType">Fully qualified.</param>
/// <param name="Parameters">In order.</param>
/// <param name="Formula">Null where the method must be called row by row.</param>
/// <param name="HasFit">Whether it gains the method that fits it to points.</param>
/// <param name="HasFormulaProperty">Whether it gains the property that prints its formula.</param>
/// <param name="Printed">What that property gives; null where it is not wanted, or the body cannot be printed.</param>
internal sealed record ModelMethod(
    TypeScope Scope,
    string Name,
    int Overload,
    string Modifiers,
    string ReturnType,
    ValueList<ModelParameter> Parameters,
    KernelFormula? Formula,
    bool HasFit,
    bool HasFormulaProperty,
    PrintedFormula? Printed);

/// <param name="Name">Not escaped.</param>
/// <param name="Type">Fully qualified.</param>
/// <param name="IsMeasured">Whether it takes a column too. Any other parameter is one value for all rows.</param>
/// <param name="Default">The default value as code, where the generated methods can keep it.</param>
internal sealed record ModelParameter(string Name, string Type, bool IsMeasured, string? Default);
