using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Taint;

/// <summary>The edges of a taint flow: where one kind of taint goes next from an operation.</summary>
internal sealed class TaintSteps(MemberBody body, TaintKind kind)
{
    private ILookup<ISymbol, IMemberReferenceOperation>? _usesByMember;

    private bool SurvivesArithmetic => kind == TaintKind.Sigma;

    public IEnumerable<FlowNode> From(FlowNode node)
    {
        var value = node.Operation;
        foreach (var read in body.WritesOf(value).SelectMany(body.ReadsOf).Concat(ReadsAfterStore(value)))
        {
            yield return node with { Operation = read };
        }

        // After 'row.Height = value', every use of 'row' holds the taint.
        if (value.Parent is ISimpleAssignmentOperation { Target: IMemberReferenceOperation { Instance: { } owner } } assignment
            && assignment.Value == value)
        {
            foreach (var use in UsesOf(owner))
            {
                yield return Enclose(node, use);
            }
        }

        if (NewObjectHolding(value) is { } container)
        {
            yield return Enclose(node, container);
        }
        else if (EnclosingExpression(value) is { } expression)
        {
            yield return node with { Operation = expression };
        }
    }

    private static bool KeepsItems(IMethodSymbol method)
    {
        bool selectsOrReorders = method.Name
            is "ToArray" or "ToList" or "Where" or "Skip" or "Take" or "Order" or "OrderDescending" or "Reverse"
            or "Distinct" or "Prepend" or "Append" or "Concat" or "First" or "Last";
        return selectsOrReorders && (method.IsLinq() || method.ContainingType.IsSystemType("List"));
    }

    private static bool MakesText(IMethodSymbol method) =>
        method.ReturnType.IsString()
        && (method.Name == "ToString" || method.ContainingType.IsString() || method.ContainingType.IsSystemType("FormattableString"));

    /// <summary>Whether an operation only converts its operands, or collects them into a text, a tuple or a list.</summary>
    private static bool AlwaysPropagates(IOperation? operation) => operation
        is IConversionOperation or ICoalesceOperation or IAwaitOperation or ITranslatedQueryOperation or ISpreadOperation
        or IInterpolationOperation or IInterpolatedStringAppendOperation or IInterpolatedStringOperation
        or IInterpolatedStringAdditionOperation or IInterpolatedStringHandlerCreationOperation
        or ITupleOperation or IAnonymousObjectCreationOperation or IArrayInitializerOperation or ICollectionExpressionOperation;

    /// <summary>
    /// The node for an object that holds a tainted member. Records, anonymous objects and tuples print their members. Whether
    /// any other object does is unknown, so the reading that raises no warning is taken: it hides a bare value, but may show σ.
    /// </summary>
    private FlowNode Enclose(FlowNode member, IOperation container)
    {
        bool printsMembers = container.Type is { IsRecord: true } or { IsAnonymousType: true } or { IsTupleType: true };
        bool hidesTaint = kind == TaintKind.Value && !printsMembers;
        return new(container, member.InOpaqueObject || hidesTaint);
    }

    /// <summary>The expression whose result this operand taints; null if the taint ends here.</summary>
    private IOperation? EnclosingExpression(IOperation value) => value.Parent switch
    {
        IConditionalOperation choice when choice.Condition != value => choice,
        ISwitchExpressionArmOperation arm when arm.Value == value => arm.Parent,
        IConditionalAccessOperation access when access.WhenNotNull == value => access,

        // From the x of 'x?.Member' to the unwritten receiver of Member.
        IConditionalAccessOperation access =>
            access.WhenNotNull.InEvaluationOrder().Find(operation => operation is IConditionalAccessInstanceOperation),
        IArgumentOperation { Parent: IInvocationOperation { Parent: IInterpolatedStringAppendOperation part } } => part,
        IArgumentOperation { Parent: IInvocationOperation call } when Propagates(call.TargetMethod, call.Receiver() == value) => call,
        IInvocationOperation call when Propagates(call.TargetMethod, isReceiver: true) => call,
        IPropertyReferenceOperation property when Propagates(property.Property) => property,
        IArrayElementReferenceOperation element when element.ArrayReference == value => element,
        IReturnOperation statement => CallTaintedBy(statement.EnclosingFunction()),
        ISimpleAssignmentOperation assignment => assignment.Value == value ? assignment : null,
        IAssignmentOperation compound when compound.Type.IsString() || SurvivesArithmetic => compound,
        IBinaryOperation binary when binary.IsConcatenation() || (SurvivesArithmetic && !binary.Type.IsBoolean()) => binary,
        IArrayCreationOperation array when array.Initializer == value => array,
        IUnaryOperation or IFieldReferenceOperation when SurvivesArithmetic => value.Parent,
        var parent when AlwaysPropagates(parent) => parent,
        _ => null,
    };

