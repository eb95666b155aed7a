using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Rules;
using UncGen.Analyzers.Symbols;
using UncGen.CodeFixes.Editing;

namespace UncGen.CodeFixes;

/// <summary>UNC104: offers each reading of a formula in temperatures, or makes a σ a <c>TemperatureDelta</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class TemperatureFix() : TextFix(Descriptors.TemperaturePoint)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        // An error with a Found unit is a failed conversion to a declared type, which DeclaredTypeFix handles.
        if (file.FindEvidence<UnitError>(diagnostic) is (var member, { Found: null } error))
        {
            return new TemperatureReadings(file, member, error.At).All();
        }

        if (file.FindEvidence<PointAsSigma>(diagnostic) is var (analysis, point)
            && UseTemperatureDelta(file, analysis, point.Sigma) is { } changes)
        {
            return [new("Use a TemperatureDelta", changes) { IsOnlyReading = true }];
        }

        return [];
    }

    /// <summary>Changes <c>Temperature.From…</c> to <c>TemperatureDelta.From…</c>, in place or in a local that is read only once.</summary>
    private static List<TextChange>? UseTemperatureDelta(SourceFile file, MemberAnalysis member, IOperation sigma)
    {
        var temperature = QuantityWithin(member, sigma);
        bool isVariable = member.Body.Variables.ReadBy(temperature) is { Reads.Count: 1 };
        var creation = isVariable ? member.Body.OnlyValueOf(temperature)?.WithoutConversions() : temperature;
        if (creation is not IInvocationOperation { TargetMethod: var factory }
            || creation.Syntax is not InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Expression: var typeName } }
            || !factory.IsFromUnitsNet()
            || factory.ContainingAssembly.GetTypeByMetadataName("UnitsNet.TemperatureDelta") is not { } delta)
        {
            return null;
        }

        var changes = new List<TextChange> { Edits.Replace(typeName, file.NameOf(delta, typeName)) };
        if (isVariable && creation.Syntax.Parent?.Parent?.Parent is VariableDeclarationSyntax { Type: { IsVar: false } variableType })
        {
            changes.Add(Edits.Replace(variableType, file.NameOf(delta, variableType)));
        }

        return changes;
    }

    /// <summary>The quantity that a σ is read from: <c>t</c> in <c>Sigma.Uniform(t.Kelvins)</c>.</summary>
    private static IOperation QuantityWithin(MemberAnalysis member, IOperation sigma)
    {
        var value = sigma.WithoutConversions();
        while (!member.Symbols.IsQuantity(value.Type))
        {
            var source = value is IPropertyReferenceOperation property ? property.Instance : value.Argument(0);
            if (source is null)
            {
                break;
            }

            value = source.WithoutConversions();
        }

        return value;
    }
}
