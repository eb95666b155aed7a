using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Rules;
using UncGen.Analyzers.Symbols;
using UncGen.CodeFixes.Editing;

namespace UncGen.CodeFixes;

/// <summary>UNC203: computes on the measurements, which propagates σ.</summary>
/// <remarks>Only code that gives exactly the σ of a formula is replaced, so a floor, a drift or a coverage factor stays.</remarks>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class HandPropagationFix() : TextFix(Descriptors.HandPropagation)
{
    /// <summary>How far above the sum its whole σ is looked for, as in <c>speed * Math.Sqrt(sum)</c>.</summary>
    private const int MaxEnclosingSteps = 8;

    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.FindEvidence<SumOfSigmas>(diagnostic) is not (var member, { Sum: var sum }))
        {
            return [];
        }

        var (creation, locals) = CreationFedBy(member, sum);
        if (creation?.Argument("value") is not { } value)
        {
            return ReplaceSigma(file, member, sum);
        }

        var combination = HandSigma.CombinationOf(member, creation.Argument("uncertainty")!, value);
        if (combination != Combination.Other && new MeasuredFormula(file, member, creation).ReplaceCreation(value) is { } replacement)
        {
            var deletions = locals.Select(local => Edits.DeleteStatement(file.Text, local));
            bool isOnlyReading = combination == Combination.Quadrature;
            return [new("Compute on the measurements", [replacement, .. deletions]) { IsOnlyReading = isOnlyReading }];
        }

        // The new measurement would still count as independent of its inputs, so the warning must not go away unasked.
        var partial = SigmasOfFormulas(file, member, sum, value.InEvaluationOrder());
        return partial.Select(repair => repair with { IsOnlyReading = false });
    }

    /// <summary>The new measurement whose σ is computed from the sum: in place, or through locals that serve nothing else.</summary>
    private static (IOperation? Creation, List<StatementSyntax> Locals) CreationFedBy(MemberAnalysis member, IOperation sum)
    {
        var locals = new List<StatementSyntax>();
        var sigma = sum;
        while (CreationAround(member, sigma) is null)
        {
            var declarator = sigma.Ancestors().OfType<IVariableDeclaratorOperation>().FirstOrDefault();
            if (declarator?.Syntax.Parent?.Parent is not LocalDeclarationStatementSyntax { Declaration.Variables.Count: 1 } local
                || member.Body.Variables.WritesAt(declarator)?[0].Variable is not { IsWrittenOnce: true, Reads: [var read] }
                || locals.Contains(local))
            {
                return (null, []);
            }

            locals.Add(local);
            sigma = read;
        }

        return (CreationAround(member, sigma), locals);
    }

    private static IOperation? CreationAround(MemberAnalysis member, IOperation sigma) => sigma.Ancestors()
        .OfType<IArgumentOperation>()
        .FirstOrDefault(argument => argument.Parameter?.Name == "uncertainty" && member.Symbols.IsMeasured(argument.Parent!.Type))?.Parent;

    /// <summary>A σ that stands by itself belongs to a formula of the member. If there is none, the user says which it is.</summary>
    private static List<Repair> ReplaceSigma(SourceFile file, MemberAnalysis member, IOperation sum)
    {
        var repairs = SigmasOfFormulas(file, member, sum, member.Body.Operations);
        if (repairs.Count == 0)
        {
            return SigmasOfSumAndDifference(member, sum);
        }

        // A sum or difference of whole measurements may be what the σ belongs to.
        bool hasRival = repairs.Count > 1 || member.Body.Operations.Exists(operation => CombinesSameInputs(member, operation, sum));
        return hasRival ? repairs.ConvertAll(repair => repair with { IsOnlyReading = false }) : repairs;
    }

    private static bool CombinesSameInputs(MemberAnalysis member, IOperation operation, IOperation sum) =>
        operation is IBinaryOperation binary
        && member.Symbols.IsMeasured(binary.Type)
        && binary.ChildOperations.All(operand => sum.InEvaluationOrder().Exists(part => part.IsWrittenLike(operand)));

    /// <summary>Writes <c>(top - bottom).Uncertainty</c> for each of these formulas whose σ the code around the sum gives.</summary>
    private static List<Repair> SigmasOfFormulas(SourceFile file, MemberAnalysis member, IOperation sum, List<IOperation> operations)
    {
        var formulas = operations.FindAll(operation =>
            operation is IBinaryOperation or IInvocationOperation
            && member.Symbols.IsNumber(operation.Type)
            && member.BareValues.Reach(operation)
            && member.Facts[operation].GrowsWithSigmaOf is null);
        var repairs = new List<Repair>();
        foreach (var sigma in sum.Ancestors().Prepend(sum).Take(MaxEnclosingSteps).Where(step => step.Type.IsFractional()))
        {
            foreach (var formula in formulas)
            {
                var combination = HandSigma.CombinationOf(member, sigma, formula);
                if (combination == Combination.Other || new MeasuredFormula(file, member, sigma).TextOf(formula) is not { } text)
                {
                    continue;
                }

                var repair = UseSigmaOf(text, sigma) with { IsOnlyReading = combination == Combination.Quadrature };
                if (!repairs.Exists(earlier => earlier.Title == repair.Title))
                {
                    repairs.Add(repair);
                }
            }

            if (repairs.Count > 0)
            {
                break;
            }
        }

        return repairs;
    }

    /// <summary>The two readings of a plain sum of σs, or of the root of the sum of their squares.</summary>
    private static List<Repair> SigmasOfSumAndDifference(MemberAnalysis member, IOperation sum)
    {
        var squareRoot = SquareRootOf(sum);
        var sigmas = TermsOf(sum).ConvertAll(term => squareRoot is null ? term : BaseOfSquare(term));
        var measurements = sigmas.ConvertAll(sigma => member.Facts[sigma].SigmaOf);
        var names = measurements.ConvertAll(owner => owner is null ? null : Snippets.Measurement(member, owner, sum.Syntax));
        if (names.Count < 2 || names.Contains(null) || sigmas.Exists(sigma => sigma is IInvocationOperation))
        {
            return [];
        }

        // The number keeps its meaning only if every σ, and every measurement, is in one unit.
        var units = sigmas.Concat(measurements).Select(operation => member.Facts[operation].KnownUnit).ToList();
        if (!units.TrueForAll(unit => unit is { IsPoint: false } && unit.HasSizeOf(units[0]!)))
        {
            return [];
        }

        string[] signs = names.Count == 2 ? [" + ", " - "] : [" + "];
        return [.. signs.Select(sign => UseSigmaOf(string.Join(sign, names), squareRoot ?? sum))];
    }

    private static Repair UseSigmaOf(string formula, IOperation sigma)
    {
        string comments = Snippets.CommentsIn(sigma.Syntax, _ => true);
        return new($"Use the uncertainty of '{formula}'", [Edits.Replace(sigma.Syntax, $"{comments}({formula}).Uncertainty")]);
    }

    private static List<IOperation> TermsOf(IOperation sum)
    {
        if (sum is IInvocationOperation { TargetMethod.Name: "Hypot" } call)
        {
            return [.. call.Arguments.Select(argument => argument.Value)];
        }

        // a + b + c is (a + b) + c, so the terms are found from right to left.
        var terms = new List<IOperation>();
        var rest = sum;
        while (rest is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add } addition)
        {
            terms.Add(addition.RightOperand);
            rest = addition.LeftOperand;
        }

        terms.Add(rest);
        terms.Reverse();
        return terms;
    }

    private static IOperation? SquareRootOf(IOperation sum)
    {
        var call = (sum.Parent as IArgumentOperation)?.Parent;
        return call.Callee() is { Name: "Sqrt" } method && method.IsSystemMath() ? call : null;
    }

    private static IOperation? BaseOfSquare(IOperation term) => term switch
    {
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply } product
            when product.LeftOperand.IsWrittenLike(product.RightOperand) => product.LeftOperand,
        IInvocationOperation { TargetMethod.Name: "Pow" } when term.Argument(1).ConstantNumber() == 2 => term.Argument(0),
        _ => null,
    };
}
