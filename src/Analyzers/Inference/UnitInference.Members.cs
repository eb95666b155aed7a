using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Project;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Inference;

// How facts pass into and out of the project's other members.
internal sealed partial class UnitInference
{
    /// <summary>What this member gives to those that use it. A member with a mistake gives nothing, so that it is reported once.</summary>
    public MemberSummary Summarize()
    {
        var stores = new Dictionary<ISymbol, Fact>(SymbolEqualityComparer.Default);
        var result = Fact.Unreachable;
        foreach (var operation in _body.Operations)
        {
            switch (operation)
            {
                case IReturnOperation { ReturnedValue: { } value } when !_body.IsInNestedFunction(operation):
                    result = result.Join(this[value]);
                    break;

                case ISymbolInitializerOperation initializer when initializer == _body.Root:
                    result = this[initializer.Value];
                    break;

                case IMemberReferenceOperation or IParameterReferenceOperation { Parameter.RefKind: RefKind.Out }
                    when VariableTable.IsWritten(operation, out var written):
                    var member = operation.ReferencedSymbol()!.OriginalDefinition;
                    var stored = Errors.Count > 0 ? Fact.Unknown : this[written].ForOtherMembers();
                    stores[member] = stores.TryGetValue(member, out var earlier) ? earlier.Join(stored) : stored;
                    break;
            }
        }

        return new(Errors.Count > 0 ? Fact.Unknown : result.ForOtherMembers(), stores);
    }

    /// <summary>The project's method, constructor or getter that an operation runs, with what it is told; null for any other.</summary>
    public CallContext? ContextOf(IOperation call)
    {
        var property = call as IPropertyReferenceOperation;
        var method = call.Callee() ?? property?.Property.GetMethod;
        if (method is null || !_project.Calls.IsSureToRun(method) || _symbols.IsUncGenApi(method))
        {
            return null;
        }

        // A member that calls itself tells nothing new about its own code.
        var definition = MemberBodies.DefinitionOf(method);
        if (definition.IsSameAs(_body.Owner))
        {
            return null;
        }

        Fact[]? arguments = null;
        foreach (var argument in property?.Arguments ?? call.Arguments())
        {
            if (ArgumentFact(argument) is { SaysAnythingOfUnits: true } fact)
            {
                arguments ??= [.. method.Parameters.Select(_ => Fact.Unknown)];
                arguments[argument.Parameter!.Ordinal] = fact;
            }
        }

        // A method of a struct that is not read-only may change its parts before it reads them.
        var instance = property?.Instance ?? (call as IInvocationOperation)?.Instance;
        bool keepsParts = property is not null || method.ContainingType is { IsReferenceType: true } or { IsReadOnly: true };
        var receiver = keepsParts && this[instance].Parts is not null ? this[instance].AsArgument() : Fact.Unknown;
        return new(definition, receiver, arguments is null ? [] : [.. arguments]);
    }

    private Fact ArgumentFact(IArgumentOperation argument)
    {
        if (argument.Value.ConstantText() is { } text && argument.Parameter?.Name.IndexOf("unit", StringComparison.OrdinalIgnoreCase) >= 0)
        {
            return new() { UnitText = text };
        }

        var fact = this[argument.Value];
        if (!fact.SaysAnythingOfUnits || argument.Parameter is not { RefKind: RefKind.None or RefKind.In } parameter)
        {
            return Fact.Unknown;
        }

        // A plain 0, NaN or default stands for "no value". A parameter that declares its unit is checked against it at the call.
        bool isPlaceholder = fact is { Unit.IsOne: true, Constant: 0 or double.NaN };
        bool declaresUnit = _symbols.CategoryOf(parameter.OriginalDefinition.Type) == TypeCategory.Declared
            || _symbols.AnnotationOf(parameter) is not null
            || _symbols.Names.Of(parameter).Unit is not null;
        return isPlaceholder || declaresUnit ? Fact.Unknown : fact.AsArgument();
    }

    /// <summary>The result of a method or a getter, from its code if the project has that, and otherwise from its name.</summary>
    private Fact EvaluateHelper(IOperation call, ISymbol member)
    {
        var fact = Fact.Unknown;
        bool isText = call.Type.IsString();
        if ((isText || MayCarryUnit(call.Type)) && ContextOf(call) is { } context && (context.HasFacts || !isText))
        {
            fact = _project.SummaryOf(context, _depth, _cancellation)?.Result ?? Fact.Unknown;
        }

        return WithName(InUnitOfArgument(fact, call), member);
    }

    /// <summary>A helper that works in any unit gives its result in that of the argument, whatever its parameter is called.</summary>
    private Fact InUnitOfArgument(Fact result, IOperation call)
    {
        if (result.Likely?.Terms[0].Name is not { } name
            || call.Argument(name) is not { Parent: IArgumentOperation { Parameter: { } parameter } } argument
            || !_project.WorksInAnyUnit(parameter, _cancellation))
        {
            return result;
        }

        return result with { Likely = LikelyUnitOf(argument)?.Scaled(factors => factors.OverCount()) };
    }

    /// <summary>What a call writes to an <c>out</c> parameter: as the parameter is declared, or else as the method's code has it.</summary>
    private Fact EvaluateOutput(IParameterSymbol parameter)
    {
        var fact = AnnotationOn(parameter);
        var method = parameter.ContainingSymbol;
        if (fact.Unit is null && MayCarryUnit(parameter.Type) && _project.Calls.IsSureToRun(method))
        {
            var stores = _project.SummaryOf(CallContext.Of(MemberBodies.DefinitionOf(method)), _depth, _cancellation)?.Stores;
            fact = stores?.FirstOrDefault(store => store.Key is IParameterSymbol && store.Key.Name == parameter.Name).Value ?? Fact.Unknown;
        }

        return WithName(fact, parameter);
    }

    /// <summary>The value of a field or an auto-property, from all that is written to it.</summary>
    private Fact EvaluateStorage(ISymbol member)
    {
        // The items of a list, and the parts of a tuple, can change with no write to the member itself.
        var type = member.ValueType().WithoutNullable();
        bool mayChangeInPlace = _symbols.CategoryOf(type) == TypeCategory.Other
            && !IsColumn(type)
            && (type.ElementType() is not null || (type is { IsValueType: true } && !Storage.IsReadOnly(member)));
        if (mayChangeInPlace || !MayCarryUnit(type))
        {
            return WithName(Fact.Unknown, member);
        }

        return WithName(_project.ValueOf(member.OriginalDefinition, _depth, _cancellation), member);
    }

    /// <summary>Whether another member's code can tell more about a value of this type than the type does.</summary>
    private bool MayCarryUnit(ITypeSymbol? type)
    {
        // Whether a column is exact is not in its type either.
        if (IsColumn(type))
        {
            return true;
        }

        while (type.ElementType() is { } element)
        {
            type = element;
        }

        return _symbols.CategoryOf(type) switch
        {
            TypeCategory.Number => type.IsFractional(),
            TypeCategory.Sigma or TypeCategory.Measurement or TypeCategory.AnyMeasured or TypeCategory.PhysicalUnit => true,
            TypeCategory.Complex => true,

            // Only a quantity's Value depends on the unit that it was made in.
            TypeCategory.Quantity => _context is not null || ReadsValueOfQuantity,
            TypeCategory.Other => MayHaveParts(type),
            _ => false,
        };
    }
}
