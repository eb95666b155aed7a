using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.Analyzers.Inference;

// Reads of properties and fields.
internal sealed partial class UnitInference
{
    private Fact EvaluateProperty(IPropertyReferenceOperation reference)
    {
        var property = reference.Property;
        var owner = property.ContainingType;
        var self = this[reference.Instance];
        if (owner.IsNullableValue())
        {
            return property.Name == "Value" ? self : Fact.Unknown;
        }

        var category = _symbols.CategoryOf(owner);
        if (category.IsMeasured() && reference.Instance is { } instance && EvaluateMeasuredProperty(property.Name, instance) is { } known)
        {
            return known;
        }

        return category switch
        {
            TypeCategory.Complex => EvaluateComplexProperty(property.Name, self),
            TypeCategory.Quantity => EvaluateUnitsNetProperty(reference),
            TypeCategory.PhysicalUnit when property.Name == "One" => Fact.InUnit(UnitSpec.One),
            _ when property.IsFromUncGen() && EvaluateCollectionProperty(reference) is { } fact => fact,
            _ when property.IsIndexer && property.Type.IsSameAs(owner.ElementType()) => self,
            _ when property.IsIndexer && owner.IsFromSystem() && _symbols.IsNumber(property.Type) => new() { Likely = self.Likely },
            _ when property.Name == "Result" && owner.IsFromSystem() => self,

            // TimeSpan.TotalSeconds is in the unit of UnitsNet's Duration.Seconds, and so on.
            _ when owner.IsSystemType("TimeSpan") && property.NameStartsWith("Total") =>
                Fact.InUnit(UnitsNetCatalog.Property("Duration", property.Name["Total".Length..]).Unit),
            _ => EvaluateFieldOrProperty(reference),
        };
    }

    /// <summary>A property that every measured type has; null for one that this does not know, such as one that the user added.</summary>
    private Fact? EvaluateMeasuredProperty(string name, IOperation instance)
    {
        var self = this[instance];
        if (self.IsUnreachable)
        {
            return self;
        }

        var measurement = instance.ResolveReceiver();
        var unit = self.KnownUnit;

        // Taking the value of an exact measurement loses nothing, so the rules need not follow it.
        var valueOf = self.Exactness == Exactness.Exact ? null : measurement;
        return name switch
        {
            "Value" =>
                new() { Unit = unit, IsTemperaturePoint = unit is { IsPoint: true }, ValueOf = valueOf },
            "Quantity" => new() { ValueOf = valueOf },
            "Uncertainty" => new() { Unit = unit?.SigmaUnit(), SigmaOf = measurement, GrowsWithSigmaOf = measurement },
            "RandomUncertainty" or "SystematicUncertainty" => new() { Unit = unit?.SigmaUnit(), GrowsWithSigmaOf = measurement },
            "UncertaintyQuantity" => new() { SigmaOf = measurement, GrowsWithSigmaOf = measurement },
            "RelativeUncertainty" => new() { GrowsWithSigmaOf = measurement },
            "Unit" => Fact.InUnit(unit),
            _ => null,
        };
    }

    /// <summary>
    /// A member's value, from the first of these that tells: its <c>[Unit]</c>, the object that it is read from, its code, its name.
    /// </summary>
    private Fact EvaluateFieldOrProperty(IMemberReferenceOperation reference)
    {
        var member = reference.Member;
        if (member.ContainingType.IsUncGenType("Codata"))
        {
            return PhysicalConstants.Find(member.Name);
        }

        var fact = AnnotationOn(member);
        if (fact.Unit is null)
        {
            fact = EvaluateUnannotated(reference);
        }

        return IsExactConstant(member) ? fact with { Exactness = Exactness.Exact } : fact;
    }

    private Fact EvaluateUnannotated(IMemberReferenceOperation reference)
    {
        var member = reference.Member;
        if (this[reference.Instance].Parts?[KeyOf(member)] is { } part && part != Fact.Unknown)
        {
            return WithName(part, member);
        }

        bool isOnlyWritten = reference.Parent is ISimpleAssignmentOperation assignment && assignment.Target == reference;
        if (isOnlyWritten || !MayCarryUnit(reference.Type) || member.ContainingType.IsTupleType || !_project.Calls.IsSureToRun(member))
        {
            return WithName(Fact.Unknown, member);
        }

        return Storage.IsStorage(member) ? EvaluateStorage(member) : EvaluateHelper(reference, member);
    }

    /// <summary>Recognises <c>static readonly Speed C = Speed.Exact(…)</c> by its syntax, which avoids binding another member.</summary>
    private bool IsExactConstant(ISymbol member)
    {
        bool isReadOnly = member is IFieldSymbol { IsReadOnly: true } or IPropertySymbol { IsReadOnly: true };
        if (!isReadOnly || !_symbols.IsMeasured(member.ValueType()))
        {
            return false;
        }

        var definition = member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(_cancellation) switch
        {
            VariableDeclaratorSyntax field => field.Initializer?.Value,
            PropertyDeclarationSyntax property => property.Initializer?.Value ?? property.ExpressionBody?.Expression,
            _ => null,
        };
        return definition is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Exact" } };
    }
}
