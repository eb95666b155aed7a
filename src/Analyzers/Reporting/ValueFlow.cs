using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Reporting;

/// <summary>What is being followed, which decides the steps that leave it what it is.</summary>
internal enum Cargo
{
    /// <summary>A bare value. It survives rounding, casts and formatting; arithmetic makes another number of it.</summary>
    Value,

    /// <summary>A whole measurement, or something that holds one.</summary>
    Whole,

    /// <summary>A σ. Whatever is computed from it still tells of it.</summary>
    Sigma,
}

/// <summary>An operation whose result holds the cargo.</summary>
/// <param name="Operation">The operation.</param>
/// <param name="InObject">The cargo is a member of an object that does not print its members.</param>
internal readonly record struct Carrier(IOperation Operation, bool InObject = false);

/// <summary>Follows one kind of cargo forward through a member, to the first place that <paramref name="isGoal"/> accepts.</summary>
internal sealed class ValueFlow(MemberBody body, Cargo cargo, Func<Carrier, bool> isGoal, CancellationToken cancellation)
{
    private readonly HashSet<Carrier> _deadEnds = [];
    private ILookup<ISymbol, IMemberReferenceOperation>? _memberUses;

    /// <summary>The shortest way from <paramref name="start"/> to a goal, both included; null where there is none.</summary>
    public List<Carrier>? PathFrom(IOperation start)
    {
        var cameFrom = new Dictionary<Carrier, Carrier?> { [new(start)] = null };
        var waiting = new Queue<Carrier>(cameFrom.Keys);
        while (waiting.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var carrier = waiting.Dequeue();
            if (cargo != Cargo.Sigma && IsSetting(carrier.Operation))
            {
                continue;
            }

            if (isGoal(carrier))
            {
                var path = new List<Carrier>();
                for (Carrier? step = carrier; step is { } known; step = cameFrom[known])
                {
                    path.Add(known);
                }

                path.Reverse();
                return path;
            }

            foreach (var next in Steps(carrier).Where(next => !_deadEnds.Contains(next) && !cameFrom.ContainsKey(next)))
            {
                cameFrom[next] = carrier;
                waiting.Enqueue(next);
            }
        }

        _deadEnds.UnionWith(cameFrom.Keys);
        return null;
    }

    /// <summary>Whether a search that found no goal came by this operation.</summary>
    public bool HasPassed(IOperation operation) => _deadEnds.Contains(new(operation));

    /// <summary>A width, a count or a file's name shapes the output, but is not in it.</summary>
    private static bool IsSetting(IOperation value) => value.Parent is IArgumentOperation { Parameter: { } parameter }
        && parameter is { Name: "path" } or { Name: not "value", Type.SpecialType: SpecialType.System_Int32 } && parameter.IsFromSystem();

    private static bool IsListOfItems(IMethodSymbol method) => method.Name is "ToArray" or "ToList" or "Where" or "Skip" or "Take" or "Order" or "OrderDescending" or "Reverse"
        or "Distinct" or "Prepend" or "Append" or "Concat" or "First" or "Last" && (method.IsLinq() || method.ContainingType.IsSystemType("List"));

    private static bool MakesText(IMethodSymbol method) =>
        method.ReturnType.IsString() && (method.Name == "ToString" || method.ContainingType.IsString() || method.ContainingType.IsSystemType("FormattableString"));

    /// <summary>A record prints its members. Any other object is followed only for the sake of a serializer, unless its own text may tell of σ.</summary>
    private Carrier Inside(IOperation container, Carrier member) =>
        new(container, member.InObject || (cargo == Cargo.Value && container.Type is not ({ IsRecord: true } or { IsAnonymousType: true } or { IsTupleType: true })));

    private IEnumerable<Carrier> Steps(Carrier carrier)
    {
        var value = carrier.Operation;
        var onward = body.WritesOf(value).SelectMany(body.ReadsOf).Concat(Stores(value)).Select(next => carrier with { Operation = next });
        if (value.Parent is ISimpleAssignmentOperation { Target: IMemberReferenceOperation { Instance: { } owner } } store && store.Value == value)
        {
            onward = onward.Concat(UsesOf(owner).Select(use => Inside(use, carrier)));
        }

        return Container(value) is { } container ? onward.Append(Inside(container, carrier))
            : Next(value) is { } next ? onward.Append(carrier with { Operation = next })
            : onward;
    }

