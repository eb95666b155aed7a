using Microsoft.CodeAnalysis;
using UncGen.Units;

namespace UncGen.Generator.Declarations.Models;

/// <summary>Does to operands what the run time does to values, and records it as steps. The binder has checked that it can be done.</summary>
internal sealed class FormulaBuilder
{
    private readonly ModelTypes _types;
    private readonly StepGraph _graph = new();
    private readonly SetUpWriter _setUp = new();
    private readonly UnitPlan _units;
    private readonly List<(string Code, Operand Input)> _statics = [];
    private readonly List<Operand> _choices = [];
    private int _inputs;

    public FormulaBuilder(ModelTypes types) => (_types, _units) = (types, new(types, _setUp));

    public static Operand Constant(object value, ITypeSymbol type) => new(type) { Constant = value, Code = CodeLiteral.Of(value, type) };

    /// <summary>All come before any <see cref="Static"/>.</summary>
    public Operand Parameter(IParameterSymbol parameter) =>
        _types.IsMeasured(parameter.Type) ? Input(parameter.Name, parameter.Type) : new(parameter.Type) { Code = _setUp.Parameter(parameter.Name) };

    public Operand Static(string code, string name, ITypeSymbol type)
    {
        if (!_statics.Exists(known => known.Code == code))
        {
            _statics.Add((code, Input(name, type)));
        }

        return _statics.Find(known => known.Code == code).Input;
    }

    /// <summary>A plain value that C# works out from uniform <paramref name="operands"/>, once for each call.</summary>
    public Operand Uniform(ITypeSymbol type, Func<string[], string> code, params Operand[] operands)
    {
        // In the method these were variables. As constants, an overflow or a division by zero would not compile.
        string[] texts = [.. operands.Select(operand => operand.Constant is null || operands.Any(other => other.Constant is null) ? operand.Code! : _setUp.Variable("number", operand.Code!))];
        return new(type) { Code = _setUp.Variable("number", code([.. texts.Select(text => text[0] == '-' ? $"({text})" : text)])) };
    }

    public Lane LaneOf(Operand operand) =>
        operand.Lane ?? (operand.Number is { } number ? _graph.Constant(number) : _graph.Add(new(StepKind.Field, _setUp.Field(SetUpWriter.VectorType, "all", $"All({operand.Code})"))));

    public void Name(Operand operand, string name)
    {
        if (operand.Lane is { } lane)
        {
            _graph.Name(lane, name);
        }
    }

    /// <summary>An operand as a measured type. A plain number is an exact pure one.</summary>
    public Operand As(Operand operand, ITypeSymbol type)
    {
        var measured = operand.IsMeasured ? operand : operand with { Type = _types.Measurement, Lane = LaneOf(operand), Unit = _units.One };
        return ModelTypes.Same(measured.Type, type) || ModelTypes.Same(type, _types.Measurement) ? measured with { Type = type } : In(measured, _units.Of(type), type);
    }

    /// <summary><c>operand.In(text)</c>.</summary>
    public Operand In(Operand operand, string text) => In(operand, _units.Of(operand.Type, text), _types.Measurement);

    /// <summary><c>type.Exact(number, text)</c>.</summary>
    public Operand Exact(ITypeSymbol type, Operand number, string? text) => As(Measured(number) with { Unit = _units.Of(type, text) }, type);

    /// <summary><c>operand.Value</c>.</summary>
    public Operand ValueOf(Operand operand, SyntaxNode where)
    {
        _units.RequireOneUnit(operand.Unit!);
        return new(_types.Double) { Lane = operand.Lane, Dropped = where };
    }

    /// <summary>One of + − × ÷, where an operand is measured.</summary>
    public Operand Arithmetic(Operand left, string symbol, Operand right) =>
        As(Apply(symbol, left, right, (a, b) => Lane.Arithmetic(a, symbol, b)), _types.ResultOf(left.Type, symbol, right.Type));

    public Operand Negate(Operand operand) => As(Apply("*", operand, Constant(-1.0, _types.Double), (a, _) => -a), operand.Type);

