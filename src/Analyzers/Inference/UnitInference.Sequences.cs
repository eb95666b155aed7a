using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.Analyzers.Inference;

// Queries, columns, readings and fits. The fact of a sequence holds for each item, and that of a straight line for its slope.
internal sealed partial class UnitInference
{
    /// <summary>Whether a read of a sequence is sure not to change its items, which an array's or a list's may be.</summary>
    private static bool LeavesItemsAlone(IOperation read) => read.Consumer() switch
    {
        IForEachLoopOperation loop => loop.LoopControlVariable is IVariableDeclaratorOperation { Symbol.IsRef: false },
        IArgumentOperation argument => argument.Parent.Callee() is { } callee && (callee.IsFromUncGen() || callee.IsLinq()),
        IPropertyReferenceOperation { Property.Name: "Length" or "Count" } or IAwaitOperation => true,
        (IArrayElementReferenceOperation or IPropertyReferenceOperation { Property.IsIndexer: true }) and var item =>
            item.Parent is IConversionOperation or IBinaryOperation or IInterpolationOperation or IArgumentOperation { Parameter.RefKind: RefKind.None },
        _ => false,
    };

    private Fact Query(IOperation call, string name)
    {
        var items = this[call.Argument(0)];
        var selected = call.Argument("selector") is { } selector ? this[selector] : items;
        return name switch
        {
            "Select" => selected.IsNever ? Fact.Unknown : new() { Unit = selected.Unit, IsLoose = selected.IsLoose, Spread = selected.Spread, GrowsWith = selected.GrowsWith },
            "ToArray" or "ToList" or "Where" or "Skip" or "Take" or "Reverse" or "First" or "Last" => items,
            "Average" or "Min" or "Max" when _vocabulary.ShapeOf(call.Type) == Shape.Number => Fact.In(selected.SizedUnit),
            _ => Fact.Unknown,
        };
    }

    /// <summary>A lambda's parameter that stands for each item of a sequence.</summary>
    private Fact EachItem(IParameterReferenceOperation parameter) =>
        parameter.SourceSequence() is { } sequence && SymbolEqualityComparer.Default.Equals(sequence.Type.Element(), parameter.Type) ? this[sequence] : Fact.Unknown;

    private Fact CollectionCall(IOperation call, IMethodSymbol method, IOperation? receiver)
    {
        switch (method.ContainingType.Name, method.Name)
        {
            case ("Column", WellKnownMemberNames.InstanceConstructorName) when call.Argument("values") is not null:
            case ("LabTable", "ExactColumn"):
                bool exact = !method.Parameters.Any(parameter => parameter.Name.StartsWith("uncertaint", StringComparison.Ordinal));
                return exact ? new() { Spread = Spread.Exact } : Fact.Unknown;

            case ("MeasuredEnumerable", "Mean" or "WeightedMean"):
                return ItemsOf(receiver);

            case ("MeasuredEnumerable", "Sum"):
                var items = ItemsOf(receiver);
                return items.Unit is { IsPoint: true } point ? Check(call, UnitAlgebra.Add(point, point)) : items;

            case ("LeastSquares", "Line" or "Proportional"):
                var (x, y) = (ItemsOf(call.Argument("xs")).Unit, ItemsOf(call.Argument("ys")).Unit);
                return x is not null && y is not null && UnitAlgebra.Divide(y.OfDifferences, x.OfDifferences).Unit is { } slope ? Loosely(slope) : Fact.Unknown;

            default:
                return Fact.Unknown;
        }
    }

    private Fact? CollectionProperty(IPropertyReferenceOperation reference)
    {
        var unit = reference.Instance?.Type is INamedTypeSymbol { Name: "Column" or "Readings", TypeArguments: [var item] } ? _vocabulary.DeclarationOf(item)?.Unit : null;
        return reference.Property.Name switch
        {
            "Slope" => this[reference.Instance],
            "Values" => Fact.In(unit),
            "Uncertainties" or "StandardDeviation" or "RmsDeviation" or "StandardError" => Fact.In(unit?.OfSigma()),
            _ => null,
        };
    }

    /// <summary>The unit of the measurements in a sequence.</summary>
    private Fact ItemsOf(IOperation? sequence) => _vocabulary.DeclarationOf(sequence?.Type.Element()) is { } declaration
        ? Fact.In(declaration.Unit)
        : new() { Unit = this[sequence].Unit, IsLoose = this[sequence].IsLoose };
}