    /// <summary>The operation above that gives the cargo on.</summary>
    private IOperation? Next(IOperation value) => value.Parent switch
    {
        IConditionalOperation choice => choice.Condition == value ? null : choice,
        ISwitchExpressionArmOperation arm => arm.Value == value ? arm.Parent : null,
        IConditionalAccessOperation access => access.WhenNotNull == value ? access
            : access.WhenNotNull.InEvaluationOrder().Find(operation => operation is IConditionalAccessInstanceOperation),
        IArgumentOperation { Parent: IInvocationOperation { Parent: IInterpolatedStringAppendOperation part } } => part,
        IArgumentOperation { Parent: IInvocationOperation call } => PassesThrough(call.TargetMethod, isReceiver: call.Receiver() == value) ? call : null,
        IInvocationOperation call => PassesThrough(call.TargetMethod, isReceiver: true) ? call : null,
        IPropertyReferenceOperation property => PassesThrough(property.Property) ? property : null,
        IArrayElementReferenceOperation element => element.ArrayReference == value ? element : null,
        IReturnOperation statement => Projection(statement.EnclosingFunction()),
        IAssignmentOperation assignment => assignment is ISimpleAssignmentOperation ? (assignment.Value == value ? assignment : null)
            : assignment.Type.IsString() || cargo == Cargo.Sigma ? assignment : null,
        IBinaryOperation binary => binary.IsConcatenation() || (cargo == Cargo.Sigma && binary.Type?.SpecialType != SpecialType.System_Boolean) ? binary : null,
        IConversionOperation or ICoalesceOperation or IAwaitOperation or ITranslatedQueryOperation or ISpreadOperation
            or IInterpolationOperation or IInterpolatedStringAppendOperation or IInterpolatedStringOperation
            or IInterpolatedStringAdditionOperation or IInterpolatedStringHandlerCreationOperation
            or ITupleOperation or IAnonymousObjectCreationOperation or IArrayInitializerOperation or ICollectionExpressionOperation => value.Parent,
        IArrayCreationOperation array => array.Initializer == value ? array : null,
        IUnaryOperation or IFieldReferenceOperation => cargo == Cargo.Sigma ? value.Parent : null,
        _ => null,
    };

    /// <summary>The call whose result is made of what a lambda returns, as that of <c>Select</c> is and that of <c>OrderBy</c> is not.</summary>
    private IOperation? Projection(IOperation? function)
    {
        if (function?.Parent?.Consumer() is not IArgumentOperation { Parent: IInvocationOperation call } argument)
        {
            return null;
        }

        bool projects = call.TargetMethod.Name is "Select" or "SelectMany" or "Zip" or "ConvertAll" or "ToDictionary" && argument.Parameter?.Name != "keySelector";
        return projects || cargo == Cargo.Sigma ? call : null;
    }

    private bool PassesThrough(IMethodSymbol method, bool isReceiver) => MakesText(method) || IsListOfItems(method) || method.Name is "GetValueOrDefault" or "FromResult" || cargo switch
    {
        Cargo.Value => (method.IsSystemMath() && method.Name is "Round" or "Floor" or "Ceiling" or "Truncate")
            || method.ContainingType.IsSystemType("Convert") || (isReceiver && method.IsFromUnitsNet() && method.Name is "As" or "ToUnit"),
        Cargo.Whole => method.ReturnType.IsString() || (isReceiver && method.Name is "In" or "ToMeasurement" or "AddUncertainty"),
        _ => !method.ReturnsVoid && method.ReturnType.SpecialType != SpecialType.System_Boolean,
    };

    private bool PassesThrough(IPropertySymbol property) => cargo == Cargo.Sigma || property.IsIndexer
        || (property.Name == "Value" && property.ContainingType.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T)
        || (cargo == Cargo.Value && property.IsFromUnitsNet() && property.Type.IsFractional());

    /// <summary>The new object that takes the cargo, as an argument or in its initializer.</summary>
    private IOperation? Container(IOperation value)
    {
        var container = value.Parent switch
        {
            IArgumentOperation { Parent: IObjectCreationOperation creation } => creation,
            IArgumentOperation { Parent.Parent: IObjectOrCollectionInitializerOperation initializer } => initializer.Parent,
            IObjectOrCollectionInitializerOperation initializer => initializer.Parent,
            _ => null,
        };

        // A new measurement or column gives a value a σ of its own.
        bool addsSigma = cargo != Cargo.Sigma && container?.Type.Lineage().Any(type => type.IsFromUncGen()) == true;
        return container is IObjectCreationOperation or IWithOperation && !addsSigma ? container : null;
    }

    /// <summary>Where the cargo can be had again, once it is put into a collection, a member or the parameter of a local function.</summary>
    private IEnumerable<IOperation> Stores(IOperation value)
    {
        switch (value.Parent)
        {
            case IArgumentOperation { Parent: IInvocationOperation { TargetMethod.Name: "Add" or "AddRange" or "Enqueue" or "Push", Instance: { } collection } }
                when collection.Type.IsFromSystem():
                return UsesOf(collection);

            case IArgumentOperation { Parent: IInvocationOperation { TargetMethod: { MethodKind: MethodKind.LocalFunction, ReturnsVoid: true } }, Parameter: var parameter }:
                return body.Variables.Where(variable => SymbolEqualityComparer.Default.Equals(variable.Symbol, parameter?.OriginalDefinition))
                    .SelectMany(variable => body.ReadsOf(variable.Writes[0]));

            case ISimpleAssignmentOperation assignment when assignment.Value == value:
                return assignment.Target switch
                {
                    IArrayElementReferenceOperation element => UsesOf(element.ArrayReference),
                    IPropertyReferenceOperation { Property.IsIndexer: true, Instance: { } collection } => UsesOf(collection),
                    IMemberReferenceOperation member when cargo != Cargo.Value => UsesOf(member),
                    _ => [],
                };

            default:
                return [];
        }
    }

    private IEnumerable<IOperation> UsesOf(IOperation place)
    {
        if (place is not IMemberReferenceOperation reference)
        {
            return body.VariableRead(place)?.Reads ?? [];
        }

        _memberUses ??= body.Operations.OfType<IMemberReferenceOperation>().ToLookup<IMemberReferenceOperation, ISymbol>(use => use.Member, SymbolEqualityComparer.Default);
        return _memberUses[reference.Member];
    }
}
