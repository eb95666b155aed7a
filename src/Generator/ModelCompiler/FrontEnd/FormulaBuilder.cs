using Microsoft.CodeAnalysis;
using UncGen.Generator.ModelCompiler.IntermediateForm;
using UncGen.Units;

namespace UncGen.Generator.ModelCompiler.FrontEnd;

/// <summary>
/// Lowers operations on measurements to instructions on their numbers, with the unit conversions that the run time would make.
/// The binder has checked that each operation is allowed.
/// </summary>
internal sealed class FormulaBuilder
{
    private const string VectorType = "global::System.Numerics.Vector<double>";

    private readonly ModelTypes _types;
    private readonly ExpressionGraph _graph = new();
    private readonly SetUpWriter _setUp = new();
    private readonly UnitPlan _units;
    private readonly List<(string Code, Operand Input)> _statics = [];

    /// <summary>The results of branches between two <c>Measurement</c> operands, whose units may differ.</summary>
    private readonly List<Operand> _branchResults = [];
    private int _inputCount;

    public FormulaBuilder(ModelTypes types)
    {
        _types = types;
        _units = new(types, _setUp);
    }

    private delegate ExpressionNode Operation(ExpressionNode left, ExpressionNode right);

    public static Operand Constant(object value, ITypeSymbol type) =>
        new(type) { Constant = value, Code = CodeLiteral.Of(value, type), Term = PrintedTerm.OfNumber(value) };

    /// <summary>Inputs are numbered in order, so every parameter must be added before any <see cref="Static"/>.</summary>
    public Operand Parameter(IParameterSymbol parameter)
    {
        if (_types.IsMeasured(parameter.Type))
        {
            return Input(parameter.Name, parameter.Type);
        }

        return new(parameter.Type) { Code = _setUp.Parameter(parameter.Name) };
    }

    /// <summary>A static measurement. It is one input, however often it is read.</summary>
    public Operand Static(string code, string name, ITypeSymbol type)
    {
        if (!_statics.Exists(known => known.Code == code))
        {
            _statics.Add((code, Input(name, type)));
        }

        return _statics.Find(known => known.Code == code).Input;
    }

    /// <summary>A plain value that the kernel's constructor works out, once for each call.</summary>
    /// <param name="type">The value's type.</param>
    /// <param name="code">Makes the C# expression from those of the operands.</param>
    /// <param name="operands">Uniform operands.</param>
    public Operand Uniform(ITypeSymbol type, Func<string[], string> code, params Operand[] operands)
    {
        // Constants that the method held in variables go into variables again. As a constant expression, an overflow or
        // a division by zero would not compile.
        bool allConstant = operands.All(operand => operand.Constant is not null);
        var texts = new string[operands.Length];
        for (int i = 0; i < texts.Length; i++)
        {
            string text = allConstant ? _setUp.Variable("number", operands[i].Code!) : operands[i].Code!;
            texts[i] = text[0] == '-' ? $"({text})" : text;
        }

        return new(type) { Code = _setUp.Variable("number", code(texts)) };
    }

    /// <summary>The operand's number in each row. A uniform operand is repeated for all rows.</summary>
    public ExpressionNode NodeOf(Operand operand)
    {
        if (operand.Node is { } node)
        {
            return node;
        }

        if (operand.Number is { } number)
        {
            return _graph.Constant(number);
        }

        string field = _setUp.Field(VectorType, "all", $"All({operand.Code})");
        return _graph.Add(new(InstructionKind.Field, field));
    }

    public void Name(Operand operand, string name)
    {
        if (operand.Node is { } node)
        {
            _graph.Name(node, name);
        }
    }

    /// <summary>An operand as a measured type. A plain number becomes an exact measurement with no unit.</summary>
    public Operand As(Operand operand, ITypeSymbol type)
    {
        var measured = operand.IsMeasured ? operand : operand with { Type = _types.Measurement, Node = NodeOf(operand), Unit = _units.One };
        if (ModelTypes.Same(measured.Type, type) || ModelTypes.Same(type, _types.Measurement))
        {
            return measured with { Type = type };
        }

        return In(measured, _units.Of(type), type);
    }

    /// <summary><c>operand.In(text)</c>.</summary>
    public Operand In(Operand operand, string text) => In(operand, _units.Of(operand.Type, text), _types.Measurement);

    /// <summary><c>type.Exact(number, text)</c>.</summary>
    public Operand Exact(ITypeSymbol type, Operand number, string? text) =>
        As(AsMeasurement(number) with { Unit = _units.Of(type, text) }, type);

    /// <summary><c>operand.Value</c>, which <paramref name="access"/> is in the source.</summary>
    public Operand ValueOf(Operand operand, SyntaxNode access)
    {
        _units.RequireOneUnit(operand.Unit!);
        return new(_types.Double) { Node = operand.Node, BareValue = access, Term = operand.Term };
    }

    /// <summary>One of + − × ÷, where an operand is measured.</summary>
    public Operand Arithmetic(Operand left, string symbol, Operand right)
    {
        var result = Apply(symbol, left, right, (a, b) => ExpressionNode.Arithmetic(a, symbol, b));
        return As(result, _types.ResultOf(left.Type, symbol, right.Type));
    }

