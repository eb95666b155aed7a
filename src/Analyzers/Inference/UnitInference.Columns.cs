using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Inference;

// Arithmetic on columns. The fact of a column describes each row, so the rules are those of single values.
// The Math functions need nothing here: their arguments arrive through a conversion to MeasuredColumn.
internal sealed partial class UnitInference
{
    private static bool IsColumn(ITypeSymbol? type) => type.IsUncGenType("Column") || type.IsUncGenType("MeasuredColumn");

    private static bool IsColumnOperator(IMethodSymbol? method) => method?.ContainingType.IsUncGenType("MeasuredColumn") == true;

    /// <summary>An operation that makes a column or reads one; null for any that the other rules cover.</summary>
    private Fact? EvaluateColumnOperation(IOperation operation) => operation switch
    {
        IConversionOperation conversion when IsColumn(conversion.Operand.Type) => EvaluateColumnConversion(conversion),
        IBinaryOperation binary when IsColumnOperator(binary.OperatorMethod) =>
            EvaluateColumnOperator(binary, binary.OperatorKind, binary.LeftOperand, binary.RightOperand),
        ICompoundAssignmentOperation compound when IsColumnOperator(compound.OperatorMethod) =>
            EvaluateColumnOperator(compound, compound.OperatorKind, compound.Target, compound.Value),
        IUnaryOperation unary when IsColumnOperator(unary.OperatorMethod) => EvaluateColumnSign(unary),
        IInvocationOperation { Instance: { } column } call when IsColumn(column.Type) => EvaluateColumnCall(call, column),
        IImplicitIndexerReferenceOperation range when IsColumn(range.Instance.Type) => FactOfRows(range.Instance),
        IPropertyReferenceOperation { Instance: { } column } read when IsColumn(column.Type) => EvaluateColumnProperty(read, column),
        IObjectCreationOperation creation when IsColumn(creation.Type) => EvaluateNewColumn(creation),
        _ => null,
    };

    /// <summary>The fact of each row of a column, with the unit of its declared type. A single value has its own fact.</summary>
    private Fact FactOfRows(IOperation operand) => InUnitOfRows(this[operand], operand.Type);

    private Fact InUnitOfRows(Fact fact, ITypeSymbol? columnType)
    {
        if (fact.IsUnreachable || _symbols.DeclarationOf(columnType.ElementType()) is not { } declaration)
        {
            return fact;
        }

        return new() { Unit = declaration.Unit, Exactness = fact.Exactness };
    }

    private Fact? EvaluateColumnConversion(IConversionOperation conversion)
    {
        var rows = FactOfRows(conversion.Operand);
        if (conversion.OperatorMethod is null)
        {
            return IsColumn(conversion.Type) ? rows : null;
        }

        // A Column<Measurement> converts to a Column<T>, and to a model's argument of type T.
        if (!conversion.OperatorMethod.IsFromUncGen() || conversion.Type is not INamedTypeSymbol { TypeArguments: [var rowType] })
        {
            return null;
        }

        // The declared type is known even after an error, so the rest of the member is still checked.
        var converted = ConvertToDeclaredType(conversion.Operand, rows, rowType);
        return converted.IsUnreachable ? Fact.Unknown : InUnitOfRows(converted, conversion.Type);
    }

    private Fact EvaluateColumnOperator(IOperation operation, BinaryOperatorKind kind, IOperation left, IOperation right)
    {
        var result = EvaluateMeasuredOperator(operation, kind, FactOfRows(left), FactOfRows(right));
        if (result.IsUnreachable)
        {
            return result;
        }

        // A compound assignment converts the result to its target's type.
        var converted = ConvertToDeclaredType(operation, WithExactnessOf(result, this[left], this[right]), operation.Type.ElementType());
        return InUnitOfRows(converted, operation.Type);
    }

    private Fact EvaluateColumnSign(IUnaryOperation unary)
    {
        var rows = FactOfRows(unary.Operand);
        return unary.OperatorKind == UnaryOperatorKind.Minus && !rows.IsUnreachable ? EvaluateScaling(unary, rows, -1) : rows;
    }

    private Fact? EvaluateColumnCall(IInvocationOperation call, IOperation column)
    {
        var rows = FactOfRows(column);
        switch (call.TargetMethod.Name)
        {
            case "Slice" or "Filter":
            case "AddUncertainty" or "In" when rows.IsUnreachable:
                return rows;

            case "AddUncertainty":
                return rows.UnitOnly();

            case "In":
                var target = UnitNamedBy(call.Argument(0), _symbols.DeclarationOf(column.Type.ElementType())?.Quantity);
                var converted = EvaluateChangeOfUnit(call, rows, target);
                return converted.IsUnreachable ? converted : converted with { Exactness = rows.Exactness };

            default:
                return null;
        }
    }

    private Fact? EvaluateColumnProperty(IPropertyReferenceOperation read, IOperation column) => read.Property.Name switch
    {
        "Values" or "Unit" => Fact.InUnit(FactOfRows(column).KnownUnit),
        "Uncertainties" => Fact.InUnit(FactOfRows(column).KnownUnit?.SigmaUnit()),
        _ => null,
    };

    /// <summary>A new <c>Column&lt;Measurement&gt;</c> of numbers is in the unit that its constructor names.</summary>
    private Fact? EvaluateNewColumn(IObjectCreationOperation creation)
    {
        if (!creation.Type.ElementType().IsUncGenType("Measurement") || creation.Argument("values") is null)
        {
            return null;
        }

        return EvaluateCall(creation) with { Unit = InputUnitOf(creation, declaration: null) };
    }
}
