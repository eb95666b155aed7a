using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Analyzers;
using UncGen.Units;

namespace UncGen.CodeFixes;

/// <summary>UNC001: writes the nearest unit, or one meaning of an ambiguous one.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class UnitTextFix() : TextFix(Descriptors.UnitText)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        var node = file.NodeAt(diagnostic.Location.SourceSpan);
        var refusal = node.FirstAncestorOrSelf<AttributeSyntax>() is { } attribute
            ? DeclarationAnalyzer.CheckUnit(attribute, file.Model, file.Cancellation)?.Evidence as UnitParseResult?
            : file.Find<UnitParseResult>(diagnostic)?.Evidence;

        // A named constant is mended where it is declared, if that is in this file.
        var declared = file.Model.GetSymbolInfo(node, file.Cancellation).Symbol?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(file.Cancellation);
        var text = declared is VariableDeclaratorSyntax { Initializer.Value: var value } && declared.SyntaxTree == node.SyntaxTree ? value : node;

        // Fix All corrects every slip of the pen, but must not guess at a meaning.
        return (refusal?.Suggestions ?? []).Select((unit, rank) =>
            new Repair($"Change to '{unit}'", [new(text.Span, Spelling.Literal(unit))], rank == 0 && !refusal!.Value.Message.Contains("is ambiguous") ? "" : unit));
    }
}
