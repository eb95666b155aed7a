using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Rules;

/// <summary>A read of <c>ElapsedTicks</c>, where <c>Elapsed.Ticks</c> is meant.</summary>
internal sealed record StopwatchTicks(IPropertyReferenceOperation Read);

/// <summary>UNC111: the ticks of a <c>Stopwatch</c> are used as those of a <c>TimeSpan</c>, or the reverse.</summary>
internal static class StopwatchTicksRule
{
    private const int MaxDepth = 8;

    public static void Check(MemberAnalysis member, IOperation operation)
    {
        switch (operation)
        {
            case IArgumentOperation argument:
                CheckTicks(member, argument.Value, TimeApis.TicksTakenBy(argument.Parameter));
                break;

            case IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide } quotient:
                CheckTicks(member, quotient.LeftOperand, ClockOfRate(quotient.RightOperand));
                break;

            case IBinaryOperation binary when IsSum(binary) || binary.Type.IsBoolean():
                var left = ClockOf(member, binary.LeftOperand);
                var right = left is null ? null : ClockOf(member, binary.RightOperand);
                if (right is not null && left != right)
                {
                    CheckTicks(member, left == Clock.Stopwatch ? binary.LeftOperand : binary.RightOperand, Clock.TimeSpan);
                }

                break;
        }
    }

    private static bool IsSum(IBinaryOperation binary) => binary.OperatorKind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract;

    /// <summary>A divisor of 10 000 gives milliseconds from ticks of 100 ns, and one of 10 000 000 gives seconds.</summary>
    private static Clock? ClockOfRate(IOperation divisor) =>
        divisor.ConstantNumber() is 1e4 or 1e7 ? Clock.TimeSpan : TimeApis.RateGivenBy(divisor.ReferencedSymbol());

    /// <summary>The clock whose ticks a number counts, through casts, sums and locals. A factor may convert them.</summary>
    private static Clock? ClockOf(MemberAnalysis member, IOperation number, int depth = 0)
    {
        var value = number.WithoutConversions();
        if (depth > MaxDepth)
        {
            return null;
        }

        if (value is IBinaryOperation sum && IsSum(sum))
        {
            return ClockOf(member, sum.LeftOperand, depth + 1) ?? ClockOf(member, sum.RightOperand, depth + 1);
        }

        return member.Body.OnlyValueOf(value) is { } definition
            ? ClockOf(member, definition, depth + 1)
            : TimeApis.TicksGivenBy(value.ReferencedSymbol());
    }

    private static void CheckTicks(MemberAnalysis member, IOperation number, Clock? expected)
    {
        if (expected is null || ClockOf(member, number) is not { } found || found == expected)
        {
            return;
        }

        if (member.HasFindingWithin(number) || member.Body.Operations.Exists(TestsFrequency) || IsConvertedLater(number))
        {
            return;
        }

        string message = found == Clock.Stopwatch
            ? $"{number.Quote()} counts Stopwatch ticks, whose length depends on the machine, but is used as TimeSpan ticks of 100 ns. "
                + "Use the stopwatch's Elapsed, or divide by Stopwatch.Frequency."
            : $"{number.Quote()} counts TimeSpan ticks of 100 ns, but is used as Stopwatch ticks, whose length depends on the machine";
        var read = number.WithoutConversions() as IPropertyReferenceOperation;
        var evidence = read is { Property.Name: "ElapsedTicks" } ? new StopwatchTicks(read) : null;
        member.Report(Descriptors.TimeSpanPart, number, message, evidence);
    }

    /// <summary>Code that asks how fast the stopwatch runs knows what it does.</summary>
    private static bool TestsFrequency(IOperation operation) =>
        operation is IFieldReferenceOperation { Field: { Name: "Frequency" or "IsHighResolution", ContainingType.Name: "Stopwatch" } rate }
        && (rate.Type.IsBoolean() || operation.Consumer()?.Type.IsBoolean() == true);

    /// <summary>Recognises <c>span.Ticks / TicksPerSecond * Stopwatch.Frequency</c>, in any order of its factors.</summary>
    private static bool IsConvertedLater(IOperation number)
    {
        var product = number.Ancestors().TakeWhile(parent => parent is IBinaryOperation or IConversionOperation).LastOrDefault();
        var rates = product?.Descendants().OfType<IFieldReferenceOperation>().Select(field => TimeApis.RateGivenBy(field.Field)) ?? [];
        return rates.OfType<Clock>().Distinct().Count() > 1;
    }
}
