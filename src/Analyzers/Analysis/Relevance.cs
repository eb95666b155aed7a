using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Project;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;

namespace UncGen.Analyzers.Analysis;

/// <summary>Which groups of rules could find something in a member.</summary>
[Flags]
internal enum Concerns
{
    None = 0,

    /// <summary>Something has a unit, or hints at one.</summary>
    Units = 1,

    /// <summary>It uses UncGen.</summary>
    Library = 2,

    /// <summary>It may get the bare value of a measurement, if only from another member.</summary>
    BareValues = 4,
}

/// <summary>A quick look at a member, which spares most members of a project the analysis.</summary>
internal static class Relevance
{
    public static Concerns Of(ISymbol owner, List<IOperation> operations, ProjectAnalysis project)
    {
        var symbols = project.Symbols;
        var concerns = Concerns.None;
        if (operations.Exists(operation => ConcernsUnits(operation, symbols)))
        {
            concerns = Concerns.Units | Concerns.Library;
        }
        else if (HasTellingName(owner, symbols) || operations.Exists(operation => HintsAtUnits(operation, symbols)))
        {
            concerns = Concerns.Units;
        }

        return project.MayHoldMeasurements && MayGetBareValue(owner, operations, project) ? concerns | Concerns.BareValues : concerns;
    }

    /// <summary>Whether code holds a measurement, or else uses a member that may hold one and does more than arithmetic.</summary>
    private static bool MayGetBareValue(ISymbol owner, List<IOperation> operations, ProjectAnalysis project)
    {
        bool usesHelper = false;
        bool hasOutlet = WebApis.IsAction(owner);
        foreach (var operation in operations)
        {
            if (project.Symbols.IsMeasured(operation.Type))
            {
                return true;
            }

            var used = (operation as IMemberReferenceOperation)?.Member ?? operation.Callee();
            usesHelper |= used is not null && project.Bodies.Declares(used);
            hasOutlet |= operation.Type is { } type && !project.Symbols.IsNumber(type) && operation is not IInstanceReferenceOperation;
        }

        return usesHelper && hasOutlet;
    }

    private static bool ConcernsUnits(IOperation operation, SymbolCatalog symbols) => operation switch
    {
        _ when symbols.IsUnitAware(operation.Type) => true,
        IMemberReferenceOperation reference => symbols.AnnotationOf(reference.Member) is not null,
        IParameterReferenceOperation reference => symbols.AnnotationOf(reference.Parameter) is not null,
        IArgumentOperation argument => symbols.AnnotationOf(argument.Parameter) is not null || argument.Parameter.IsFromUncGen(),
        IInvocationOperation call => symbols.AnnotationOf(call.TargetMethod) is not null,
        _ => false,
    };

    /// <summary>Whether code of plain numbers names a unit or a σ, or prints a ±.</summary>
    private static bool HintsAtUnits(IOperation operation, SymbolCatalog symbols) => operation switch
    {
        ILocalReferenceOperation reference => HasTellingName(reference.Local, symbols),
        IParameterReferenceOperation reference => HasTellingName(reference.Parameter, symbols),
        IMemberReferenceOperation reference => HasTellingName(reference.Member, symbols),
        IArgumentOperation argument => HasTellingName(argument.Parameter, symbols),
        IInvocationOperation call => HasTellingName(call.TargetMethod, symbols),
        ILiteralOperation { ConstantValue.Value: string text } => text.Contains("±") || text.Contains("+/-"),
        _ => false,
    };

    private static bool HasTellingName(ISymbol? symbol, SymbolCatalog symbols) =>
        symbols.Names.Of(symbol) is { Unit: not null } or { IsSigma: true };
}
