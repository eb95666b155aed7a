using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Analyzers;

namespace UncGen.CodeFixes;

/// <summary>UNC002: makes a type partial.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class DeclarationFix() : TextFix(Descriptors.Declaration)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic) =>
        file.NodeAt(diagnostic.Location.SourceSpan) is TypeDeclarationSyntax type && !type.Modifiers.Any(SyntaxKind.PartialKeyword)
            ? [new($"Make '{type.Identifier.ValueText}' partial", [Repair.Insert(type.Keyword.SpanStart, "partial ")])]
            : [];
}
