using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;
using UncGen.Analyzers.Text;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>A read of a quantity's <c>Value</c>, and the unit that it is taken to be in.</summary>
internal sealed record AssumedUnit(IPropertyReferenceOperation Value, UnitSpec Unit);

/// <summary>UNC112: the <c>Value</c> of a UnitsNet quantity is used as if its unit were known, and it is not.</summary>
internal static class QuantityValueRule
{
    private const int MaxSteps = 64;

    public static void Check(MemberAnalysis member, IOperation operation)
    {
        if (!IsInUnknownUnit(member, operation) || TestCode.IsTest(member.Body.Owner))
        {
            return;
        }

        // Each use, and whether the number has been multiplied on its way there.
        var read = (IPropertyReferenceOperation)operation;
        var pending = new Stack<(IOperation Use, bool IsScaled)>([(read, false)]);
        for (int step = 0; step < MaxSteps && pending.Count > 0; step++)
        {
            var (use, isScaled) = pending.Pop();
            if (UnitExpectedAt(member, use) is { } unit)
            {
                Report(member, read, $"is used as a number {unit.InWords()}", isScaled ? null : unit);
                return;
            }

            if (PartnerOf(member, use, read) is { } partner)
            {
                // Of two Values in one sum, the first stands for both.
                if (!member.HasFindingWithin(partner))
                {
                    string verb = use.Parent!.Type.IsBoolean() ? "compared" : "combined";
                    Report(member, read, $"is {verb} with {partner.Quote()}", unit: null);
                }

                return;
            }

            foreach (var next in NextUses(member, use))
            {
                pending.Push((next, isScaled || next is IBinaryOperation));
            }
        }
    }

    private static bool IsInUnknownUnit(MemberAnalysis member, IOperation operation)
    {
        if (!UnitsNetApi.ReadsValue(operation) || operation is not IPropertyReferenceOperation { Instance: { } instance } read)
        {
            return false;
        }

        // Code that asks for the unit too, of this quantity or of one of its type, takes care of it.
        var type = read.Property.ContainingType;
        bool readsUnit = member.Body.Operations.Exists(use =>
            use is IPropertyReferenceOperation { Property: { Name: "Unit" } unit } && unit.ContainingType.IsSameAs(type));
        return !readsUnit && HasSeveralUnits(type) && !HasChosenUnit(member, instance.ResolveReceiver(), []);
    }

    private static bool HasSeveralUnits(INamedTypeSymbol quantity) =>
        quantity.GetMembers("Unit") is [IPropertySymbol unit] && unit.Type.GetMembers().OfType<IFieldSymbol>().Count() > 1;

    /// <summary>Whether a quantity's unit is known or chosen here. A sum or a multiple has that of its first quantity.</summary>
    private static bool HasChosenUnit(MemberAnalysis member, IOperation? quantity, HashSet<Variable> seen)
    {
        if (quantity is null || member.Facts[quantity].KnownUnit is not null)
        {
            return quantity is not null;
        }

        var source = quantity.WithoutConversions();
        while (source is IBinaryOperation sum
            && sum.ChildOperations.FirstOrDefault(operand => operand.Type.IsSameAs(sum.Type)) is { } first)
        {
            source = first.WithoutConversions();
        }

        if (member.Body.Variables.ReadBy(source) is { } variable)
        {
            // An out parameter starts with no value.
            var writes = variable.Writes.Skip(variable.Symbol is IParameterSymbol { RefKind: RefKind.Out } ? 1 : 0);
            return !seen.Add(variable) || (seen.Count < MaxSteps && writes.All(write => HasChosenUnit(member, write.Value, seen)));
        }

        // UnitsNet gives a product of other quantities a fixed unit, and the Quantity of a declared type has that type's.
        return source switch
        {
            IBinaryOperation or IDefaultValueOperation => true,
            IPropertyReferenceOperation { Instance: { } owner } when member.Symbols.IsMeasured(owner.Type) => true,
            _ when source.Callee() is { Name: not ("Parse" or "Abs" or "Min" or "Max") } method && method.IsFromUnitsNet() => true,
            _ => member.Facts[source].KnownUnit is not null,
        };
    }

