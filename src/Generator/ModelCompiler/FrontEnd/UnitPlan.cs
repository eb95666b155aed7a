using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using UncGen.Generator.ModelCompiler.IntermediateForm;
using UncGen.Units;

namespace UncGen.Generator.ModelCompiler.FrontEnd;

/// <summary>The unit of an operation's result, and the conversion of each operand's number before the plain arithmetic.</summary>
internal sealed record PlannedRule(
    ModelUnit Unit, Func<ExpressionNode, ExpressionNode> ConvertLeft, Func<ExpressionNode, ExpressionNode> ConvertRight);

/// <summary>
/// Follows the units through a model. Conversions between known units become constants. For the others, the kernel's constructor
/// applies the same rules when the model is called.
/// </summary>
internal sealed class UnitPlan(ModelTypes types, SetUpWriter setUp)
{
    private const string ConversionType = "global::UncGen.CompilerServices.ModelConversion";

    public ModelUnit One { get; } = new(UnitSpec.One, new(() => "global::UncGen.PhysicalUnit.One"));

    /// <summary>Some operation's units are wrong, or differ from row to row. The method must then be called for each row.</summary>
    public bool IsRefused { get; private set; }

    public ModelUnit OfInput(ITypeSymbol type, int index) => new(types.Declaration(type)?.Unit, new(() => $"{KernelSetUp.Units}[{index}]"));

    /// <summary>The unit that a type reads from text, or with no text its own.</summary>
    public ModelUnit Of(ITypeSymbol type, string? text = null)
    {
        var declaration = types.Declaration(type);
        var spec = declaration is null ? UnitSpec.One : declaration.Unit;
        string argument = "";
        if (text is not null)
        {
            spec = UnitParser.ParseFor(declaration?.Unit, text, declaration?.Quantity).Unit;
            argument = SymbolDisplay.FormatLiteral(text, quote: true);
        }

        IsRefused |= spec is null;
        return new(spec, new(() => $"UnitOf<{CodeLiteral.Of(type)}>({argument})"));
    }

    /// <param name="operation">As <see cref="ModelUnitRules"/> names it.</param>
    /// <param name="left">A measured operand.</param>
    /// <param name="right">The second one. For an operation of one operand, the first again.</param>
    public PlannedRule Apply(string operation, Operand left, Operand right)
    {
        var (leftUnit, rightUnit) = (left.Unit!, right.Unit!);
        bool readsNumbers = ModelUnitRules.ReadsNumbers(operation, leftUnit.Spec, rightUnit.Spec);
        string numbers = readsNumbers ? NumberArguments(left, right) : "";
        var rule = new Lazy<string>(() => RuleVariable(operation, leftUnit.Code, rightUnit.Code, numbers));

        var branches = leftUnit.Branches.AddRange(rightUnit.Branches.Except(leftUnit.Branches));
        if (operation == ModelUnitRules.Either && (leftUnit.Spec is null || !leftUnit.Spec.Equals(rightUnit.Spec)))
        {
            branches = branches.Add((leftUnit.Code, rightUnit.Code));
        }

        bool waitsForNumber = readsNumbers && (IsKnownOnlyAtCall(left) || IsKnownOnlyAtCall(right));
        if (leftUnit.Spec is null || rightUnit.Spec is null || waitsForNumber)
        {
            string variable = rule.Value;
            var unknown = new ModelUnit(null, new(() => variable + ".Unit")) { Branches = branches };
            return new(unknown, x => ConvertByField(x, variable + ".Left"), x => ConvertByField(x, variable + ".Right"));
        }

        var outcome = ModelUnitRules.Apply(operation, leftUnit.Spec, rightUnit.Spec, left.Node?.Constant, right.Node?.Constant);
        IsRefused |= outcome.Unit is null;
        var known = new ModelUnit(outcome.Unit, new(() => rule.Value + ".Unit")) { Branches = branches };
        return new(known, x => ConvertByConstants(x, outcome.Left), x => ConvertByConstants(x, outcome.Right));
    }

    /// <summary>
    /// Has the kernel's constructor check that the method has this unit in every row. A bare number, a condition and a result of
    /// type <c>Measurement</c> all depend on that.
    /// </summary>
    public void RequireOneUnit(ModelUnit unit)
    {
        foreach (var (left, right) in unit.Branches)
        {
            RuleVariable(ModelUnitRules.Same, left, right, numbers: "");
        }
    }

    /// <summary>The last two arguments of the kernel's <c>Rule</c>; empty where neither operand is the same in all rows.</summary>
    private static string NumberArguments(Operand left, Operand right)
    {
        string? leftCode = NumberCode(left);
        string? rightCode = NumberCode(right);
        return leftCode is null && rightCode is null ? "" : $", {leftCode ?? "null"}, {rightCode ?? "null"}";
    }

    private static string? NumberCode(Operand operand) => operand.Node?.Constant is { } number ? CodeLiteral.Of(number) : operand.Code;

    private static bool IsKnownOnlyAtCall(Operand operand) => operand.Code is not null && operand.Node?.Constant is null;

    // The same operations in the same order as UnitConversion.Apply, and so the same bits.
    private static ExpressionNode ConvertByConstants(ExpressionNode x, UnitConversion conversion)
    {
        if (x.Constant is { } number)
        {
            return x.Graph.Constant(conversion.Apply(number));
        }

        var scaled = conversion.Multiplier * x / x.Graph.Constant(conversion.Divisor);
        return conversion.Shift == 0 ? scaled : ExpressionNode.Call("AddShift", scaled, x.Graph.Constant(conversion.Shift));
    }

    private ExpressionNode ConvertByField(ExpressionNode x, string conversion)
    {
        string field = setUp.Field(ConversionType, "conversion", conversion);
        return x.Graph.Add(new(InstructionKind.Conversion, field, x.Index));
    }

    private string RuleVariable(string operation, Lazy<string> left, Lazy<string> right, string numbers) =>
        setUp.Variable("rule", $"Rule(\"{operation}\", {left.Value}, {right.Value}{numbers})");
}
