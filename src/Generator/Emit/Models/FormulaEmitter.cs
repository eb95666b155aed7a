using UncGen.Generator.Declarations;
using UncGen.Generator.Declarations.Models;
using UncGen.Generator.ModelCompiler.IntermediateForm;
using static UncGen.Generator.Emit.CodeWriter;

namespace UncGen.Generator.Emit.Models;

/// <summary>Writes the property that gives a model's <c>ModelFormula</c>.</summary>
/// <remarks>It has no field behind it, so the order of the type's static initialisers does not matter to it.</remarks>
internal sealed class FormulaEmitter(CodeWriter code, ModelMethod model)
{
    public void Emit()
    {
        string header = $"{model.Modifiers} global::UncGen.ModelFormula {model.Name}{FormulaSignature.Suffix}";
        string summary = $"The formula of <c>{Xml(model.Name)}</c>, with its derivatives and the working for σ, as text and as LaTeX.";
        if (model.Printed is not { } printed)
        {
            // The property must exist all the same: a compiler error at each use would keep the analyzer from saying what is wrong.
            string message = Literal($"The model '{model.Name}' has no formula that can be printed. Rule UNC003 says why.");
            code.Member($"{header} =>\n    throw new global::System.NotSupportedException({message});", summary);
            return;
        }

        string call = $"{model.Scope.FullName}.{TypeScope.Escape(model.Name)}({string.Join(", ", model.Parameters.Select(Argument))})";
        code.Member(header, summary);
        using (code.Braces())
        using (code.Block("get"))
        {
            code.Line($"var {PrintedFormula.Recorder} = new global::UncGen.CompilerServices.FormulaRecorder();");
            code.Lines(printed.Declarations);
            code.Line(
                $"""
                return {PrintedFormula.Recorder}.Finish(
                    {Literal(printed.Name)},
                    {printed.Result},
                    __arguments => {call});
                """);
        }
    }

    private static string Argument(ModelParameter parameter, int index) =>
        parameter.IsMeasured ? $"({parameter.Type})__arguments[{index}]" : $"checked(({parameter.Type})__arguments[{index}].Value)";
}
