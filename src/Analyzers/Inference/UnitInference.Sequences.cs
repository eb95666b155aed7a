using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.Analyzers.Inference;

// Lists, queries, columns, readings and fits. The fact of a sequence describes each item, and that of a fitted line describes its slope.
internal sealed partial class UnitInference
{
    /// <summary>Whether a use of an array or a list is sure to leave its items as they are.</summary>
    private static bool CannotChangeItems(IOperation read) => read.Consumer() switch
    {
        IForEachLoopOperation loop => loop.LoopControlVariable is IVariableDeclaratorOperation { Symbol.IsRef: false },
        IArgumentOperation argument => argument.Parent.Callee() is { } callee && (callee.IsFromUncGen() || callee.IsLinq()),
        IPropertyReferenceOperation { Property.Name: "Length" or "Count" } or IAwaitOperation => true,
        IArrayElementReferenceOperation item => IsOnlyRead(item),
        IPropertyReferenceOperation { Property.IsIndexer: true } item => IsOnlyRead(item),
        _ => false,
    };

    private static bool IsOnlyRead(IOperation item) => item.Parent
        is IConversionOperation
        or IBinaryOperation
        or IInterpolationOperation
        or IArgumentOperation { Parameter.RefKind: RefKind.None };

    /// <summary>An array or a collection of numbers that is written in place.</summary>
    private Fact EvaluateList(IOperation list)
    {
        if (_symbols.IsNumber(list.Type.ElementType()) && list.Items() is { Count: > 0 } items)
        {
            return Fact.InUnit(JoinAll(items).KnownUnit);
        }

        return Fact.Unknown;
    }

    private Fact EvaluateQuery(IOperation call, string name)
    {
        var items = this[call.Argument(0)];
        var selected = call.Argument("selector") is { } selector ? this[selector] : items;
        return name switch
        {
            "Select" when selected.IsUnreachable => Fact.Unknown,
            "Select" => new()
            {
                Unit = selected.Unit,
                IsDimensionOnly = selected.IsDimensionOnly,
                Exactness = selected.Exactness,
                GrowsWithSigmaOf = selected.GrowsWithSigmaOf,
            },
            "ToArray" or "ToList" or "Where" or "Skip" or "Take" or "Reverse" or "First" or "Last" => items,
            "Average" or "Min" or "Max" when _symbols.IsNumber(call.Type) => Fact.InUnit(selected.KnownUnit),
            _ => Fact.Unknown,
        };
    }

    /// <summary>A lambda's parameter has its own <c>[Unit]</c>, or else the fact of the sequence whose items it stands for.</summary>
    private Fact EvaluateLambdaParameter(IParameterReferenceOperation reference)
    {
        if (_symbols.AnnotationOf(reference.Parameter) is { } annotated)
        {
            return Fact.InUnit(annotated);
        }

        var sequence = reference.SourceSequence();
        return sequence is not null && sequence.Type.ElementType().IsSameAs(reference.Type) ? this[sequence] : Fact.Unknown;
    }

    private Fact EvaluateCollectionCall(IOperation call, IMethodSymbol method, IOperation? receiver)
    {
        switch (method.ContainingType.Name, method.Name)
        {
            case ("Column", WellKnownMemberNames.InstanceConstructorName) when call.Argument("values") is not null:
            case ("LabTable", "ExactColumn"):
                bool takesSigma = method.Parameters.Any(parameter => parameter.NameStartsWith("uncertaint"));
                return takesSigma ? Fact.Unknown : new() { Exactness = Exactness.Exact };

            case ("MeasuredEnumerable", "Mean" or "WeightedMean"):
                return UnitOfItems(receiver);

            case ("MeasuredEnumerable", "Sum"):
                var items = UnitOfItems(receiver);
                return items.Unit is { IsPoint: true } point ? CheckOnly(call, UnitAlgebra.Add(point, point)) : items;

            case ("LeastSquares", "Line" or "Proportional"):
                return SlopeOf(call);

            default:
                return Fact.Unknown;
        }
    }

    private Fact SlopeOf(IOperation fit)
    {
        if (UnitOfItems(fit.Argument("xs")).Unit is not { } x || UnitOfItems(fit.Argument("ys")).Unit is not { } y)
        {
            return Fact.Unknown;
        }

        return UnitAlgebra.Divide(y.OfDifferences, x.OfDifferences).Unit is { } slope ? Fact.InDimensionOf(slope) : Fact.Unknown;
    }

    /// <summary>A property of a column, of readings or of a fit; null for one that this does not know.</summary>
    private Fact? EvaluateCollectionProperty(IPropertyReferenceOperation reference)
    {
        UnitSpec? unit = null;
        if (reference.Instance?.Type is INamedTypeSymbol { Name: "Column" or "Readings", TypeArguments: [var itemType] })
        {
            unit = _symbols.DeclarationOf(itemType)?.Unit;
        }

        return reference.Property.Name switch
        {
            "Slope" => this[reference.Instance],
            "Values" => Fact.InUnit(unit),
            "Uncertainties" or "StandardDeviation" or "RmsDeviation" or "StandardError" => Fact.InUnit(unit?.SigmaUnit()),
            _ => null,
        };
    }

    /// <summary>The unit of the measurements in a sequence.</summary>
    private Fact UnitOfItems(IOperation? sequence) =>
        _symbols.DeclarationOf(sequence?.Type.ElementType()) is { } declaration ? Fact.InUnit(declaration.Unit) : this[sequence].UnitOnly();
}
