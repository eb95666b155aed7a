using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Rules;

namespace UncGen.CodeFixes;

/// <summary>UNC202: computes on the measurements, or says that a number is exact.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class DroppedSigmaFix() : TextFix(Descriptors.Dropped)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.Find<Rebuilt>(diagnostic) is not var (member, (creation, value)))
        {
            return [];
        }

        if (member.Facts[value].HoldsValue)
        {
            return new MeasuredFormula(file, member, creation).Replacing(value) is { } formula ? [new("Compute on the measurements", [formula])] : [];
        }

        if (creation.Syntax is not BaseObjectCreationExpressionSyntax { ArgumentList: { } list } syntax)
        {
            return [];
        }

        // An exact value is in no budget, so it has no label.
        string type = (syntax as ObjectCreationExpressionSyntax)?.Type.ToString() ?? file.NameOf(creation.Type!, syntax);
        var dropped = creation.Arguments().Where(argument => argument is { ArgumentKind: ArgumentKind.Explicit, Parameter.Name: "uncertainty" or "label" })
            .Select(argument => Spelling.Remove(argument.Value.Syntax.FirstAncestorOrSelf<ArgumentSyntax>()!)).ToList();
        return dropped is [var first, var second] && first.Span.OverlapsWith(second.Span)
            ? []
            : [new($"Use {type}.Exact", [Repair.Replace(syntax.SpanStart, list.SpanStart, $"{type}.Exact"), .. dropped])];
    }
}
