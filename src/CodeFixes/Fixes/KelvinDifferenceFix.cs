using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Rules;
using UncGen.CodeFixes.Editing;

namespace UncGen.CodeFixes;

/// <summary>UNC110: converts to a unit of differences. What was subtracted may be a difference itself, so Fix All leaves it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class KelvinDifferenceFix() : TextFix(Descriptors.KelvinDifference)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.FindEvidence<DifferenceAsPoint>(diagnostic) is not var (_, found))
        {
            return [];
        }

        var unit = found.Scale.OfDifferences;
        string title = $"Convert to {unit.Name}";
        var consumer = found.Difference.Parent is IArgumentOperation argument ? argument.Parent : found.Difference.Parent;
        if (consumer is IInvocationOperation call && call.Argument("unit") is ILiteralOperation text)
        {
            return [new(title, [Edits.Replace(text.Syntax, Snippets.StringLiteral(unit.Symbol))])];
        }

        // A variable of a type in °C cannot hold a difference, so it becomes a Measurement.
        if (consumer is IConversionOperation { IsImplicit: true, Parent.Parent: IVariableDeclaratorOperation declarator }
            && declarator.Syntax.Parent is VariableDeclarationSyntax { Variables.Count: 1 } local)
        {
            var conversion = Edits.AppendMemberAccess(found.Difference.Syntax, Snippets.InUnit(unit));
            return [new(title, [Edits.Replace(local.Type, "var"), .. conversion])];
        }

        return [];
    }
}
