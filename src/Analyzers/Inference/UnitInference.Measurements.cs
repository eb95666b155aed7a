using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.Analyzers.Inference;

// Arithmetic on measurements. Each step asks the unit algebra what the run time will ask it.
internal sealed partial class UnitInference
{
    /// <summary>The message for a value that is not of the kind that <paramref name="name"/> is declared as.</summary>
    public static string Describe(UnitOutcome refusal, UnitSpec found, string name, UnitSpec declared) =>
        $"this is {found.Name}, but {name} is {declared.Name}" + (refusal.Fault == UnitFault.Dimension ? "" : $". {refusal.Message}");

    private static Fact PureNumber(double? constant) => new() { Unit = UnitSpec.One, Spread = Spread.Exact, Constant = constant };

    private static Fact Loosely(UnitSpec unit) => new() { Unit = unit with { Rotation = Rotation.Unspecified }, IsLoose = true };

    private Fact Convert(IConversionOperation conversion)
    {
        var fact = this[conversion.Operand];
        return (_vocabulary.ShapeOf(conversion.Operand.Type), _vocabulary.ShapeOf(conversion.Type)) switch
        {
            _ when fact.IsNever => fact,
            (Shape.Number, Shape.Measurement) => PureNumber(fact.Constant),
            (Shape.Measurement, Shape.Declared) => Declare(conversion.Operand, fact, conversion.Type),
            (Shape.Declared, Shape.Declared) when conversion.OperatorMethod is not null => Fact.Unknown,
            (Shape.Number, Shape.Number) when !conversion.Type.IsFractional() && conversion.Type!.IsFromSystem() => fact with { Constant = null },
            (Shape.Number, Shape.Sigma) or ( >= Shape.AnyMeasured, >= Shape.AnyMeasured) => fact,
            var (from, to) when from == to && (from != Shape.Other || KeepsItems(conversion)) => fact,
            _ => Fact.Unknown,
        };
    }

    private static bool KeepsItems(IConversionOperation conversion) =>
        conversion.Type.Element() is { } item && SymbolEqualityComparer.Default.Equals(item, conversion.Operand.Type.Element());

    /// <summary>A value on its way into <paramref name="type"/>, where that is a declared type.</summary>
    private Fact Declare(IOperation value, Fact fact, ITypeSymbol? type)
    {
        if (fact.Unit is { } found && _vocabulary.DeclarationOf(type) is { Unit: { } declared } declaration
            && UnitAlgebra.Convert(found, declared) is { Unit: null } refusal)
        {
            Refusals.Add(new(value, refusal.Fault, Describe(refusal, found, declaration.Type.Name, declared), found));
            return Fact.Never;
        }

        return fact;
    }

    private Fact Unary(IUnaryOperation unary)
    {
        var fact = this[unary.Operand];
        return unary.OperatorKind switch
        {
            UnaryOperatorKind.Plus => fact,
            UnaryOperatorKind.Minus when fact.IsNever => fact,
            UnaryOperatorKind.Minus when _vocabulary.IsMeasured(unary.Type) => Scaled(unary, fact, -1),
            UnaryOperatorKind.Minus => fact with { Constant = -fact.Constant, ValueOf = null, SigmaOf = null },
            _ => Fact.Unknown,
        };
    }

    private Fact Binary(IOperation operation, BinaryOperatorKind kind, IMethodSymbol? method, IOperation left, IOperation right)
    {
        if (method is null || _vocabulary.ShapeOf(method.ContainingType) is not (Shape.Measurement or Shape.Declared))
        {
            return _vocabulary.ShapeOf(operation.Type) == Shape.Number && method?.IsFromSystem() != false ? Arithmetic(operation, kind, this[left], this[right]) : Fact.Unknown;
        }

        if (!IsGenerated(method))
        {
            return Fact.Unknown;
        }

        var (x, y) = (Operand(left), Operand(right));
        var result = x.IsNever || y.IsNever ? Fact.Never : kind switch
        {
            BinaryOperatorKind.Add => Sum(operation, x, y, UnitAlgebra.Add),
            BinaryOperatorKind.Subtract => Sum(operation, x, y, UnitAlgebra.Subtract),
            BinaryOperatorKind.Multiply when x.SizedUnit is { IsOne: true } => Scaled(operation, y, x.Constant),
            BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide when y.SizedUnit is { IsOne: true } => Scaled(operation, x, y.Constant),
            BinaryOperatorKind.Multiply => Product(operation, x, y, UnitAlgebra.Multiply),
            BinaryOperatorKind.Divide => Product(operation, x, y, UnitAlgebra.Divide),
            BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals => Fact.Unknown,
            _ => Compare(operation, x, y),
        };
        return result.IsNever || !_vocabulary.IsMeasured(operation.Type) ? result : Declare(operation, WithSpread(result, x, y), operation.Type);
    }

