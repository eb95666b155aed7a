using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Analysis;

/// <summary>A parameter, property, field or tuple element, and the value that it is given.</summary>
internal readonly record struct Slot(ISymbol Symbol, IOperation Value);

/// <summary>Finds the values that code hands over together: to one call, one object or one tuple.</summary>
internal static class Slots
{
    /// <summary>The groups of slots that an operation fills. Only a block can have several.</summary>
    public static IEnumerable<List<Slot>> FilledBy(IOperation operation) => operation switch
    {
        IObjectCreationOperation creation => [[.. OfArguments(creation), .. OfAssignments(creation.Initializer?.Initializers ?? [])]],
        IInvocationOperation { Arguments.Length: > 1 } call => [[.. OfArguments(call)]],
        IAnonymousObjectCreationOperation creation => [[.. OfAssignments(creation.Initializers)]],
        IWithOperation with => [[.. OfAssignments(with.Initializer.Initializers)]],
        ITupleOperation tuple => [[.. OfTuple(tuple)]],
        IBlockOperation { Operations.Length: > 1 } block => OfStatements(block),
        _ => [],
    };

    private static IEnumerable<Slot> OfArguments(IOperation call) => call.Arguments()
        .Where(argument => argument is { Parameter.RefKind: RefKind.None or RefKind.In, ArgumentKind: not ArgumentKind.DefaultValue })
        .OrderBy(argument => argument.Parameter!.Ordinal)
        .Select(argument => new Slot(argument.Parameter!, argument.Value));

    private static IEnumerable<Slot> OfAssignments(IEnumerable<IOperation> operations)
    {
        foreach (var operation in operations)
        {
            if (operation is ISimpleAssignmentOperation { Target: IMemberReferenceOperation target } assignment)
            {
                yield return new(target.Member, assignment.Value);
            }
        }
    }

    /// <summary>The elements get their names from the type that the tuple becomes, or from the members in <c>(A, B) = (a, b)</c>.</summary>
    private static IEnumerable<Slot> OfTuple(ITupleOperation tuple)
    {
        if (tuple.Consumer() is IDeconstructionAssignmentOperation assignment)
        {
            var targets = assignment.Target != tuple && assignment.Target is ITupleOperation written ? written.Elements : [];
            return targets.Zip(tuple.Elements, (target, value) => (Target: target as IMemberReferenceOperation, Value: value))
                .Where(pair => pair.Target is not null)
                .Select(pair => new Slot(pair.Target!.Member, pair.Value));
        }

        var type = tuple.Parent is IConversionOperation conversion && conversion.Type.WithoutNullable() is { IsTupleType: true } converted
            ? converted
            : tuple.Type;
        return type is INamedTypeSymbol { IsTupleType: true } named
            ? named.TupleElements.Zip(tuple.Elements, (element, value) => new Slot(element, value))
            : [];
    }

    /// <summary>The assignments of a block to the members of each object, as in <c>row.Value = …; row.Error = …;</c>.</summary>
    private static IEnumerable<List<Slot>> OfStatements(IBlockOperation block) => block.Operations
        .Select(statement => (statement as IExpressionStatementOperation)?.Operation as ISimpleAssignmentOperation)
        .Where(assignment => assignment?.Target is IMemberReferenceOperation)
        .GroupBy(assignment => OwnerText((IMemberReferenceOperation)assignment!.Target))
        .Select(assignments => OfAssignments(assignments!).ToList());

    private static string OwnerText(IMemberReferenceOperation target) =>
        target.Instance is null or IInstanceReferenceOperation ? "" : target.Instance.Syntax.ToString();
}
