using UncGen.Generator.Declarations;
using UncGen.Generator.Declarations.Models;
using UncGen.Generator.ModelCompiler.FrontEnd;
using UncGen.Generator.ModelCompiler.IntermediateForm;
using static UncGen.Generator.Emit.CodeWriter;

namespace UncGen.Generator.Emit.Models;

/// <summary>Writes the members that a model gains: overloads for columns, Monte Carlo, its fit and formula, and the kernel.</summary>
internal sealed class ModelEmitter(ModelMethod model, TargetFeatures target)
{
    private const string Services = "global::UncGen.CompilerServices";
    private const string Measurement = "global::UncGen.Measurement";

    private readonly CodeWriter _code = new(target);
    private readonly string _name = TypeScope.Escape(model.Name);
    private readonly string _nameInDocs = $"<c>{Xml(model.Name)}</c>";
    private readonly List<ModelParameter> _measured = [.. model.Parameters.Where(parameter => parameter.IsMeasured)];
    private readonly IReadOnlyList<string> _statics = model.Formula?.Statics ?? new([]);

    /// <summary>What a call of the model starts with. One that is not static is an error, but still gets its overloads.</summary>
    private string Receiver => model.Modifiers.EndsWith("static", StringComparison.Ordinal) ? model.Scope.FullName : "this";

    public string Emit()
    {
        using (_code.Around(model.Scope))
        using (_code.Block($"partial {model.Scope.Keyword} {model.Scope.Name}"))
        {
            if (_measured.Count > 0)
            {
                EmitColumnOverload();
                EmitColumnOrValueOverload();
            }

            EmitMonteCarlo();
            if (model.HasFit)
            {
                EmitFit();
            }

            if (model.HasFormulaProperty)
            {
                new FormulaEmitter(_code, model).Emit();
            }

            if (model.Formula is { } formula)
            {
                new KernelEmitter(_code, model, formula).Emit();
            }
        }

        return _code.ToString();
    }

    private static string NameOf(ModelParameter parameter) => TypeScope.Escape(parameter.Name);

    private static string ArrayOf(string type, IEnumerable<string> items) =>
        items.Any() ? $"new {type}[] {{ {string.Join(", ", items)} }}" : $"new {type}[] {{ }}";

    private static string Column(string type) => $"global::UncGen.Column<{type}>";

    private static string ColumnOrValue(string type) =>
        type == Measurement ? "global::UncGen.ColumnOrValue" : $"global::UncGen.ColumnOrValue<{type}>";

    // With this overload, a call on columns chooses between models of one name as a call on their rows would.
    private void EmitColumnOverload()
    {
        var arguments = model.Parameters.Select(parameter =>
            parameter.IsMeasured ? $"({ColumnOrValue(parameter.Type)}){NameOf(parameter)}" : NameOf(parameter));
        _code.Member(
            $"""
            {model.Modifiers} {Column(model.ReturnType)} {_name}({string.Join(", ", Parameters(Column))}) =>
                {Receiver}.{_name}({string.Join(", ", arguments)});
            """,
            $"{_nameInDocs} for each row of columns of equal length. The result is that of calling it row by row, correlations included.");
    }

    private void EmitColumnOrValueOverload()
    {
        var arguments = _measured.Select(parameter => $"{Services}.ModelInput.Of({NameOf(parameter)}, {Literal(parameter.Name)})");
        var statics = _statics.Select(member => $"{Services}.ModelInput.Of({member}.ToMeasurement(), \"\")");
        _code.Member(
            $"""
            {model.Modifiers} {Column(model.ReturnType)} {_name}({string.Join(", ", Parameters(ColumnOrValue))}) =>
                {Services}.CompiledModel.Apply<{model.ReturnType}>(
                    {ArrayOf($"{Services}.ModelInput", arguments.Concat(statics))},
                    {MethodLambda()},
                    {KernelLambda()});
            """,
            $"{_nameInDocs} for each row. An argument is a column, or a single value that all rows share.");
    }

