using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Analyzers.Diagnostics;
using UncGen.CodeFixes.Editing;
using UncGen.Generator.Declarations;

namespace UncGen.CodeFixes;

/// <summary>UNC002: makes a type partial, or writes its unit as <c>Unit = "m"</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class DeclarationFix() : TextFix(Descriptors.Declaration)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        var node = file.NodeAt(diagnostic.Location.SourceSpan);
        if (MisplacedUnit.In(node.FirstAncestorOrSelf<AttributeSyntax>()) is { } unit && unit.Argument.Span == node.Span)
        {
            return [new($"Write {unit.Correction}", [Edits.Replace(unit.Argument, unit.Correction)]) { IsOnlyReading = true }];
        }

        if (node is not TypeDeclarationSyntax type || type.Modifiers.Any(SyntaxKind.PartialKeyword))
        {
            return [];
        }

        var change = Edits.Insert(type.Keyword.SpanStart, "partial ");
        return [new($"Make '{type.Identifier.ValueText}' partial", [change]) { IsOnlyReading = true }];
    }
}
