using UncGen.Generator.Declarations;
using UncGen.Generator.Declarations.Models;
using static UncGen.Generator.Emit.CodeWriter;

namespace UncGen.Generator.Emit.Models;

/// <summary>Writes the members that a model gains: overloads for columns, Monte Carlo, and the kernel that they run.</summary>
internal sealed class ModelEmitter(ModelMethod model)
{
    private const string Services = "global::UncGen.CompilerServices";
    private const string Measurement = "global::UncGen.Measurement";

    // A kernel's first call may be its only one, and must not run as unoptimised first-tier code.
    private const string Optimized = "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveOptimization)]";

    private readonly CodeWriter _code = new();
    private readonly string _name = TypeScope.Escape(model.Name);
    private readonly string _kernel = $"__{model.Name}Kernel{model.Overload}";
    private readonly List<ModelParameter> _measured = [.. model.Parameters.Where(parameter => parameter.IsMeasured)];
    private readonly List<ModelParameter> _plain = [.. model.Parameters.Where(parameter => !parameter.IsMeasured)];
    private readonly IReadOnlyList<string> _statics = model.Formula?.Statics ?? new([]);

    public string Emit()
    {
        using (_code.Around(model.Scope))
        using (_code.Block($"partial {model.Scope.Keyword} {model.Scope.Name}"))
        {
            if (_measured.Count > 0)
            {
                EmitColumnOverloads();
            }

            EmitMonteCarlo();
            if (model.Formula is { } formula)
            {
                EmitKernel(formula);
            }
        }

        return _code.ToString();
    }

    private static string NameOf(ModelParameter parameter) => TypeScope.Escape(parameter.Name);

    private static string ColumnOrValue(string type) => type == Measurement ? "global::UncGen.ColumnOrValue" : $"global::UncGen.ColumnOrValue<{type}>";

    // Columns alone have an overload of their own, which settles the choice between models of one name as their rows would.
    private void EmitColumnOverloads()
    {
        string start = $"{model.Modifiers} global::UncGen.Column<{model.ReturnType}> {_name}";
        var arguments = model.Parameters.Select(parameter => (parameter.IsMeasured ? $"({ColumnOrValue(parameter.Type)})" : "") + NameOf(parameter));
        _code.Member(
            $"""
            {start}({string.Join(", ", Signature(type => $"global::UncGen.Column<{type}>"))}) =>
                {Owner}{_name}({string.Join(", ", arguments)});
            """,
            $"<c>{Xml(model.Name)}</c> for each row of columns of equal length. The result is that of calling it row by row, correlations included.");

        var inputs = _measured.Select(parameter => $"{Services}.ModelInput.Of({NameOf(parameter)}, {Literal(parameter.Name)})")
            .Concat(_statics.Select(member => $"{Services}.ModelInput.Of({member}.ToMeasurement(), \"\")"));
        _code.Member(
            $"""
            {start}({string.Join(", ", Signature(ColumnOrValue))}) =>
                {Services}.CompiledModel.Apply<{model.ReturnType}>(
                    [{string.Join(", ", inputs)}],
                    {MethodLambda()},
                    {KernelLambda()});
            """,
            $"<c>{Xml(model.Name)}</c> for each row. An argument is a column, or a single value that all rows share.");
    }

    private void EmitMonteCarlo()
    {
        string options = new NameTable([.. model.Parameters.Select(parameter => parameter.Name)]).Take("options");
        var parameters = Signature(type => type).Append($"global::UncGen.MonteCarloOptions? {options} = null");
        _code.Member(
            $"""
            {model.Modifiers} global::UncGen.MonteCarloResult {model.Name}{ModelDeclaration.MonteCarloSuffix}({string.Join(", ", parameters)}) =>
                {Services}.CompiledModel.MonteCarlo(
                    [{string.Join(", ", _measured.Select(NameOf))}],
                    [{string.Join(", ", _statics)}],
                    {MethodLambda()},
                    {KernelLambda()},
                    {options});
            """,
            $"Monte Carlo of <c>{Xml(model.Name)}</c> (JCGM 101), in vector code. The static measurements that it reads are drawn too.");
    }

    private void EmitKernel(ModelFormula formula)
    {
        _code.Separate();
        using (_code.Block($"private sealed class {_kernel} : {Services}.ModelKernel"))
        {
            foreach (var (type, name) in formula.SetUp.Fields)
            {
                _code.Line($"private readonly {type} {name};");
            }

            if (formula.SetUp.Statements.Count > 0)
            {
                var parameters = _plain.Zip(formula.SetUp.Parameters, (parameter, name) => $", {parameter.Type} {name}");
                _code.Separate();
                using (_code.Block($"public {_kernel}(global::UncGen.PhysicalUnit[] {SetUpWriter.Units}{string.Concat(parameters)})"))
                {
                    _code.Line(string.Join("\n", formula.SetUp.Statements));
                }
            }

            foreach (var pass in (KernelPass[])[KernelPass.Evaluate, KernelPass.Propagate, KernelPass.Differentiate])
            {
                _code.Separate();
                _code.Line(Optimized);
                using (_code.Block($"public override {(pass == KernelPass.Propagate ? "bool" : "void")} {pass}({Services}.ModelRows rows)"))
                {
                    new LoopWriter(new(formula, pass)).Write(_code);
                }
            }
        }
    }

    private string Owner => model.Modifiers.EndsWith("static", StringComparison.Ordinal) ? model.Scope.FullName + "." : "this.";

    private IEnumerable<string> Signature(Func<string, string> measuredType) => model.Parameters.Select(parameter =>
        $"{(parameter.IsMeasured ? measuredType(parameter.Type) : parameter.Type)} {NameOf(parameter)}{(parameter.Default is null ? "" : " = " + parameter.Default)}");

    private string MethodLambda()
    {
        var arguments = model.Parameters.Select(parameter => parameter.IsMeasured ? $"({parameter.Type})__row[{_measured.IndexOf(parameter)}]" : NameOf(parameter));
        return $"__row => {Owner}{_name}({string.Join(", ", arguments)})";
    }

    private string KernelLambda() => model.Formula is not { } formula ? "null"
        : formula.SetUp.Statements.Count == 0 ? $"_ => new {_kernel}()"
        : $"__units => new {_kernel}({string.Join(", ", _plain.Select(NameOf).Prepend("__units"))})";
}