    /// <summary>The call whose result is made of what a lambda returns. <c>Select</c> is such a call, and <c>OrderBy</c> is not.</summary>
    private IOperation? CallTaintedBy(IOperation? lambda)
    {
        if (lambda.AsDelegateArgument() is not { Parent: IInvocationOperation call } argument)
        {
            return null;
        }

        bool isProjection = call.TargetMethod.Name is "Select" or "SelectMany" or "Zip" or "ConvertAll" or "ToDictionary"
            && argument.Parameter?.Name != "keySelector";
        return isProjection || SurvivesArithmetic ? call : null;
    }

    /// <summary>Whether a tainted receiver or argument taints the method's result.</summary>
    private bool Propagates(IMethodSymbol method, bool isReceiver)
    {
        if (MakesText(method) || KeepsItems(method) || method.Name is "GetValueOrDefault" or "FromResult")
        {
            return true;
        }

        switch (kind)
        {
            case TaintKind.Value:
                bool rounds = method.IsSystemMath() && method.Name is "Round" or "Floor" or "Ceiling" or "Truncate";
                bool changesUnit = isReceiver && method.IsFromUnitsNet() && method.Name is "As" or "ToUnit";
                return rounds || changesUnit || method.ContainingType.IsSystemType("Convert");

            case TaintKind.Measurement:
                return method.ReturnType.IsString() || (isReceiver && method.Name is "In" or "ToMeasurement" or "AddUncertainty");

            default:
                return !method.ReturnsVoid && !method.ReturnType.IsBoolean();
        }
    }

    /// <summary>Whether a tainted object taints this property of it.</summary>
    private bool Propagates(IPropertySymbol property)
    {
        if (SurvivesArithmetic || property.IsIndexer || (property.Name == "Value" && property.ContainingType.IsNullableValue()))
        {
            return true;
        }

        // x.Quantity.Millimeters is still the bare value.
        return kind == TaintKind.Value && property.IsFromUnitsNet() && property.Type.IsFractional();
    }

    /// <summary>The new object that takes a value, as an argument or in its initializer.</summary>
    private IOperation? NewObjectHolding(IOperation value)
    {
        var container = value.Parent switch
        {
            IArgumentOperation { Parent: IObjectCreationOperation creation } => creation,
            IArgumentOperation { Parent.Parent: IObjectOrCollectionInitializerOperation initializer } => initializer.Parent,
            IObjectOrCollectionInitializerOperation initializer => initializer.Parent,
            _ => null,
        };
        if (container is not (IObjectCreationOperation or IWithOperation))
        {
            return null;
        }

        // A new measurement or column gives the value a σ of its own.
        bool addsSigma = kind != TaintKind.Sigma && container.Type.SelfAndSupertypes().Any(type => type.IsFromUncGen());
        return addsSigma ? null : container;
    }

    /// <summary>Where a value can be read again, once it is put into a collection, a member or the parameter of a local function.</summary>
    private IEnumerable<IOperation> ReadsAfterStore(IOperation value) => value.Parent switch
    {
        IArgumentOperation { Parent: IInvocationOperation call } argument => ReadsAfterCall(call, argument.Parameter),
        ISimpleAssignmentOperation assignment when assignment.Value == value => ReadsAfterAssignment(assignment.Target),
        _ => [],
    };

    private IEnumerable<IOperation> ReadsAfterCall(IInvocationOperation call, IParameterSymbol? parameter)
    {
        var method = call.TargetMethod;
        if (method.Name is "Add" or "AddRange" or "Enqueue" or "Push" && call.Instance is { } collection && collection.Type.IsFromSystem())
        {
            return UsesOf(collection);
        }

        if (method is { MethodKind: MethodKind.LocalFunction, ReturnsVoid: true })
        {
            var variable = body.Variables.All.FirstOrDefault(candidate => candidate.Symbol.IsSameAs(parameter?.OriginalDefinition));
            return variable is null ? [] : body.ReadsOf(variable.Writes[0]);
        }

        return [];
    }

    private IEnumerable<IOperation> ReadsAfterAssignment(IOperation target) => target switch
    {
        IArrayElementReferenceOperation element => UsesOf(element.ArrayReference),
        IPropertyReferenceOperation { Property.IsIndexer: true, Instance: { } collection } => UsesOf(collection),

        // Uses of a member are matched on any instance and in any order. That is too rough for a bare value, which raises a warning.
        IMemberReferenceOperation member when kind != TaintKind.Value => UsesOf(member),
        _ => [],
    };

    /// <summary>Every use of the same variable, field or property in this member.</summary>
    private IEnumerable<IOperation> UsesOf(IOperation place)
    {
        if (place is not IMemberReferenceOperation reference)
        {
            return body.Variables.ReadBy(place)?.Reads ?? [];
        }

        _usesByMember ??= body.Operations
            .OfType<IMemberReferenceOperation>()
            .ToLookup<IMemberReferenceOperation, ISymbol>(use => use.Member, SymbolEqualityComparer.Default);
        return _usesByMember[reference.Member];
    }
}
