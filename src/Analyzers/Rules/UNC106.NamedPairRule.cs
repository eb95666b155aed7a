using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Vocabulary;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>UNC106 where names pair a value with its σ, as in a record with the members <c>Length</c> and <c>Uncertainty</c>.</summary>
internal static class NamedPairRule
{
    /// <summary>Checks the pair that a value belongs to, if the value is given to something that is named as a σ.</summary>
    public static void Check(MemberAnalysis member, IOperation operation)
    {
        if (!HandsOverSigma(member, operation) || (operation.Callee() is { } callee && member.Symbols.IsUncGenApi(callee)))
        {
            return;
        }

        foreach (var slots in Slots.FilledBy(operation))
        {
            foreach (var sigma in slots.Where(slot => IsSigmaWithoutUnit(member, slot, slots)))
            {
                if (PartnerOf(member, sigma, slots) is { } value
                    && MayDiffer(member, value, sigma) is { } sigmaUnit
                    && !IsCheckedElsewhere(member, operation, value, sigma)
                    && !DocumentedUnits.GiveSigmaItsOwn(sigma.Symbol, sigmaUnit, member.Cancellation))
                {
                    CheckPair(member, value, sigma);
                }
            }
        }
    }

    /// <summary>Reports a σ that is probably in another unit than its value, where nothing declares the unit of either.</summary>
    public static void CheckAgainstValue(MemberAnalysis member, IOperation value, IOperation sigma)
    {
        if (LikelyMismatch.SoleUnitOf(member, value) is { } unit)
        {
            LikelyMismatch.FindIn(member, sigma, unit.Unit.SigmaUnit(), sigmaOf: value)
                ?.Report(member, $"its value {LikelyMismatch.Describe(value, unit)}");
        }
        else
        {
            CheckScaledValue(member, value, sigma);
        }
    }

    /// <summary>Reports a σ that is left in the unit that its value is converted from.</summary>
    public static void CheckScaledValue(MemberAnalysis member, IOperation value, IOperation sigma)
    {
        if (LikelyMismatch.TermsOf(member, value).ToList() is [var scaled]
            && IsChangeOfPrefix(scaled.Factors.Product)
            && LikelyMismatch.SoleUnitOf(member, sigma) is { } unconverted
            && unconverted.Unit.HasSizeOf(scaled.Unit)
            && !member.HasFindingWithin(sigma))
        {
            string message = $"{LikelyMismatch.Describe(sigma, unconverted)}, but its value {value.Quote()} is converted from that unit";
            member.Report(Descriptors.LikelyUnit, sigma, message);
        }
    }

    /// <summary>A quick test that spares most calls and blocks the search for pairs.</summary>
    private static bool HandsOverSigma(MemberAnalysis member, IOperation operation)
    {
        switch (operation)
        {
            case IInvocationOperation call:
                return call.Arguments.Length > 1 && call.Arguments.Any(argument => member.Symbols.Names.Of(argument.Parameter).IsSigma);

            case IBlockOperation block:
                return block.Operations.Any(statement =>
                    statement is IExpressionStatementOperation { Operation: ISimpleAssignmentOperation assignment }
                    && assignment.Target is IMemberReferenceOperation target
                    && member.Symbols.Names.Of(target.Member).IsSigma);

            default:
                return operation is IObjectCreationOperation or IAnonymousObjectCreationOperation or IWithOperation or ITupleOperation;
        }
    }

    private static bool IsChangeOfPrefix(double factor) => Factors.PowerOf(10, factor) is { } power and not 0 && power % 3 == 0;

    private static UnitSpec? DeclaredUnitOf(MemberAnalysis member, Slot slot) =>
        member.Symbols.AnnotationOf(slot.Symbol) ?? member.Symbols.Names.Of(slot.Symbol).Unit;

    /// <summary>A σ that declares a unit, or has one in a member beside it, may differ from its value on purpose.</summary>
    private static bool IsSigmaWithoutUnit(MemberAnalysis member, Slot slot, List<Slot> siblings)
    {
        if (!member.Symbols.Names.Of(slot.Symbol).IsSigma || DeclaredUnitOf(member, slot) is not null)
        {
            return false;
        }

        var unitSlots = siblings.Where(sibling => sibling.Symbol.Name.HasWordOf(Words.UnitHolders));
        return unitSlots.Count() < 2 && !unitSlots.Any(unit => NameWords.Split(unit.Symbol.Name).Exists(NameWords.IsSigma));
    }

