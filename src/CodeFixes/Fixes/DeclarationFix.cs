using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Analyzers.Diagnostics;
using UncGen.CodeFixes.Editing;

namespace UncGen.CodeFixes;

/// <summary>UNC002: makes a type partial.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class DeclarationFix() : TextFix(Descriptors.Declaration)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.NodeAt(diagnostic.Location.SourceSpan) is not TypeDeclarationSyntax type || type.Modifiers.Any(SyntaxKind.PartialKeyword))
        {
            return [];
        }

        var change = Edits.Insert(type.Keyword.SpanStart, "partial ");
        return [new($"Make '{type.Identifier.ValueText}' partial", [change]) { IsOnlyReading = true }];
    }
}
