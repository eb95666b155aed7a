using UncGen.Generator.Declarations.Models;
using UncGen.Generator.ModelCompiler.IntermediateForm;

namespace UncGen.Generator.Emit.Models;

/// <summary>Writes the nested class that holds a model's vector code.</summary>
internal sealed class KernelEmitter(CodeWriter code, ModelMethod model, KernelFormula formula)
{
    private const string Services = "global::UncGen.CompilerServices";

    private const string Optimized = "[global::System.Runtime.CompilerServices.MethodImpl(OptimizeAtOnce)]";

    public static string NameOf(ModelMethod model) => $"__{model.Name}Kernel{model.Overload}";

    public void Emit()
    {
        code.StartPrivateMember();
        using (code.Block($"private sealed class {NameOf(model)} : {Services}.ModelKernel"))
        {
            code.Lines(formula.SetUp.Fields.Select(field => $"private readonly {field.Type} {field.Name};"));
            if (formula.SetUp.Statements.Count > 0)
            {
                EmitConstructor();
            }

            EmitPass(KernelPass.Evaluate, "void");
            EmitPass(KernelPass.Propagate, "bool");
            EmitPass(KernelPass.Differentiate, "void");
            if (model.HasFit)
            {
                EmitPass(KernelPass.Linearize, "void");
            }
        }
    }

    private void EmitConstructor()
    {
        var parameters = model.Parameters
            .Where(parameter => !parameter.IsMeasured)
            .Zip(formula.SetUp.Parameters, (parameter, name) => $"{parameter.Type} {name}")
            .Prepend($"global::UncGen.PhysicalUnit[] {KernelSetUp.Units}");
        code.Separate();
        using (code.Block($"public {NameOf(model)}({string.Join(", ", parameters)})"))
        {
            code.Lines(formula.SetUp.Statements);
        }
    }

    private void EmitPass(KernelPass pass, string returnType)
    {
        code.Separate();
        code.Line(Optimized);
        using (code.Block($"public override {returnType} {pass}({Services}.ModelRows rows)"))
        {
            int fitParameters = model.Parameters.Count(parameter => parameter.IsMeasured) - 1;
            new LoopWriter(new KernelLoop(formula, pass, fitParameters)).Write(code);
        }
    }
}
