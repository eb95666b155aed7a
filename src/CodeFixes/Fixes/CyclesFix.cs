using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Rules;
using UncGen.CodeFixes.Editing;

namespace UncGen.CodeFixes;

/// <summary>UNC109: writes the factor of 2π. The declared unit may be what is wrong, so Fix All leaves it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class CyclesFix() : TextFix(Descriptors.Cycles)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.FindEvidence<MissingTurn>(diagnostic) is not var (_, missing)
            || file.Model.Compilation.GetTypeByMetadataName("System.Math") is not { } math)
        {
            return [];
        }

        // The product ends here, so a further factor needs no parentheses around it.
        var product = missing.Product.Syntax;
        string turn = $"2 * {file.NameOf(math, product)}.PI";
        return missing.IsTooSmall
            ? [new("Multiply by 2π", [Edits.Insert(product.SpanStart, $"{turn} * ")])]
            : [new("Divide by 2π", [Edits.Insert(product.Span.End, $" / ({turn})")])];
    }
}
