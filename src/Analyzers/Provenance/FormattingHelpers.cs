using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Project;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;
using UncGen.Analyzers.Text;
using UncGen.Analyzers.Vocabulary;

namespace UncGen.Analyzers.Provenance;

/// <summary>Recognises a method that makes a text of its parameter's value, and is right for callers who add σ themselves.</summary>
internal static class FormattingHelpers
{
    /// <summary>Whether a returned text is to be judged where the method is called, and not where the text is made.</summary>
    public static bool LeavesSigmaToCallers(ReportScope scope, Source source, Route route)
    {
        var returned = route.End.Operation;
        var function = returned.EnclosingFunction().FunctionSymbol() ?? scope.Member.Body.Owner;
        string root = AccessPaths.Split(source.Path).Root;
        if (returned.Parent is not IReturnOperation
            || function is not IMethodSymbol { MethodKind: MethodKind.Ordinary or MethodKind.LocalFunction } method
            || !method.Parameters.Any(parameter => AccessPaths.Of(parameter) == root)
            || !method.ReturnType.IsString()
            || WebApis.IsAction(method))
        {
            return false;
        }

        return HasTwinForSigma(method) || (IsNumberAlone(scope.Member, route) && IsCalled(scope, method));
    }

    /// <summary>As <c>FormatValue(Distance)</c> has in <c>FormatSigma(Distance)</c>.</summary>
    private static bool HasTwinForSigma(IMethodSymbol method)
    {
        var verb = NameWords.InSmallLetters(method.Name).Where(word => word is not ("value" or "nominal")).ToList();
        return method.ContainingType.GetMembers().OfType<IMethodSymbol>().Any(twin =>
            Purposes.MayBeSigma(twin.Name)
            && NameWords.InSmallLetters(twin.Name).Where(word => !Purposes.MayBeSigma(word)).SequenceEqual(verb)
            && twin.Parameters.FirstOrDefault()?.Type.IsSameAs(method.Parameters[0].Type) == true);
    }

    private static bool IsNumberAlone(MemberAnalysis member, Route route)
    {
        var steps = new HashSet<IOperation>(route.Nodes().Select(node => node.Operation));
        return member.Texts
            .Where(text => text.OfType<Hole>().Any(hole => steps.Contains(hole.Value)))
            .All(text => text.Count(piece => piece is not Literal { Text: "" }) == 1);
    }

    private static bool IsCalled(ReportScope scope, IMethodSymbol method) => method.MethodKind == MethodKind.LocalFunction
        ? scope.Member.Body.Operations.Exists(use => method.IsSameAs(use.Callee() ?? (use as IMethodReferenceOperation)?.Method))
        : MemberUses.In(method.ContainingType, method.Name, scope.Member.Cancellation).Any();
}
