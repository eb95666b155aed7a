using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Analyzers;
using UncGen.Analyzers.Diagnostics;
using UncGen.CodeFixes.Editing;
using UncGen.Units;

namespace UncGen.CodeFixes;

/// <summary>UNC001: writes the nearest unit, or one meaning of an ambiguous one.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class UnitTextFix() : TextFix(Descriptors.UnitText)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        var node = file.NodeAt(diagnostic.Location.SourceSpan);
        if (FailedParseAt(file, node, diagnostic) is not { } parsed)
        {
            return [];
        }

        var unitText = DefinitionOf(file, node);
        bool isAmbiguous = parsed.Message.Contains("is ambiguous");
        return parsed.Suggestions.Select((unit, rank) =>
        {
            // The best corrections of all typos are of one kind, so Fix All applies them together.
            // Any other suggestion is a kind of its own, so Fix All applies it only where the same unit is suggested.
            string kind = rank == 0 && !isAmbiguous ? Repair.DefaultKind : unit;
            return new Repair($"Change to '{unit}'", [Edits.Replace(unitText, Snippets.StringLiteral(unit))], kind);
        });
    }

    private static UnitParseResult? FailedParseAt(SourceFile file, SyntaxNode node, Diagnostic diagnostic)
    {
        if (node.FirstAncestorOrSelf<AttributeSyntax>() is { } attribute)
        {
            return DeclarationAnalyzer.CheckUnit(attribute, file.Model, file.Cancellation)?.Evidence as UnitParseResult?;
        }

        return file.FindEvidence<UnitParseResult>(diagnostic)?.Evidence;
    }

    /// <summary>The code to change. A named constant is corrected where it is declared, if that is in this file.</summary>
    private static SyntaxNode DefinitionOf(SourceFile file, SyntaxNode unitText)
    {
        var constant = file.Model.GetSymbolInfo(unitText, file.Cancellation).Symbol;
        var declaration = constant?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(file.Cancellation);
        if (declaration is VariableDeclaratorSyntax { Initializer.Value: var value } && declaration.SyntaxTree == unitText.SyntaxTree)
        {
            return value;
        }

        return unitText;
    }
}