    /// <summary>
    /// The value of <c>LengthError</c> is <c>Length</c>. That of a plain <c>Error</c> is the slot called Value,
    /// or else the number just before it, unless the numbers of that dimension are in several units.
    /// </summary>
    private static Slot? PartnerOf(MemberAnalysis member, Slot sigma, List<Slot> slots)
    {
        var names = member.Symbols.Names;
        var numbers = slots.Where(slot => member.Symbols.IsNumber(slot.Symbol.ValueType().ElementTypeOrSelf()));
        var values = numbers.Where(slot => !names.Of(slot.Symbol).IsSigma).ToList();
        string subject = names.Of(sigma.Symbol).Subject;
        var namesakes = values.FindAll(slot => names.Of(slot.Symbol).Subject == subject);
        if (namesakes.Count > 0 || subject != "")
        {
            return namesakes.Count > 0 ? namesakes[0] : null;
        }

        var dimension = LikelyMismatch.TermsOf(member, sigma.Value).FirstOrDefault()?.Unit.Dimension;
        var alike = values.FindAll(slot => UnitOfValue(member, slot)?.Dimension == dimension);
        var before = values.FindAll(slot => slots.IndexOf(slot) < slots.IndexOf(sigma));
        if ((before.Count > 0 ? before : values) is not [.., var nearest] || !alike.Contains(nearest))
        {
            return null;
        }

        return alike.TrueForAll(slot => UnitOfValue(member, slot) == UnitOfValue(member, nearest)) ? nearest : null;
    }

    /// <summary>The unit of σ, unless the two numbers are plainly in one unit. Most are, and then no helper need be looked into.</summary>
    private static UnitSpec? MayDiffer(MemberAnalysis member, Slot value, Slot sigma)
    {
        var valueUnit = DeclaredUnitOf(member, value) ?? LikelyMismatch.SoleUnitOf(member, value.Value)?.Unit;
        return LikelyMismatch.TermsOf(member, sigma.Value).FirstOrDefault(term => valueUnit?.HasSizeOf(term.Unit) != true)?.Unit;
    }

    private static UnitSpec? UnitOfValue(MemberAnalysis member, Slot slot) =>
        DeclaredUnitOf(member, slot) ?? LikelyMismatch.TermsOf(member, slot.Value).FirstOrDefault()?.Unit;

    private static void CheckPair(MemberAnalysis member, Slot value, Slot sigma)
    {
        bool hasOnlyName = member.Symbols.AnnotationOf(value.Symbol) is null;
        if (DeclaredUnitOf(member, value) is { } unit && (member.InfersFromNames || !hasOnlyName))
        {
            LikelyMismatch.FindIn(member, sigma.Value, unit.SigmaUnit(), sigmaOf: value.Value)
                ?.Report(member, $"it is the uncertainty of {value.Symbol.Name}, which is {unit.InWords()}");
        }
        else
        {
            CheckAgainstValue(member, value.Value, sigma.Value);
        }
    }

    /// <summary>Whether the analysis sees what becomes of the two numbers, and so can tell if they are converted later.</summary>
    private static bool IsCheckedElsewhere(MemberAnalysis member, IOperation operation, Slot value, Slot sigma)
    {
        if (sigma.Symbol is IParameterSymbol
            && member.Facts.ContextOf(operation) is { } context
            && member.Project.Bodies.Of(context.Member, member.Cancellation) is { } helper)
        {
            return !OnlyWritesOut(helper, value.Symbol) || !OnlyWritesOut(helper, sigma.Symbol);
        }

        if (member.Facts[operation].Parts is null)
        {
            return false;
        }

        var outermost = operation;
        while (outermost.Parent is IConversionOperation conversion)
        {
            outermost = conversion;
        }

        if (operation is ITupleOperation && outermost.Parent is IReturnOperation)
        {
            var function = operation.EnclosingFunction().FunctionSymbol() ?? member.Body.Owner;
            bool isLambda = function is IMethodSymbol { MethodKind: MethodKind.AnonymousFunction };
            return function.DeclaredAccessibility == Accessibility.Private && !isLambda;
        }

        var reads = member.Body.WritesOf(outermost).SelectMany(member.Body.ReadsOf).ToList();
        return reads.Count > 0 && reads.TrueForAll(read => IsTakenApart(member, read));
    }

    private static bool IsTakenApart(MemberAnalysis member, IOperation read) =>
        read.Consumer() is IMemberReferenceOperation or IDeconstructionAssignmentOperation
        || (read.Consumer() is IInvocationOperation call && member.Facts.ContextOf(call) is not null);

    /// <summary>Whether a helper does no more with a parameter than put it into a text, a list or a call of the framework.</summary>
    private static bool OnlyWritesOut(MemberBody helper, ISymbol parameter)
    {
        var reads = helper.Variables.ParameterNamed(parameter.Name)?.Reads ?? [];
        return reads.TrueForAll(read => read.Consumer() switch
        {
            IInterpolationOperation or IArrayInitializerOperation or ICollectionExpressionOperation => true,
            IInvocationOperation { TargetMethod.Name: "ToString" } => true,
            ITupleOperation tuple => tuple.Consumer() is IArgumentOperation,
            IArgumentOperation argument => argument.Parent.Callee() is { } method && method.IsFromSystem() && !method.IsSystemMath(),
            var other => other.IsConcatenation(),
        });
    }
}
