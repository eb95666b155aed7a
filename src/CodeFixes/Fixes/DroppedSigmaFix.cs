using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Rules;
using UncGen.CodeFixes.Editing;

namespace UncGen.CodeFixes;

/// <summary>UNC202: computes on the measurements, or says that a number is exact.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class DroppedSigmaFix() : TextFix(Descriptors.DroppedSigma)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.FindEvidence<ZeroSigma>(diagnostic) is var (_, zero))
        {
            return UseExact(file, zero.Creation);
        }

        // A value that another member took from its measurement cannot be mended here.
        if (file.FindEvidence<DroppedSigma>(diagnostic) is not var (member, dropped)
            || !member.BareValues.Reach(dropped.Value)
            || new MeasuredFormula(file, member, dropped.Creation).ReplaceCreation(dropped.Value) is not { } change)
        {
            return [];
        }

        return [new("Compute on the measurements", [change]) { IsOnlyReading = !dropped.MayBeMeant }];
    }

    /// <summary>Changes <c>new Gravity(9.80665, 0)</c> to <c>Gravity.Exact(9.80665)</c>.</summary>
    /// <remarks>The 0 may also stand for a σ that is yet to be found, so this is not the only reading.</remarks>
    private static IEnumerable<Repair> UseExact(SourceFile file, IOperation creation)
    {
        if (creation.Syntax is not BaseObjectCreationExpressionSyntax { ArgumentList: { } argumentList } syntax)
        {
            return [];
        }

        // An exact value appears in no budget, so its label goes too.
        var deletions = creation.Arguments()
            .Where(argument => argument is { ArgumentKind: ArgumentKind.Explicit, Parameter.Name: "uncertainty" or "label" })
            .Select(argument => Edits.DeleteArgument(argument.Value.Syntax.FirstAncestorOrSelf<ArgumentSyntax>()!))
            .ToList();

        // If these are the first two arguments, both deletions claim the comma between them.
        if (deletions is [var first, var second] && first.Span.OverlapsWith(second.Span))
        {
            return [];
        }

        string type = syntax is ObjectCreationExpressionSyntax named ? named.Type.ToString() : file.NameOf(creation.Type!, syntax);
        var callExact = Edits.Replace(syntax.SpanStart, argumentList.SpanStart, $"{type}.Exact");
        return [new($"Use {type}.Exact", [callExact, .. deletions])];
    }
}