    private void EmitMonteCarlo()
    {
        string name = model.Name + ModelSignature.MonteCarloSuffix;
        string options = new NameTable([.. model.Parameters.Select(parameter => parameter.Name)]).Take("options");
        var parameters = Parameters(type => type).Append($"{target.Nullable("global::UncGen.MonteCarloOptions")} {options} = null");
        _code.Member(
            $"""
            {model.Modifiers} global::UncGen.MonteCarloResult {name}({string.Join(", ", parameters)}) =>
                {Services}.CompiledModel.MonteCarlo(
                    {ArrayOf(Measurement, _measured.Select(NameOf))},
                    {ArrayOf(Measurement, _statics)},
                    {MethodLambda()},
                    {KernelLambda()},
                    {options});
            """,
            $"Monte Carlo of {_nameInDocs} (JCGM 101), in vector code. The static measurements that it reads are drawn too.");
    }

    // The lists may be of any measured type, as those of LeastSquares are. Their units are converted when the fit starts.
    private void EmitFit()
    {
        var names = new NameTable([.. model.Parameters.Skip(1).Select(parameter => parameter.Name)]);
        string xs = names.Take("xs");
        string ys = names.Take("ys");
        string options = names.Take("options");
        string xType = UnusedTypeParameter("TX");
        string yType = UnusedTypeParameter("TY");
        string[] parameters =
        [
            $"global::System.Collections.Generic.IReadOnlyList<{xType}> {xs}",
            $"global::System.Collections.Generic.IReadOnlyList<{yType}> {ys}",
            .. Parameters(type => type).Skip(1),
            $"{target.Nullable("global::UncGen.FitOptions")} {options} = null",
        ];
        string name = model.Name + FitSignature.Suffix;
        _code.Member(
            $"""
            {model.Modifiers} global::UncGen.FitResult {name}<{xType}, {yType}>({string.Join(", ", parameters)})
                where {xType} : global::UncGen.IMeasured<{xType}>
                where {yType} : global::UncGen.IMeasured<{yType}> =>
                {Services}.CompiledModel.Fit<{_measured[0].Type}, {model.ReturnType}, {xType}, {yType}>(
                    {xs},
                    {ys},
                    {ArrayOf(Measurement, _measured.Skip(1).Select(NameOf))},
                    {ArrayOf(Measurement, _statics)},
                    {MethodLambda()},
                    {KernelLambda()},
                    {options});
            """,
            $"Fits {_nameInDocs} to points, in vector code. The measured arguments are first guesses of its parameters.");
    }

    private string UnusedTypeParameter(string wanted) =>
        model.Parameters.Any(parameter => parameter.Name == wanted) ? UnusedTypeParameter(wanted + "_") : wanted;

    /// <summary>The model's parameters, each measured one with the type that <paramref name="measuredType"/> makes of its own.</summary>
    private IEnumerable<string> Parameters(Func<string, string> measuredType)
    {
        foreach (var parameter in model.Parameters)
        {
            string type = parameter.IsMeasured ? measuredType(parameter.Type) : parameter.Type;
            string declaration = $"{type} {NameOf(parameter)}";
            yield return parameter.Default is null ? declaration : $"{declaration} = {parameter.Default}";
        }
    }

    /// <summary>Calls the user's method with the measurements of one row.</summary>
    private string MethodLambda()
    {
        var arguments = model.Parameters.Select(parameter =>
            parameter.IsMeasured ? $"({parameter.Type})__row[{_measured.IndexOf(parameter)}]" : NameOf(parameter));
        return $"__row => {Receiver}.{_name}({string.Join(", ", arguments)})";
    }

    /// <summary>Makes the kernel from the units of the inputs.</summary>
    private string KernelLambda()
    {
        if (model.Formula is not { } formula)
        {
            return "null";
        }

        string kernel = KernelEmitter.NameOf(model);
        if (formula.SetUp.Statements.Count == 0)
        {
            return $"_ => new {kernel}()";
        }

        var arguments = model.Parameters.Where(parameter => !parameter.IsMeasured).Select(NameOf).Prepend("__units");
        return $"__units => new {kernel}({string.Join(", ", arguments)})";
    }
}
