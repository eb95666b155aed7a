using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Project;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>
/// UNC106 where a helper works in any unit, and several calls pass it another unit than its parameter's name says.
/// The name is then what is wrong, so the helper gets one warning and the calls get none.
/// </summary>
internal static class MisnamedParameterRule
{
    private const int FewestCalls = 2;

    public static void Check(MemberAnalysis member)
    {
        if (member.Body.Owner is not IMethodSymbol { MethodKind: MethodKind.Ordinary } method || !member.Project.Calls.IsSureToRun(method))
        {
            return;
        }

        var names = member.Symbols.Names;
        foreach (var parameter in method.Parameters)
        {
            if (names.Of(parameter).Unit is { } named
                && AnyUnitParameters.WorksInAnyUnit(member.Body, parameter, names)
                && member.InfersFromNames
                && OtherUnitsPassedTo(parameter, member) is { Count: >= FewestCalls } passed)
            {
                string message = $"'{parameter.Name}' is said to be {named.InWords()}, but {passed.Count} calls pass another unit, "
                    + $"such as {passed[0].Name}. If {method.Name} is meant for any unit, take the unit out of its parameters' names.";
                var declaration = parameter.DeclaringSyntaxReferences[0].GetSyntax(member.Cancellation);
                member.Findings.Add(new(Descriptors.LikelyUnit, declaration, message));
                return;
            }
        }
    }

    /// <summary>Whether the warning for an argument in another unit stands at the helper.</summary>
    public static bool Covers(MemberAnalysis caller, IOperation value) =>
        value.Parent is IArgumentOperation { Parameter: { } parameter } argument
        && caller.Project.WorksInAnyUnit(parameter, caller.Cancellation)
        && OtherUnitOf(caller, argument) is not null
        && OtherUnitsPassedTo(parameter.OriginalDefinition, caller).Count >= FewestCalls;

    private static List<UnitSpec> OtherUnitsPassedTo(IParameterSymbol parameter, MemberAnalysis asker)
    {
        var (project, cancellation) = (asker.Project, asker.Cancellation);

        // The helper and each of its callers must get one answer, however deep in calls they are.
        return project.Summaries.Get(parameter, nameof(OtherUnitsPassedTo), new CallDepth(), _ => Find())!;

        List<UnitSpec> Find() =>
        [
            .. project.Uses.Callers((IMethodSymbol)parameter.ContainingSymbol, cancellation)
                .Select(caller => project.Bodies.Of(caller, cancellation))
                .OfType<MemberBody>()
                .SelectMany(body => PassedBy(new(body, project, cancellation))),
        ];

        IEnumerable<UnitSpec> PassedBy(MemberAnalysis caller) => caller.Body.Operations
            .OfType<IArgumentOperation>()
            .Where(argument => parameter.IsSameAs(argument.Parameter?.OriginalDefinition))
            .Select(argument => OtherUnitOf(caller, argument))
            .OfType<UnitSpec>();
    }

    /// <summary>The unit of an argument, if that is not its parameter's and the call's other numbers of that kind share it.</summary>
    private static UnitSpec? OtherUnitOf(MemberAnalysis caller, IArgumentOperation argument)
    {
        var named = caller.Symbols.Names.Of(argument.Parameter).Unit;
        if (LikelyMismatch.FindIn(caller, argument.Value, named) is not { IsMisconverted: false, Term.Unit: var unit })
        {
            return null;
        }

        return argument.Parent!.Arguments().All(other => LikelyMismatch.FindIn(caller, other.Value, unit) is null) ? unit : null;
    }
}
