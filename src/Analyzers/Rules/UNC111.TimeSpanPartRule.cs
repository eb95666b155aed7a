using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Project;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Rules;

/// <summary>A read of a part of a <c>TimeSpan</c>, where its total is meant.</summary>
internal sealed record PartAsWhole(IPropertyReferenceOperation Part);

/// <summary>UNC111: a part of a <c>TimeSpan</c>, such as <c>Seconds</c>, is used and no other part of it is.</summary>
internal static class TimeSpanPartRule
{
    public static void Check(MemberAnalysis member, IOperation operation)
    {
        if (operation is not IPropertyReferenceOperation { Instance: { } instance } read
            || TimeApis.WrappingPartOf(read.Property) is not { } part)
        {
            return;
        }

        var span = instance.ResolveReceiver();
        var wrap = TimeApis.Parts[part - 1];
        if (IsMeantAsPart(member, read, span) || IsTakenApart(member, span, part) || IsShorterThan(member, span, wrap.Seconds))
        {
            return;
        }

        string name = read.Property.Name;
        string message = $"{read.Quote()} is only a part of the TimeSpan: it starts again from 0 at each whole "
            + $"{wrap.Name.ToLowerInvariant().TrimEnd('s')}. Use Total{name} for all of it.";
        member.Report(Descriptors.TimeSpanPart, read, message, new PartAsWhole(read));
    }

    /// <summary>A time of day is a clock's reading, <c>% 5</c> asks for a beat, and a test may check any part.</summary>
    private static bool IsMeantAsPart(MemberAnalysis member, IOperation read, IOperation span) =>
        (member.Body.OnlyValueOf(span) ?? span).ReferencedSymbol()?.Name == "TimeOfDay"
        || read.Consumer() is IBinaryOperation { OperatorKind: BinaryOperatorKind.Remainder }
        || read.Parent is INameOfOperation
        || TestCode.IsTest(member.Body.Owner);

    /// <summary>Whether the code uses another part of the span or its whole number of a larger unit, or formats it.</summary>
    private static bool IsTakenApart(MemberAnalysis member, IOperation span, int part)
    {
        var parts = TimeApis.Parts.Select(each => each.Name).ToList();
        List<string> others = [.. parts.Where(name => name != parts[part]), .. parts.Take(part).Select(name => "Total" + name)];
        if (member.Body.Operations.Exists(UsesRest))
        {
            return true;
        }

        // A span that the type keeps may be shown part by part, in one property for each.
        bool isKept = !span.DescendantsAndSelf().Any(operand => member.Body.Variables.ReadBy(operand) is not null);
        return isKept && others
            .SelectMany(name => MemberUses.In(member.Body.Owner.ContainingType, name, member.Cancellation))
            .Where(name => !member.Body.Root.Syntax.Contains(name))
            .Any(name => name.Parent is MemberAccessExpressionSyntax access && access.Expression.IsEquivalentTo(span.Syntax, false));

        bool UsesRest(IOperation use) => use switch
        {
            IPropertyReferenceOperation { Instance: { } owner } read =>
                others.Contains(read.Property.Name) && IsSpan(owner) && (read.Type.IsWholeNumber() || LeavesRest(read)),
            IInvocationOperation { TargetMethod.Name: "ToString", Arguments.Length: > 0, Instance: { } owner } => IsSpan(owner),
            IInterpolationOperation { FormatString: not null } hole => IsSpan(hole.Expression),
            _ => false,
        };

        bool IsSpan(IOperation other) => other.ResolveReceiver().IsWrittenLike(span);
    }

    /// <summary>Whether a total is cut to a whole number, printed or tested, which leaves the rest to a smaller part.</summary>
    private static bool LeavesRest(IOperation total) =>
        total.Parent is IConversionOperation or IInterpolationOperation or IInvocationOperation
        || total.Parent?.Type.IsBoolean() == true
        || total.Parent?.Parent.Callee()?.Name is "Floor" or "Truncate" or "ToInt32";

    /// <summary>Whether the span is a constant below a limit, or the code compares it with that limit.</summary>
    private static bool IsShorterThan(MemberAnalysis member, IOperation span, double seconds)
    {
        if (SecondsOf(member, span) < seconds)
        {
            return true;
        }

        return member.Body.Operations.OfType<IBinaryOperation>().Any(test =>
            test.Type.IsBoolean() && test.LeftOperand.IsWrittenLike(span) && SecondsOf(member, test.RightOperand) == seconds);
    }

    /// <summary>The length of a span such as <c>TimeSpan.FromMilliseconds(500)</c>; null if it is no constant.</summary>
    private static double? SecondsOf(MemberAnalysis member, IOperation span)
    {
        if ((member.Body.OnlyValueOf(span) ?? span) is not IInvocationOperation { TargetMethod: var factory } call
            || !factory.NameStartsWith("From")
            || call.Arguments.Count(argument => argument.ArgumentKind == ArgumentKind.Explicit) != 1)
        {
            return null;
        }

        int part = TimeApis.IndexOfPart(factory.Name["From".Length..]);
        return part < 0 ? null : call.Argument(0).ConstantNumber() * TimeApis.Parts[part].Seconds;
    }
}
