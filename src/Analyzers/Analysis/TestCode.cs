using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Analysis;

/// <summary>Recognises tests, which work out σ by hand and compare values exactly on purpose.</summary>
internal static class TestCode
{
    private static readonly string[] TestAttributes =
        ["FactAttribute", "TheoryAttribute", "TestAttribute", "TestCaseAttribute", "TestMethodAttribute"];

    public static bool IsTest(ISymbol member) => member.GetAttributes().Any(IsTestAttribute);

    /// <summary>Whether this value is an argument of an assertion.</summary>
    public static bool IsAsserted(IOperation value)
    {
        if (value.Parent is not IArgumentOperation argument || argument.Parent.Callee() is not { } method)
        {
            return false;
        }

        return method.ContainingType.Name.Contains("Assert") || method.Name.Contains("Assert") || method.NameStartsWith("Should");
    }

    private static bool IsTestAttribute(AttributeData attribute) =>
        attribute.AttributeClass is { } type && TestAttributes.Any(suffix => type.Name.EndsWith(suffix, StringComparison.Ordinal));
}
