using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using UncGen.Generator.Declarations;

namespace UncGen.Generator;

/// <summary>
/// The cause of the compiler errors that a wrong <c>[Measured]</c> declaration brings. Compared by value, so it can be cached.
/// </summary>
/// <remarks>
/// A build runs no analyzer once a signature or an attribute has an error, but it prints a generator's errors ahead of those.
/// It then stops before it reports the errors in method bodies. Where the compiler has nothing to say, the analyzer reports the mistake.
/// </remarks>
internal sealed record FirstError(string Message, string Path, TextSpan Span, LinePositionSpan Lines)
{
    /// <summary>The one error of a project whose language cannot implement <c>IMeasured&lt;T&gt;</c>.</summary>
    public static Diagnostic OldLanguage => ErrorAt(
        Location.None,
        "Measured types need C# 11 or later with the .NET 10 build of UncGen. Raise <LangVersion> for this target framework, "
        + "or reference UncGen as a package, which then compiles against its .NET Standard build.");

    /// <summary>Null if the declaration is right, or if what is wrong with it causes no compiler error.</summary>
    public static FirstError? Of(MeasuredDeclaration declaration, Compilation compilation, CancellationToken cancellation)
    {
        var type = declaration.Type;
        var problems = declaration.Problems(cancellation).ToList();
        var obstacle = problems.Find(problem => problem.Kind != ProblemKind.Argument || declaration.UnitText is null);
        if (obstacle is not null && IsUsed(type, compilation, cancellation))
        {
            return For(obstacle);
        }

        if (declaration.MisplacedUnit?.Argument.GetLocation() is { } misplaced)
        {
            return problems.Find(problem => problem.Location == misplaced) is { } problem ? For(problem) : null;
        }

        if (NameClash.FirstAmbiguousUse(type, compilation, cancellation) is { } use)
        {
            string fullName = type.ToDisplayString();
            string message = $"'{type.Name}' can mean both your measured type {fullName} and UnitsNet.{type.Name}. "
                + $"Add 'using {type.Name} = {fullName};' to this file, or give your type another name.";
            return At(use.GetLocation(), message);
        }

        return null;

        FirstError For(DeclarationProblem problem) => At(problem.Location, $"'{type.Name}' cannot be generated: {problem.Reason}");
    }

    public Diagnostic ToDiagnostic() => ErrorAt(Location.Create(Path, Span, Lines), Message);

    private static Diagnostic ErrorAt(Location location, string message) => Diagnostic.Create(
        "UNC002",
        "UncGen",
        message,
        DiagnosticSeverity.Error,
        defaultSeverity: DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        warningLevel: 0,
        title: "A measured type cannot be generated",
        location: location);

    private static FirstError At(Location location, string message) =>
        new(message, location.GetLineSpan().Path, location.SourceSpan, location.GetLineSpan().Span);

    /// <summary>Whether some code names the type, or the type's own code names a member that it lacks.</summary>
    private static bool IsUsed(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
    {
        var ownCode = type.DeclaringSyntaxReferences
            .Select(part => part.GetSyntax(cancellation))
            .OfType<TypeDeclarationSyntax>()
            .SelectMany(part => part.Members.Where(member => member is not BaseTypeDeclarationSyntax))
            .SelectMany(member => member.DescendantNodes().OfType<IdentifierNameSyntax>());
        if (ownCode.Any(name => name.Parent is not NameEqualsSyntax && MeasuredDeclaration.MemberNames.Contains(name.Identifier.ValueText)))
        {
            return true;
        }

        return compilation.SyntaxTrees.Any(tree => Mentions(tree, type, compilation, cancellation));
    }

    private static bool Mentions(SyntaxTree tree, INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
    {
        var model = new Lazy<SemanticModel>(() => compilation.GetSemanticModel(tree));
        return tree.GetRoot(cancellation).DescendantNodes()
            .OfType<SimpleNameSyntax>()
            .Where(name => name.Identifier.ValueText == type.Name && MayBe(type, name))
            .Select(name => model.Value.GetSymbolInfo(name, cancellation).Symbol?.OriginalDefinition)
            .Any(symbol => SymbolEqualityComparer.Default.Equals(symbol, type));
    }

    /// <summary>A member is the type only if its namespace or outer type stands before the dot, so <c>a.Length</c> is not.</summary>
    private static bool MayBe(INamedTypeSymbol type, SimpleNameSyntax name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access when access.Name == name =>
            access.Expression.GetLastToken().ValueText == type.ContainingSymbol.Name,
        _ => name.Parent is not (NameEqualsSyntax or MemberBindingExpressionSyntax),
    };
}
