using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Vocabulary;

namespace UncGen.Analyzers.Analysis;

/// <summary>Recognises squares and their sums and means by the shape of the code, whatever the variables are called.</summary>
internal static class Squares
{
    private const int MaxDepth = 12;

    /// <summary>What is squared, for each term of a sum or a mean of squares; null if the number is anything else.</summary>
    public static List<IOperation>? BasesOf(MemberBody body, IOperation number)
    {
        var bases = new List<IOperation>();
        return Collect(body, number, bases, [], depth: 0) && bases.Count > 0 ? bases : null;
    }

    /// <summary>What a call takes the square root of; null if it takes none.</summary>
    public static IOperation? RadicandOf(IOperation? call) => call.Callee() switch
    {
        { Name: "Sqrt" } root when root.IsSystemMath() => call!.Argument(0),
        { Name: "Pow" } power when power.IsSystemMath() && call!.Argument(1).ConstantNumber() == 0.5 => call!.Argument(0),
        _ => null,
    };

    private static bool Collect(MemberBody body, IOperation? number, List<IOperation> bases, HashSet<Variable> seen, int depth)
    {
        var value = number?.WithoutConversions();
        if (value is null || depth > MaxDepth)
        {
            return false;
        }

        if (body.Variables.ReadBy(value) is { } variable)
        {
            // A total reads itself as it grows.
            return !seen.Add(variable) || variable.Writes.TrueForAll(write => Holds(write.Value));
        }

        if (BaseOf(value) is { } squared)
        {
            bases.Add(squared);
            return true;
        }

        return value switch
        {
            IBinaryOperation binary => Combines(binary.OperatorKind, binary.LeftOperand, binary.RightOperand),
            ICompoundAssignmentOperation compound => Combines(compound.OperatorKind, compound.Target, compound.Value),
            IConditionalOperation choice => Holds(choice.WhenTrue) && Holds(choice.WhenFalse),
            IInvocationOperation { TargetMethod: { Name: "Sum" or "Average" or "Select" } method } call when method.IsLinq() =>
                Holds(call.Argument("selector") ?? call.Argument(0)),
            IDelegateCreationOperation { Target: IAnonymousFunctionOperation { Body.Operations: [IReturnOperation result] } } =>
                Holds(result.ReturnedValue),
            _ => value.ConstantNumber() == 0,
        };

        bool Holds(IOperation? part) => Collect(body, part, bases, seen, depth + 1);

        bool Combines(BinaryOperatorKind kind, IOperation left, IOperation right) => kind switch
        {
            BinaryOperatorKind.Add => Holds(left) && Holds(right),
            BinaryOperatorKind.Divide => IsCount(right) && Holds(left),
            _ => false,
        };
    }

    private static IOperation? BaseOf(IOperation square) => square switch
    {
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply } product
            when product.LeftOperand.IsWrittenLike(product.RightOperand) => product.LeftOperand,
        IInvocationOperation { TargetMethod: { Name: "Pow" } power } call
            when power.IsSystemMath() && call.Argument(1).ConstantNumber() == 2 => call.Argument(0),
        _ => null,
    };

    /// <summary>Recognises <c>n</c> and <c>n - 1.0</c>.</summary>
    private static bool IsCount(IOperation divisor) => divisor.WithoutConversions() switch
    {
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } less => less.LeftOperand.WithoutConversions().Type.IsWholeNumber(),
        var count => count.Type.IsWholeNumber() || count.ReferencedSymbol()?.Name.HasWordOf(Words.Counts) == true,
    };
}