    /// <summary>The unit that a factory, a <c>[Unit]</c>, a name or the text after a number says it is in.</summary>
    private static UnitSpec? UnitExpectedAt(MemberAnalysis member, IOperation number)
    {
        var destination = Destinations.HolderOf(member, number);
        if (number.Parent is IArgumentOperation { Parameter: { } parameter, Parent: { } call } && call.Callee() is { } method)
        {
            if (member.Symbols.IsQuantity(method.ContainingType) || method.TakesRadians())
            {
                return method.TakesRadians() ? UnitSpec.Radian : UnitsNetApi.InputUnitOf(call);
            }

            if (parameter.Name is "value" or "uncertainty" && member.Symbols.IsMeasured(call.Type) && member.Symbols.IsUncGenApi(method))
            {
                return member.Facts.InputUnitOf(call, member.Symbols.DeclarationOf(call.Type)) is { IsOne: false } unit ? unit : null;
            }

            destination = parameter;
        }

        var named = member.InfersFromNames ? member.Symbols.Names.UnitExpectedBy(destination) : null;
        return member.Symbols.AnnotationOf(destination) ?? named ?? LabelAfter(member, number);
    }

    private static UnitSpec? LabelAfter(MemberAnalysis member, IOperation number) => member.Texts
        .SelectMany(UnitLabel.AfterHolesOf)
        .Where(labelled => labelled.Hole.Value == number && labelled.Label.IsPlainlyUnit)
        .Select(labelled => labelled.Label.Unit)
        .FirstOrDefault();

    /// <summary>The other operand of a sum or a comparison, unless that is 0, or another such <c>Value</c> in a product.</summary>
    private static IOperation? PartnerOf(MemberAnalysis member, IOperation number, IOperation read)
    {
        if (number.Parent is not IBinaryOperation binary || binary.IsConcatenation())
        {
            return null;
        }

        var other = binary.LeftOperand == number ? binary.RightOperand : binary.LeftOperand;
        var source = (member.Body.OnlyValueOf(other.WithoutConversions()) ?? other).WithoutConversions();
        if (source.IsWrittenLike(read) || member.Facts[other].Constant is 0 or double.NaN or double.Epsilon)
        {
            return null;
        }

        bool isProduct = binary.OperatorKind is BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide;
        return !isProduct || UnitsNetApi.ReadsValue(source) ? other : null;
    }

    private static IEnumerable<IOperation> NextUses(MemberAnalysis member, IOperation number) => number.Parent switch
    {
        IConversionOperation or IUnaryOperation or IConditionalOperation or ICoalesceOperation => [number.Parent],
        IConditionalAccessOperation access => [access],
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply } product => [product],
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide } quotient when quotient.LeftOperand == number => [quotient],
        IInvocationOperation { TargetMethod.Name: "ToString" } text => [text],
        IArgumentOperation { Parent: IInvocationOperation call }
            when call.TargetMethod.Name == "Abs" || LibraryCalls.KeepsNumber(call.TargetMethod, isReceiver: false) => [call],
        _ => member.Body.WritesOf(number).SelectMany(member.Body.ReadsOf),
    };

    private static void Report(MemberAnalysis member, IPropertyReferenceOperation read, string use, UnitSpec? unit)
    {
        string type = read.Property.ContainingType.Name;
        string? property = unit is null ? null : UnitsNetCatalog.Find(type, unit)?.PropertyName;
        string remedy = property is null ? "Ask for the unit that you mean, or compute on the quantities" : $"Use {property}";
        string message = $"{read.Quote()} is in whichever unit the {type} was made in, but it {use}. {remedy}.";
        member.Report(Descriptors.QuantityValue, read, message, property is null ? null : new AssumedUnit(read, unit!));
    }
}
