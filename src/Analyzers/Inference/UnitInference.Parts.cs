using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Inference;

// Tuples, records and other objects. An object's fact holds only the parts that cannot change behind the analysis's back.
internal sealed partial class UnitInference
{
    private static string KeyOf(ISymbol member) => member is IFieldSymbol { CorrespondingTupleField: { } item } ? item.Name : member.Name;

    private static Fact WithParts(IEnumerable<(string Name, Fact Fact)> parts) =>
        Parts.Of(parts.Select(part => (part.Name, part.Fact.ForOtherMembers()))) is { } known ? new() { Parts = known } : Fact.Unknown;

    /// <summary>Whether a property is declared by a parameter of a record.</summary>
    private static bool IsPositional(ISymbol member) =>
        member is IPropertySymbol && member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is ParameterSyntax;

    /// <summary>Whether a use of a tuple or another struct may change one of its parts.</summary>
    private static bool MayChangeParts(IOperation read)
    {
        var part = read;
        while (part.Parent is IMemberReferenceOperation outer && outer.Instance == part)
        {
            part = outer;
        }

        bool callsOwnMethod = read.Parent is IInvocationOperation { TargetMethod.IsReadOnly: false } && !read.Type!.IsTupleType;
        return callsOwnMethod || VariableTable.IsWritten(part, out _);
    }

    private bool MayHaveParts(ITypeSymbol? type) => type.WithoutNullable() switch
    {
        INamedTypeSymbol { IsTupleType: true } or { IsAnonymousType: true } => true,
        INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct, SpecialType: SpecialType.None } named =>
            _project.Bodies.Declares(named) && _symbols.HasNumericMember(named),
        _ => false,
    };

    private Fact EvaluateTuple(ITupleOperation tuple) =>
        WithParts(tuple.Elements.Select((element, index) => ($"Item{index + 1}", this[element])));

    private Fact EvaluateAnonymousObject(IAnonymousObjectCreationOperation creation) => WithParts(Assigned(creation.Initializers));

    private Fact EvaluateWith(IWithOperation with) =>
        WithParts([.. this[with.Operand].Parts?.All ?? [], .. Assigned(with.Initializer.Initializers)]);

    private Fact EvaluateObject(IObjectCreationOperation creation, IMethodSymbol constructor)
    {
        var type = constructor.ContainingType;
        if (!MayHaveParts(type))
        {
            return Fact.Unknown;
        }

        var parts = new List<(string Name, Fact Fact)>();
        if (constructor.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(_cancellation) is RecordDeclarationSyntax)
        {
            var positional = creation.Arguments.Where(argument => type.GetMembers(argument.Parameter?.Name ?? "").Any(IsPositional));
            parts.AddRange(positional.Select(argument => (argument.Parameter!.Name, this[argument.Value])));
        }
        else if (ContextOf(creation) is { HasFacts: true } context && _project.SummaryOf(context, _depth, _cancellation) is { } summary)
        {
            var readOnly = summary.Stores.Where(store => Storage.IsReadOnly(store.Key) && !Storage.HasInitializer(store.Key));
            parts.AddRange(readOnly.Select(store => (store.Key.Name, store.Value)));
        }

        parts.AddRange(Assigned(creation.Initializer?.Initializers ?? []));
        return WithParts(parts);
    }

    /// <summary>The members that an initializer sets. One that can be set again later, or that has code of its own, is unknown.</summary>
    private IEnumerable<(string Name, Fact Fact)> Assigned(IEnumerable<IOperation> initializers)
    {
        foreach (var initializer in initializers)
        {
            if (initializer is ISimpleAssignmentOperation { Target: IMemberReferenceOperation { Member: var member } } assignment)
            {
                var type = member.ContainingType;
                bool isPlain = type.IsAnonymousType || type.IsTupleType || IsPositional(member) || Storage.IsStorage(member);
                bool isFixed = type.IsAnonymousType || type.IsValueType || member is IPropertySymbol { SetMethod.IsInitOnly: true };
                yield return (KeyOf(member), isPlain && isFixed ? this[assignment.Value] : Fact.Unknown);
            }
        }
    }

    /// <summary>The fact of a variable that a deconstruction writes: the <c>sigma</c> of <c>var (value, sigma) = Read()</c>.</summary>
    private Fact DeconstructedFact(Deconstruction source, ITypeSymbol variableType)
    {
        var whole = source.Whole.WithoutConversions();
        var fact = this[whole];
        var type = source.Whole.Parent is IForEachLoopOperation ? whole.Type.ElementType() : whole.Type;
        foreach (int position in source.Positions)
        {
            if (PartAt(type, position) is not { } part)
            {
                return Fact.Unknown;
            }

            var declared = AnnotationOn(part);
            fact = declared.Unit is not null ? declared : WithName(fact.Parts?[KeyOf(part)] ?? Fact.Unknown, part);
            type = part.ValueType();
        }

        return _symbols.CategoryOf(type) == _symbols.CategoryOf(variableType) ? fact : Fact.Unknown;
    }

    /// <summary>The element of a tuple, or the property of a positional record, that a deconstruction gives at a position.</summary>
    private static ISymbol? PartAt(ITypeSymbol? type, int position)
    {
        if (type is INamedTypeSymbol { IsTupleType: true } tuple)
        {
            return tuple.TupleElements.ElementAtOrDefault(position);
        }

        if (type?.GetMembers("Deconstruct") is not [IMethodSymbol { IsImplicitlyDeclared: true } method]
            || position >= method.Parameters.Length)
        {
            return null;
        }

        return type.GetMembers(method.Parameters[position].Name).FirstOrDefault();
    }
}
