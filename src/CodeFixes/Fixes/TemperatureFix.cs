using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Rules;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.CodeFixes;

/// <summary>UNC104: computes with absolute temperatures, or makes a σ a <c>TemperatureDelta</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class TemperatureFix() : TextFix(Descriptors.TemperaturePoint)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.Find<Refusal>(diagnostic) is (var member, { Found: null } refusal) && InKelvins(member, refusal.At) is [_, ..] absolute)
        {
            yield return new("Use the absolute temperature, in K", absolute);
        }

        if (file.Find<PointAsSigma>(diagnostic) is var (owner, point) && AsDelta(file, owner, point.Sigma) is { } delta)
        {
            yield return new("Use a TemperatureDelta", delta);
        }
    }

    /// <summary>Converts the points in an operation, and those in the rest of its product, which would be the next mistakes.</summary>
    private static List<TextChange> InKelvins(MemberAnalysis member, IOperation operation)
    {
        var product = operation.Ancestors()
            .TakeWhile(parent => parent is IConversionOperation or IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide });
        var operands = operation switch
        {
            IInvocationOperation { Instance: null } call => call.Arguments.Select(argument => argument.Value),
            IUnaryOperation or IBinaryOperation { Type.SpecialType: not SpecialType.System_Boolean } => operation.ChildOperations,
            _ => [],
        };
        return
        [
            .. from operand in operands.Concat(product.OfType<IBinaryOperation>().SelectMany(factors => factors.ChildOperations))
               where member.Facts[operand].Unit is { IsPoint: true } && member.Vocabulary.IsMeasured(operand.AsWritten().Type)
               from change in Spelling.Append(operand.AsWritten().Syntax, Spelling.InUnit(CoherentUnits.Of(Dimension.OfTemperature)))
               select change,
        ];
    }

    /// <summary>Changes <c>Temperature.From…</c>, in place or in a local that serves nothing else.</summary>
    private static List<TextChange>? AsDelta(SourceFile file, MemberAnalysis member, IOperation sigma)
    {
        var value = sigma.WithoutConversions();
        while (member.Vocabulary.ShapeOf(value.Type) != Shape.Quantity && ((value as IPropertyReferenceOperation)?.Instance ?? value.Argument(0)) is { } source)
        {
            value = source.WithoutConversions();
        }

        var made = member.Body.VariableRead(value) is { Reads.Count: 1 } ? member.Body.OnlyValueOf(value)?.WithoutConversions() : value;
        if (made is not IInvocationOperation { Syntax: InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax factory } } call || !call.TargetMethod.IsFromUnitsNet()
            || call.TargetMethod.ContainingAssembly.GetTypeByMetadataName("UnitsNet.TemperatureDelta") is not { } delta)
        {
            return null;
        }

        var declared = made.Syntax.Parent?.Parent?.Parent is VariableDeclarationSyntax { Type: { IsVar: false } type } && made != value ? type : null;
        return [.. new[] { declared, factory.Expression }.OfType<SyntaxNode>().Select(name => new TextChange(name.Span, file.NameOf(delta, name)))];
    }
}
