using Microsoft.CodeAnalysis;
using UncGen.Generator.ModelCompiler.FrontEnd;

namespace UncGen.Generator.Declarations.Models;

/// <summary>What <c>Formula = true</c> requires of a model, apart from its body, and whether the property can be added.</summary>
internal static class FormulaSignature
{
    public const string Suffix = "Formula";

    public static bool IsWantedBy(IMethodSymbol method) => ModelSignature.HasOption(method, "Formula");

    public static IEnumerable<DeclarationProblem> Problems(IMethodSymbol method)
    {
        if (EarlierOverloadHasProperty(method))
        {
            string reason = $"another model of this name has Formula = true, so both would give '{method.Name}{Suffix}'. Rename one";
            yield return new(ProblemKind.Argument, method.Locations[0], reason);
        }

        foreach (var parameter in method.Parameters.Where(parameter => parameter.Type.SpecialType == SpecialType.System_Boolean))
        {
            string reason = "a printed formula has no place for a bool. Write a model for each case, or remove Formula = true";
            yield return new(ProblemKind.Argument, parameter.Locations[0], reason);
        }
    }

    /// <summary>The property is left out where the user's type has a member of that name, its own or inherited.</summary>
    public static bool CanAddProperty(IMethodSymbol method, Compilation compilation)
    {
        string name = method.Name + Suffix;
        var owner = method.ContainingType;
        for (var type = owner; type is not null; type = type.BaseType)
        {
            if (type.GetMembers(name).Any(member => compilation.IsSymbolAccessibleWithin(member, owner)))
            {
                return false;
            }
        }

        return owner.Name != name && !EarlierOverloadHasProperty(method);
    }

    private static bool EarlierOverloadHasProperty(IMethodSymbol method) => method.ContainingType.GetMembers(method.Name)
        .OfType<IMethodSymbol>()
        .TakeWhile(other => !ModelTypes.Same(other, method))
        .Any(IsWantedBy);
}
