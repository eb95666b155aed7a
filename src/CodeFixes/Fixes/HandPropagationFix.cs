using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Rules;
using UncGen.Analyzers.Symbols;
using UncGen.CodeFixes.Editing;

namespace UncGen.CodeFixes;

/// <summary>UNC203: computes on the measurements, which propagates σ.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class HandPropagationFix() : TextFix(Descriptors.HandPropagation)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.FindEvidence<SumOfSigmas>(diagnostic) is not (var member, { Sum: var sum }))
        {
            return [];
        }

        // If the sum becomes the σ of a new measurement, only that measurement's formula says how the inputs combine.
        var terms = TermsOf(sum);
        var (creation, local) = CreationFedBy(member, sum);
        var changes = creation?.Argument("value") is null
            ? ReplaceSum(member, sum, terms)
            : ReplaceCreation(file, member, creation, local, terms);
        return changes is null ? [] : [new("Compute on the measurements", changes)];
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

    /// <summary>The new measurement whose σ is computed from the sum: in place, or through a local that is read only there.</summary>
    private static (IOperation? Creation, LocalDeclarationStatementSyntax? Local) CreationFedBy(MemberAnalysis member, IOperation sum)
    {
        if (CreationAround(member, sum) is { } creation)
        {
            return (creation, null);
        }

        var declarator = sum.Ancestors().OfType<IVariableDeclaratorOperation>().FirstOrDefault();
        if (declarator?.Syntax.Parent?.Parent is not LocalDeclarationStatementSyntax { Declaration.Variables.Count: 1 } local)
        {
            return default;
        }

        var variable = member.Body.Variables.WritesAt(declarator)?[0].Variable;
        return variable is { IsWrittenOnce: true, Reads: [var read] } ? (CreationAround(member, read), local) : default;
    }

    private static IOperation? CreationAround(MemberAnalysis member, IOperation sigma) => sigma.Ancestors()
        .OfType<IArgumentOperation>()
        .FirstOrDefault(argument => argument.Parameter?.Name == "uncertainty" && member.Symbols.IsMeasured(argument.Parent!.Type))?.Parent;

    /// <summary>Changes <c>new Distance(a.Value - b.Value, sigma)</c> to <c>a - b</c>, and removes the local that held σ.</summary>
    private static List<TextChange>? ReplaceCreation(
        SourceFile file, MemberAnalysis member, IOperation creation, LocalDeclarationStatementSyntax? local, List<IOperation> terms)
    {
        var formula = new MeasuredFormula(file, member, creation);
        if (formula.ReplaceCreation(creation.Argument("value")!) is not { } replacement || !terms.TrueForAll(ComesFromAnInput))
        {
            return null;
        }

        return local is null ? [replacement] : [replacement, Edits.DeleteStatement(file.Text, local)];

        // Any other term would be lost.
        bool ComesFromAnInput(IOperation term) =>
            member.Facts[term].GrowsWithSigmaOf is { } measurement && formula.Inputs.Contains(measurement.Syntax.ToString());
    }

    /// <summary>Changes a plain sum of σs, or the root of the sum of their squares, to <c>(a + b).Uncertainty</c>.</summary>
    private static List<TextChange>? ReplaceSum(MemberAnalysis member, IOperation sum, List<IOperation> terms)
    {
        var squareRoot = SquareRootOf(sum);
        var sigmas = terms.ConvertAll(term => squareRoot is null ? term : BaseOfSquare(term));
        var measurements = sigmas.ConvertAll(sigma => member.Facts[sigma].SigmaOf);
        var names = measurements.ConvertAll(owner => owner is null ? null : Snippets.Measurement(member, owner, sum.Syntax));
        if (terms.Count < 2 || names.Contains(null))
        {
            return null;
        }

        // The number keeps its meaning only if every σ, and every measurement, is in one unit.
        var units = sigmas.Concat(measurements).Select(operation => member.Facts[operation].KnownUnit).ToList();
        if (!units.TrueForAll(unit => unit is { IsPoint: false } && unit.HasSizeOf(units[0]!)))
        {
            return null;
        }

        var place = (squareRoot ?? sum).Syntax;
        string comments = Snippets.CommentsIn(place, _ => true);
        return [Edits.Replace(place, $"{comments}({string.Join(" + ", names)}).Uncertainty")];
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