    /// <summary>Whether an operator is UncGen's, and not one that the user added to a declared type.</summary>
    private bool IsGenerated(IMethodSymbol method) =>
        method.Parameters.Count(parameter => _vocabulary.ShapeOf(parameter.Type) == Shape.Declared) <= 1
        && method.Parameters.All(parameter => parameter.Type.SpecialType == SpecialType.System_Double || _vocabulary.IsMeasured(parameter.Type));

    private static Fact WithSpread(Fact result, Fact x, Fact y) =>
        (x.Spread == Spread.Exact && y.Spread == Spread.Exact ? Spread.Exact : Spread.Unknown) is var spread && spread != result.Spread ? result with { Spread = spread } : result;

    /// <summary>Beside a measurement a double is a pure number, whatever unit the analyzer knows it to be in.</summary>
    private Fact Operand(IOperation operand) => _vocabulary.ShapeOf(operand.Type) == Shape.Number && !this[operand].IsNever ? PureNumber(this[operand].Constant) : this[operand];

    private Fact Sum(IOperation operation, Fact x, Fact y, Func<UnitSpec, UnitSpec, UnitOutcome> rule)
    {
        if (x.Unit is not null && y.Unit is not null)
        {
            return Apply(operation, rule(x.Unit, y.Unit), x.IsLoose || (y.IsLoose && x.Unit.Dimension == Dimension.OfTemperature));
        }

        // If the sum is valid at all, it is of the known operand's kind. Only with temperatures does the other one matter.
        return (x.Unit ?? y.Unit) is not { Dimension.Temperature: 0 } known ? Fact.Unknown : x.SizedUnit is null ? Loosely(known) : Fact.In(known);
    }

    private Fact Product(IOperation operation, Fact x, Fact y, Func<UnitSpec, UnitSpec, UnitOutcome> rule) => x.Unit is not null && y.Unit is not null
        ? Apply(operation, rule(x.Unit, y.Unit), (x.IsLoose || y.IsLoose) && (x.Unit.Dimension.IsPureNumber || y.Unit.Dimension.IsPureNumber))
        : Check(operation, (x.Unit ?? y.Unit) is { } known ? UnitAlgebra.Scale(known) : null);

    private Fact Scaled(IOperation operation, Fact x, double? factor) => x.Unit is null ? Fact.Unknown
        : Apply(operation, UnitAlgebra.Scale(x.Unit), x.IsLoose) is { Unit: { } unit } scaled
            ? scaled with { Unit = UnitAlgebra.AfterScaling(unit, factor), Spread = x.Spread == Spread.Exact ? Spread.Exact : Spread.Unknown }
            : Fact.Never;

    private Fact Compare(IOperation operation, Fact x, Fact y) => Check(operation, x.Unit is null || y.Unit is null ? null : UnitAlgebra.Compare(x.Unit, y.Unit));

    private Fact MathFunction(IOperation call, string name)
    {
        var x = this[call.Argument(0)];
        var y = call.Argument(1) is { } second ? this[second] : x;
        if (x.IsNever || y.IsNever)
        {
            return Fact.Never;
        }

        if (x.Unit is null || y.Unit is null)
        {
            // A function that refuses a dimension, as Sin does, gives one unit whatever its argument.
            bool takesOnlyNumbers = MathFunctions.Arity(name) == 1 && MathFunctions.Apply(name, CoherentUnits.Of(Dimension.OfTemperature)).Unit is null;
            return takesOnlyNumbers ? Fact.In(MathFunctions.Apply(name, UnitSpec.One).Unit)
                : name == "Pow" && y.Unit is not null ? Check(call, UnitAlgebra.PureArgument(y.Unit, name))
                : Fact.Unknown;
        }

        double? exponent = y is { Spread: Spread.Exact, IsLoose: false } ? y.Constant : null;
        if (name == "Pow" && exponent is null && y.Spread != Spread.Uncertain && !x.Unit.Dimension.IsPureNumber)
        {
            // Some exponent is valid, unless the base is a temperature point or the exponent has a dimension.
            return Check(call, MathFunctions.Apply(name, x.Unit, y.Unit.Dimension.IsPureNumber ? UnitSpec.One : y.Unit, 1));
        }

        var result = Apply(call, MathFunctions.Apply(name, x.Unit, y.Unit, exponent), x.IsLoose);
        return result.IsNever ? result : WithSpread(result, x, y);
    }

    /// <summary>Notes a refusal, and says nothing of a valid result.</summary>
    private Fact Check(IOperation operation, UnitOutcome? outcome) => outcome is { Unit: null } refusal ? Apply(operation, refusal, loose: false) : Fact.Unknown;

    private Fact Apply(IOperation operation, UnitOutcome outcome, bool loose)
    {
        if (outcome.Unit is { } unit)
        {
            return loose ? Loosely(unit) : Fact.In(unit);
        }

        Refusals.Add(new(operation, outcome.Fault, outcome.Message));
        return Fact.Never;
    }
}
