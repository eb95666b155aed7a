using Microsoft.CodeAnalysis;
using UncGen.Generator.ModelCompiler.FrontEnd;
using UncGen.Generator.ModelCompiler.IntermediateForm;

namespace UncGen.Generator.Declarations.Models;

/// <summary>What <c>Fit = true</c> requires of a model: an x, then one or more parameters that the points can determine.</summary>
internal static class FitSignature
{
    public const string Suffix = "Fit";

    public static bool IsWantedBy(IMethodSymbol method) => ModelSignature.HasOption(method, "Fit");

    /// <summary>Why the fit's method cannot be written. The model's other members do not depend on it.</summary>
    public static IEnumerable<DeclarationProblem> Problems(IMethodSymbol method, ModelTypes types)
    {
        var location = method.Locations[0];
        var afterX = method.Parameters.Skip(1).ToList();
        if (method.Parameters is [var x, ..] && !types.IsMeasured(x.Type))
        {
            yield return Problem(x.Locations[0], "a fit takes the first parameter as x, so it must be a Measurement or a [Measured] type");
        }
        else if (!afterX.Exists(parameter => types.IsMeasured(parameter.Type) || ModelTypes.IsFractional(parameter.Type)))
        {
            yield return Problem(location, "a fit needs x as the first parameter, and at least one measured parameter to fit after it");
        }

        // Such a number could be meant as a start or as a fixed value. An integer or a bool can only be fixed.
        foreach (var parameter in afterX.Where(parameter => ModelTypes.IsFractional(parameter.Type)))
        {
            yield return Problem(
                parameter.Locations[0],
                $"a fit cannot vary a {parameter.Type}. Make '{parameter.Name}' a Measurement to fit it, " +
                "or a constant or static readonly field to hold it fixed");
        }

        string name = method.Name + Suffix;
        var owner = method.ContainingType;
        if (owner.Name == name || owner.GetMembers(name).Any(member => member is not IMethodSymbol))
        {
            yield return Problem(location, $"the name '{name}' is taken. Rename one of the two");
        }

        if (owner.GetMembers(method.Name).OfType<IMethodSymbol>().Any(other => HasSameFit(method, other)))
        {
            yield return Problem(location, $"another model differs from it only in x, so both would give the same '{name}'. Rename one");
        }
    }

    /// <summary>The parameters by which the formula has no derivative. A fit would have no way to move them.</summary>
    public static IEnumerable<DeclarationProblem> UndeterminedParameters(IMethodSymbol method, ModelTypes types, KernelFormula formula)
    {
        var instructions = formula.Instructions;
        var movesResult = new bool[instructions.Count];
        var movingInputs = new HashSet<int>();
        movesResult[formula.Result] = true;
        for (int index = instructions.Count - 1; index >= 0; index--)
        {
            var instruction = instructions[index];
            if (!movesResult[index])
            {
                continue;
            }

            if (instruction.Kind == InstructionKind.Input)
            {
                movingInputs.Add((int)instruction.Number);
            }

            bool startsWithCondition = instruction is { Kind: InstructionKind.Call, Text: nameof(ExpressionNode.Choose) };
            foreach (int operand in instruction.Operands.Skip(startsWithCondition ? 1 : 0))
            {
                movesResult[operand] = true;
            }
        }

        return method.Parameters
            .Where(parameter => types.IsMeasured(parameter.Type))
            .Where((_, input) => input > 0 && !movingInputs.Contains(input))
            .Select(parameter => Problem(
                parameter.Locations[0],
                $"a fit cannot determine '{parameter.Name}', which is unused or stands only in conditions. " +
                "Use it in the formula, or hold it fixed in a static readonly field"));
    }

    private static DeclarationProblem Problem(Location location, string reason) => new(ProblemKind.Argument, location, reason);

    private static bool HasSameFit(IMethodSymbol method, IMethodSymbol other)
    {
        if (ModelTypes.Same(method, other) || !IsWantedBy(other))
        {
            return false;
        }

        return TypesAfterX(method).SequenceEqual(TypesAfterX(other), SymbolEqualityComparer.Default);

        static IEnumerable<ISymbol> TypesAfterX(IMethodSymbol model) => model.Parameters.Skip(1).Select(parameter => parameter.Type);
    }
}
