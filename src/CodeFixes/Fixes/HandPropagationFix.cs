using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Rules;
using UncGen.Analyzers.Symbols;

namespace UncGen.CodeFixes;

/// <summary>UNC203: computes on the measurements, which propagates σ.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class HandPropagationFix() : TextFix(Descriptors.HandPropagation)
{
    private const string Title = "Compute on the measurements";

    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.Find<IOperation>(diagnostic) is not var (member, sum))
        {
            yield break;
        }

        // Where the sum becomes the σ of a new measurement, only that measurement's formula says how its inputs combine.
        var terms = TermsOf(sum);
        var (creation, local) = CreationTaking(member, sum);
        if (creation?.Argument("value") is not { } value)
        {
            if (AsSigmaOfSum(member, sum, terms) is { } change)
            {
                yield return new(Title, [change]);
            }

            yield break;
        }

        var formula = new MeasuredFormula(file, member, creation);
        if (formula.Replacing(value) is { } replacement && terms.TrueForAll(term => member.Facts[term].GrowsWith is { } input && formula.Inputs.Contains(input.Syntax.ToString())))
        {
            yield return new(Title, local is null ? [replacement] : [replacement, Remove(file, local)]);
        }
    }

    private static List<IOperation> TermsOf(IOperation sum)
    {
        var terms = new List<IOperation>();
        for (; sum is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add } addition; sum = addition.LeftOperand)
        {
            terms.Insert(0, addition.RightOperand);
        }

        return terms.Count > 0 ? [sum, .. terms] : sum is IInvocationOperation { TargetMethod.Name: "Hypot" } call ? [.. call.Arguments.Select(argument => argument.Value)] : [sum];
    }

    /// <summary>The constructor whose σ is computed from the sum, in place or through a local that serves nothing else.</summary>
    private static (IOperation? Creation, LocalDeclarationStatementSyntax? Local) CreationTaking(MemberAnalysis member, IOperation sum)
    {
        var declarator = sum.Ancestors().OfType<IVariableDeclaratorOperation>().FirstOrDefault();
        var use = member.Body.Variables.FirstOrDefault(variable => variable.Writes is [var only] && only.At == declarator && declarator is not null)?.Reads is [var read] ? read : null;
        return Around(sum) is { } direct ? (direct, null)
            : use is not null && declarator!.Syntax.Parent?.Parent is LocalDeclarationStatementSyntax { Declaration.Variables.Count: 1 } local ? (Around(use), local)
            : default;

        IOperation? Around(IOperation sigma) => sigma.Ancestors().OfType<IArgumentOperation>()
            .FirstOrDefault(argument => argument.Parameter?.Name == "uncertainty" && member.Vocabulary.IsMeasured(argument.Parent!.Type))?.Parent;
    }

    /// <summary>Removes a statement, and its line if nothing else is on it.</summary>
    private static TextChange Remove(SourceFile file, StatementSyntax statement)
    {
        var lines = TextSpan.FromBounds(file.Text.Lines.GetLineFromPosition(statement.SpanStart).Start, file.Text.Lines.GetLineFromPosition(statement.Span.End).EndIncludingLineBreak);
        return new(file.Text.ToString(lines).Trim() == statement.ToString() ? lines : statement.Span, "");
    }

    /// <summary>A plain sum of σs, or the root of the sum of their squares, becomes <c>(a + b).Uncertainty</c>.</summary>
    private static TextChange? AsSigmaOfSum(MemberAnalysis member, IOperation sum, List<IOperation> terms)
    {
        var root = sum.Parent is IArgumentOperation { Parent: IInvocationOperation { TargetMethod.Name: "Sqrt" } call } && call.TargetMethod.IsSystemMath() ? call : null;
        var sigmas = terms.ConvertAll(term => root is null ? term : BaseOfSquare(term));
        var owners = sigmas.ConvertAll(sigma => member.Facts[sigma].SigmaOf);
        var names = owners.ConvertAll(owner => owner is null ? null : Spelling.Measurement(member, owner, sum.Syntax));

        // The number keeps its meaning only if every σ, and every measurement, is in one unit.
        var units = sigmas.Concat(owners).Select(operation => member.Facts[operation].SizedUnit).ToList();
        bool alike = units.TrueForAll(unit => unit is { IsPoint: false } && unit.HasSizeOf(units[0]!));
        var place = (root ?? sum).Syntax;
        return terms.Count > 1 && alike && !names.Contains(null)
            ? new(place.Span, $"{Spelling.CommentsIn(place, _ => true)}({string.Join(" + ", names)}).Uncertainty")
            : null;
    }

    private static IOperation? BaseOfSquare(IOperation term) => term switch
    {
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply, LeftOperand: var left, RightOperand: var right }
            when left.Syntax.IsEquivalentTo(right.Syntax, topLevel: false) => left,
        IInvocationOperation { TargetMethod.Name: "Pow" } when term.Argument(1).ConstantNumber() == 2 => term.Argument(0),
        _ => null,
    };
}
