using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Rules;
using UncGen.CodeFixes.Editing;

namespace UncGen.CodeFixes.Fixes;

/// <summary>UNC206: adds the missing <c>Math.Abs</c> or <c>Math.Sqrt</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class SigmaSlipFix() : TextFix(Descriptors.SigmaSlip)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.FindEvidence<SignedFactor>(diagnostic) is var (_, signed))
        {
            return Wrap(file, signed.Factor, "Abs", isOnlyReading: true);
        }

        // It may be the name that is wrong, with callers that take the root themselves.
        return file.FindEvidence<MissingRoot>(diagnostic) is var (_, missing)
            ? Wrap(file, missing.Variance, "Sqrt", isOnlyReading: false)
            : [];
    }

    private static IEnumerable<Repair> Wrap(SourceFile file, IOperation number, string function, bool isOnlyReading)
    {
        if (file.Model.Compilation.GetTypeByMetadataName("System.Math") is not { } math)
        {
            return [];
        }

        var syntax = number.AsWritten().Syntax;
        string call = $"{file.NameOf(math, syntax)}.{function}";
        TextChange[] changes = syntax.Parent is ParenthesizedExpressionSyntax parentheses
            ? [Edits.Insert(parentheses.SpanStart, call)]
            : [Edits.Insert(syntax.SpanStart, call + "("), Edits.Insert(syntax.Span.End, ")")];
        return [new($"Add Math.{function}", changes) { IsOnlyReading = isOnlyReading }];
    }
}
