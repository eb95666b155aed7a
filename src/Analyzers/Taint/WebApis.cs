using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Taint;

/// <summary>Recognises what ASP.NET Core sends to a client.</summary>
internal static class WebApis
{
    /// <summary>
    /// Whether an argument becomes the body of a response, as that of <c>Results.Ok</c> or a controller's <c>Json</c> does.
    /// </summary>
    public static bool IsResponseBody(IMethodSymbol method, IParameterSymbol? parameter)
    {
        if (parameter?.Name is "routeValues" or "uri" or "url" or "fileDownloadName")
        {
            return false;
        }

        return method.ContainingType.Name switch
        {
            "Results" or "TypedResults" or "ControllerBase" or "Controller" => method.Name is "Ok" or "Json" or "Text" or "Content"
                || method.NameStartsWith("Created")
                || method.NameStartsWith("Accepted"),
            "OkObjectResult" or "ObjectResult" or "JsonResult" => method.MethodKind == MethodKind.Constructor,
            "HttpResponseJsonExtensions" or "HttpResponseWritingExtensions" or "ClientProxyExtensions" => true,
            _ => false,
        };
    }

    /// <summary>Whether a lambda or a method group is the handler of a route, as in <c>app.MapGet("/size", handler)</c>.</summary>
    public static bool IsRouteHandler(IOperation? function) =>
        function is IAnonymousFunctionOperation or IMethodReferenceOperation
        && function.AsDelegateArgument()?.Parent is IInvocationOperation { TargetMethod: var method }
        && method.Name is "Map" or "MapGet" or "MapPost" or "MapPut" or "MapPatch" or "MapDelete" or "MapMethods"
        && method.Parameters is [.., { Type.Name: "Delegate" or "RequestDelegate" }];

    /// <summary>Whether a method is an action of a controller. A class that only has "Controller" in its name may drive a motor.</summary>
    public static bool IsAction(ISymbol member)
    {
        if (member is not IMethodSymbol { MethodKind: MethodKind.Ordinary, DeclaredAccessibility: Accessibility.Public, IsStatic: false })
        {
            return false;
        }

        var attributes = member.GetAttributes()
            .Concat(member.ContainingType.GetAttributes())
            .Select(attribute => attribute.AttributeClass?.Name)
            .ToList();
        bool isController = attributes.Exists(name => name is "ApiControllerAttribute" or "HttpGetAttribute" or "HttpPostAttribute")
            || member.ContainingType.SelfAndSupertypes().Any(IsControllerBase);
        return isController && !attributes.Contains("NonActionAttribute");
    }

    private static bool IsControllerBase(ITypeSymbol type) => type is { Name: "ControllerBase", ContainingNamespace.Name: "Mvc" };
}
