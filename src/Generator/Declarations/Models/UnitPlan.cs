using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using UncGen.Units;

namespace UncGen.Generator.Declarations.Models;

/// <summary>The unit of a result, and what each operand's number goes through before the plain arithmetic.</summary>
internal sealed record PlannedRule(ModelUnit Unit, Func<Lane, Lane> Left, Func<Lane, Lane> Right);

/// <summary>Follows the units through a model. Known ones fold into constants; for the rest the kernel's constructor applies the same rules.</summary>
internal sealed class UnitPlan(ModelTypes types, SetUpWriter setUp)
{
    private const string ConversionType = "global::UncGen.CompilerServices.ModelConversion";

    public ModelUnit One { get; } = new(UnitSpec.One, new(() => "global::UncGen.PhysicalUnit.One"));

    /// <summary>Some operation's units are wrong, or differ from row to row. The method must then be called for each row.</summary>
    public bool IsRefused { get; private set; }

    public ModelUnit OfInput(ITypeSymbol type, int index) => new(types.Declaration(type)?.Unit, new(() => $"{SetUpWriter.Units}[{index}]"));

    /// <summary>The unit that a type reads from text, or with no text its own.</summary>
    public ModelUnit Of(ITypeSymbol type, string? text = null)
    {
        var declaration = types.Declaration(type);
        var spec = text is not null ? UnitParser.Parse(text, declaration?.Quantity).Unit : declaration is null ? UnitSpec.One : declaration.Unit;
        IsRefused |= spec is null;
        return new(spec, new(() => $"UnitOf<{CodeLiteral.Of(type)}>({(text is null ? "" : SymbolDisplay.FormatLiteral(text, quote: true))})"));
    }

    /// <param name="operation">As <see cref="ModelUnitRules"/> names it.</param>
    /// <param name="left">A measured operand.</param>
    /// <param name="right">Another, or the same where there is one.</param>
    public PlannedRule Apply(string operation, Operand left, Operand right)
    {
        var (a, b) = (left.Unit!, right.Unit!);
        bool readsNumbers = ModelUnitRules.ReadsNumbers(operation, a.Spec, b.Spec);
        string numbers = readsNumbers && (NumberCode(left) ?? NumberCode(right)) is not null ? $", {NumberCode(left) ?? "null"}, {NumberCode(right) ?? "null"}" : "";
        var rule = new Lazy<string>(() => setUp.Variable("rule", $"Rule(\"{operation}\", {a.Code.Value}, {b.Code.Value}{numbers})"));
        var choices = a.Choices.AddRange(b.Choices.Except(a.Choices));
        choices = operation == ModelUnitRules.Either && (a.Spec is null || !a.Spec.Equals(b.Spec)) ? choices.Add((a.Code, b.Code)) : choices;

        if (a.Spec is null || b.Spec is null || (readsNumbers && (IsKnownLater(left) || IsKnownLater(right))))
        {
            string name = rule.Value;
            return new(new(null, new(() => name + ".Unit")) { Choices = choices }, x => Deferred(x, name + ".Left"), x => Deferred(x, name + ".Right"));
        }

        var outcome = ModelUnitRules.Apply(operation, a.Spec, b.Spec, left.Lane?.Constant, right.Lane?.Constant);
        IsRefused |= outcome.Unit is null;
        return new(new(outcome.Unit, new(() => rule.Value + ".Unit")) { Choices = choices }, x => Folded(x, outcome.Left), x => Folded(x, outcome.Right));
    }

    /// <summary>Makes sure that the method's own unit is this one in every row, as a bare number, a condition or a <c>Measurement</c> result needs.</summary>
    public void RequireOneUnit(ModelUnit unit)
    {
        foreach (var (left, right) in unit.Choices)
        {
            setUp.Variable("rule", $"Rule(\"{ModelUnitRules.Same}\", {left.Value}, {right.Value})");
        }
    }

    private static string? NumberCode(Operand operand) => operand.Lane?.Constant is { } number ? CodeLiteral.Of(number) : operand.Code;

    private static bool IsKnownLater(Operand operand) => operand.Code is not null && operand.Lane?.Constant is null;

    // The same operations in the same order as UnitConversion.Apply, and so the same bits.
    private static Lane Folded(Lane x, UnitConversion conversion)
    {
        var scaled = conversion.Multiplier * x / x.Graph.Constant(conversion.Divisor);
        return conversion.Shift == 0 ? scaled : scaled + conversion.Shift;
    }

    private Lane Deferred(Lane x, string conversion) => x.Graph.Add(new(StepKind.Conversion, setUp.Field(ConversionType, "conversion", conversion), x.Index));
}
