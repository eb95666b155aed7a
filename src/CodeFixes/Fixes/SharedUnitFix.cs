using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Rules;
using UncGen.CodeFixes.Editing;
using UncGen.Units;

namespace UncGen.CodeFixes.Fixes;

/// <summary>UNC101 and UNC106: passes the unit of a σ for its value too, where nothing says what unit the value is in.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class SharedUnitFix() : TextFix(Descriptors.SigmaUnit, Descriptors.LikelyUnit)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.FindEvidence<LikelyMismatch>(diagnostic) is var (member, likely) && !likely.IsMisconverted)
        {
            return PassUnit(member, likely.Number, likely.Term.Unit, likely.Expected);
        }

        return file.FindEvidence<List<UnitMismatch>>(diagnostic) is (var owner, [var known])
            ? PassUnit(owner, known.Number, known.Unit, known.Expected)
            : [];
    }

    private static IEnumerable<Repair> PassUnit(MemberAnalysis member, IOperation sigma, UnitSpec unit, UnitSpec expected)
    {
        // The σ of a temperature does not say which scale its value is on.
        if (unit.Dimension != expected.Dimension
            || unit.Dimension == Dimension.OfTemperature
            || sigma.Consumer() is not IArgumentOperation { Parameter.Name: "uncertainty", Parent: IObjectCreationOperation creation }
            || creation.Argument("unit")?.Parent is not IArgumentOperation { ArgumentKind: ArgumentKind.DefaultValue }
            || creation.Syntax is not BaseObjectCreationExpressionSyntax { ArgumentList: { } arguments }
            || !ValueAndSigmaRule.MayShareUnitOfSigma(member, creation.Argument("value")))
        {
            return [];
        }

        var change = Edits.Insert(arguments.Arguments.Last().Span.End, $", unit: {Snippets.StringLiteral(unit.Symbol)}");
        return [new($"Take both numbers in {unit.Name}", [change])];
    }
}