    public Operand Compare(Operand left, string relation, Operand right) =>
        new(_types.Boolean) { Lane = Apply(ModelUnitRules.Compare, left, right, (a, b) => Lane.Compare(a, relation, b)).Lane };

    /// <summary>One of <see cref="MathFunctions"/>.</summary>
    public Operand Function(string name, Operand x, Operand? y) => Apply(name, x, y ?? x, (a, b) => name switch
    {
        // A tie gives the first, and a NaN on either side wins.
        "Min" or "Max" => Lane.Choose(Lane.Compare(a, name == "Min" ? "<=" : ">=", b).Operator("|", Lane.Compare(a, "!=", a)), a, b),
        _ => Lane.Call(name, a, y is null ? null : b),
    }, isUnary: y is null);

    /// <summary>One of two operands of the same type.</summary>
    public Operand Choose(Operand condition, Operand whenTrue, Operand whenFalse)
    {
        if (condition.Constant is bool || whenTrue == whenFalse)
        {
            return condition.Constant is false ? whenFalse : whenTrue;
        }

        if (condition.IsUniform && whenTrue.IsUniform && whenFalse.IsUniform)
        {
            return Uniform(whenTrue.Type, x => $"{x[0]} ? {x[1]} : {x[2]}", condition, whenTrue, whenFalse);
        }

        if (ModelTypes.Same(whenTrue.Type, _types.Measurement))
        {
            _choices.Add(Apply(ModelUnitRules.Either, whenTrue, whenFalse, (a, b) => Lane.Choose(LaneOf(condition), a, b)));
            return _choices[_choices.Count - 1];
        }

        return new(whenTrue.Type) { Lane = Lane.Choose(LaneOf(condition), LaneOf(whenTrue), LaneOf(whenFalse)), Unit = whenTrue.Unit, Dropped = whenTrue.Dropped ?? whenFalse.Dropped };
    }

    /// <summary>Null where the rows cannot be computed together.</summary>
    public ModelFormula? Finish(Operand result)
    {
        // Bringing two branches to one unit rounds where the method does not, which could break a tie the other way.
        var decisive = Step.Decisive(_graph.Steps);
        foreach (var choice in _choices.Where(choice => decisive[choice.Lane!.Index]))
        {
            _units.RequireOneUnit(choice.Unit!);
        }

        if (ModelTypes.Same(result.Type, _types.Measurement))
        {
            _units.RequireOneUnit(result.Unit!);
            _setUp.Statement($"ResultUnit = {result.Unit!.Code.Value};");
        }

        return _units.IsRefused ? null : new(
            new(_graph.Steps), result.Lane!.Index, new(_graph.Names.OrderBy(name => name.Key).Select(name => (name.Key, name.Value))), new(_statics.Select(known => known.Code)), _setUp.Finish());
    }

    private Operand Input(string name, ITypeSymbol type)
    {
        int index = _inputs++;
        return new(type) { Lane = _graph.Add(new(StepKind.Input, name, Number: index)), Unit = _units.OfInput(type, index) };
    }

    private Operand Measured(Operand operand) => As(operand, _types.Measurement);

    private Operand In(Operand operand, ModelUnit unit, ITypeSymbol type)
    {
        var lane = _units.Apply(ModelUnitRules.Convert, operand, new(type) { Unit = unit }).Left(operand.Lane!);
        return new(type) { Lane = lane, Unit = unit, Dropped = operand.Dropped };
    }

    private Operand Apply(string operation, Operand left, Operand right, Func<Lane, Lane, Lane> arithmetic, bool isUnary = false)
    {
        (left, right) = (Measured(left), Measured(right));
        var rule = _units.Apply(operation, left, right);
        var first = rule.Left(left.Lane!);
        return new(_types.Measurement) { Lane = arithmetic(first, isUnary ? first : rule.Right(right.Lane!)), Unit = rule.Unit, Dropped = left.Dropped ?? right.Dropped };
    }
}
