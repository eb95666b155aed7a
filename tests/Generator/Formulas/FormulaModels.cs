using System.Reflection;
using Microsoft.CodeAnalysis;
using UncGen.Tests.Models;

namespace UncGen.Tests.Formulas;

/// <summary>The members of one class, compiled with warnings as errors. <c>[F]</c> marks a model that has a formula.</summary>
internal sealed class FormulaModels
{
    private readonly Type _class;

    public FormulaModels(string members)
    {
        members = members.Replace("[F]", "[MeasurementModel(Formula = true)] public static");
        string source = $"public static partial class Models {{ {members} }}";
        var compilation = TestCompiler.Compile(CompiledModels.Types, source);
        _class = compilation.WithOptions(compilation.Options.WithGeneralDiagnosticOption(ReportDiagnostic.Error)).Load().GetType("Models");
    }

    public ModelFormula this[string model] => (ModelFormula)Invoke(_class.GetProperty(model + "Formula").GetMethod);

    /// <summary>Calls a method that takes and returns <c>Measurement</c>.</summary>
    public Measurement Call(string method, params Measurement[] arguments) =>
        (Measurement)Invoke(_class.GetMethod(method, [.. arguments.Select(_ => typeof(Measurement))]), [.. arguments.Cast<object>()]);

    private static object Invoke(MethodInfo method, params object[] arguments) =>
        method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
}
