using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Rules;
using UncGen.Analyzers.Symbols;
using UncGen.CodeFixes.Editing;
using UncGen.Units;

namespace UncGen.CodeFixes;

/// <summary>UNC104: computes with absolute temperatures, or makes a σ a <c>TemperatureDelta</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class TemperatureFix() : TextFix(Descriptors.TemperaturePoint)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        // An error with a Found unit is a failed conversion to a declared type, which DeclaredTypeFix handles.
        if (file.FindEvidence<UnitError>(diagnostic) is (var member, { Found: null } error))
        {
            var changes = ConvertPointsToKelvins(member, error.At);
            return changes.Count > 0 ? [new("Use the absolute temperature, in K", changes)] : [];
        }

        if (file.FindEvidence<PointAsSigma>(diagnostic) is var (analysis, point))
        {
            return UseTemperatureDelta(file, analysis, point.Sigma) is { } changes ? [new("Use a TemperatureDelta", changes)] : [];
        }

        return [];
    }

    private static List<TextChange> ConvertPointsToKelvins(MemberAnalysis member, IOperation operation)
    {
        var operands = operation switch
        {
            IInvocationOperation { Instance: null } call => call.Arguments.Select(argument => argument.Value),
            IUnaryOperation or IBinaryOperation { Type.SpecialType: not SpecialType.System_Boolean } => operation.ChildOperations,
            _ => [],
        };

        // The points in the rest of the product would be the next errors, so they are converted too.
        var otherFactors = operation.Ancestors()
            .TakeWhile(IsPartOfProduct)
            .OfType<IBinaryOperation>()
            .SelectMany(product => product.ChildOperations);

        string inKelvins = Snippets.InUnit(CoherentUnits.Of(Dimension.OfTemperature));
        return operands.Concat(otherFactors)
            .Where(operand => member.Facts[operand].Unit is { IsPoint: true } && member.Symbols.IsMeasured(operand.AsWritten().Type))
            .SelectMany(point => Edits.AppendMemberAccess(point.AsWritten().Syntax, inKelvins))
            .ToList();
    }

    private static bool IsPartOfProduct(IOperation operation) =>
        operation is IConversionOperation or IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide };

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