    /// <summary>For the unit rules, a negation is a product with −1.</summary>
    public Operand Negate(Operand operand) => As(Apply("*", operand, Constant(-1.0, _types.Double), (a, _) => -a), operand.Type);

    public Operand Compare(Operand left, string relation, Operand right)
    {
        var result = Apply(ModelUnitRules.Compare, left, right, (a, b) => ExpressionNode.Compare(a, relation, b));
        return new(_types.Boolean) { Node = result.Node };
    }

    /// <summary>One of <see cref="MathFunctions"/>, of one argument or two.</summary>
    public Operand Function(string name, Operand x, Operand? y) => (name, y) switch
    {
        (_, null) => Apply(name, x, x, (a, _) => ExpressionNode.Call(name, a), isUnary: true),
        ("Min", _) => Apply(name, x, y, (a, b) => Extreme(a, "<=", b)),
        ("Max", _) => Apply(name, x, y, (a, b) => Extreme(a, ">=", b)),
        _ => Apply(name, x, y, (a, b) => ExpressionNode.Call(name, a, b)),
    };

    /// <summary><c>condition ? whenTrue : whenFalse</c>, for two operands of the same type.</summary>
    public Operand Choose(Operand condition, Operand whenTrue, Operand whenFalse)
    {
        if (condition.Constant is false)
        {
            return whenFalse;
        }

        if (condition.Constant is true || whenTrue == whenFalse)
        {
            return whenTrue;
        }

        if (condition.IsUniform && whenTrue.IsUniform && whenFalse.IsUniform)
        {
            return Uniform(whenTrue.Type, x => $"{x[0]} ? {x[1]} : {x[2]}", condition, whenTrue, whenFalse);
        }

        if (ModelTypes.Same(whenTrue.Type, _types.Measurement))
        {
            var result = Apply(ModelUnitRules.Either, whenTrue, whenFalse, (a, b) => ExpressionNode.Choose(NodeOf(condition), a, b));
            _branchResults.Add(result);
            return result;
        }

        return new(whenTrue.Type)
        {
            Node = ExpressionNode.Choose(NodeOf(condition), NodeOf(whenTrue), NodeOf(whenFalse)),
            Unit = whenTrue.Unit,
            BareValue = whenTrue.BareValue ?? whenFalse.BareValue,
        };
    }

    /// <summary>Null where the units do not let the rows be computed together.</summary>
    public KernelFormula? Finish(Operand result)
    {
        // Converting the two sides of a branch to one unit rounds where the method does not. If a later condition reads the
        // result, that could decide a tie the other way.
        var affectsBranch = Instruction.AffectsBranch(_graph.Instructions);
        foreach (var branchResult in _branchResults.Where(operand => affectsBranch[operand.Node!.Index]))
        {
            _units.RequireOneUnit(branchResult.Unit!);
        }

        if (ModelTypes.Same(result.Type, _types.Measurement))
        {
            _units.RequireOneUnit(result.Unit!);
            _setUp.Statement($"SetResultUnit({result.Unit!.Code.Value});");
        }

        if (_units.IsRefused)
        {
            return null;
        }

        var names = _graph.Names.OrderBy(name => name.Key).Select(name => (name.Key, name.Value));
        var statics = _statics.Select(known => known.Code);
        return new(new(_graph.Instructions), result.Node!.Index, new(names), new(statics), _setUp.Finish());
    }

    /// <summary>Min or Max, as the run time has them: a tie gives the first operand, and a NaN on either side is the result.</summary>
    private static ExpressionNode Extreme(ExpressionNode a, string relation, ExpressionNode b)
    {
        var firstWins = ExpressionNode.Compare(a, relation, b);
        var firstIsNaN = ExpressionNode.Compare(a, "!=", a);
        return ExpressionNode.Choose(firstWins.Operator("|", firstIsNaN), a, b);
    }

    private Operand Input(string name, ITypeSymbol type)
    {
        int index = _inputCount++;
        return new(type) { Node = _graph.Add(new(InstructionKind.Input, name, Number: index)), Unit = _units.OfInput(type, index) };
    }

    private Operand AsMeasurement(Operand operand) => As(operand, _types.Measurement);

    private Operand In(Operand operand, ModelUnit unit, ITypeSymbol type)
    {
        var rule = _units.Apply(ModelUnitRules.Convert, operand, new(type) { Unit = unit });
        return new(type) { Node = rule.ConvertLeft(operand.Node!), Unit = unit, BareValue = operand.BareValue, Term = operand.Term };
    }

    /// <summary>Converts both operands as the named unit rule says, and does the operation on their numbers.</summary>
    private Operand Apply(string ruleName, Operand left, Operand right, Operation operation, bool isUnary = false)
    {
        left = AsMeasurement(left);
        right = AsMeasurement(right);
        var rule = _units.Apply(ruleName, left, right);
        var first = rule.ConvertLeft(left.Node!);
        var second = isUnary ? first : rule.ConvertRight(right.Node!);
        return new(_types.Measurement) { Node = operation(first, second), Unit = rule.Unit, BareValue = left.BareValue ?? right.BareValue };
    }
}
