using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;

namespace UncGen.Analyzers.Rules;

/// <summary>Recognises tests, where working a σ out by hand or comparing values exactly is the very point.</summary>
internal static class Assertions
{
    private static readonly string[] TestAttributes = ["FactAttribute", "TheoryAttribute", "TestAttribute", "TestCaseAttribute", "TestMethodAttribute"];

    public static bool IsTest(ISymbol member) =>
        member.GetAttributes().Any(attribute => TestAttributes.Any(name => attribute.AttributeClass?.Name.EndsWith(name, StringComparison.Ordinal) == true));

    /// <summary>Whether an assertion takes this value.</summary>
    public static bool IsAsserted(IOperation value) => value.Parent is IArgumentOperation argument && argument.Parent.Callee() is { } method
        && (method.ContainingType.Name.Contains("Assert") || method.Name.Contains("Assert") || method.Name.StartsWith("Should", StringComparison.Ordinal));
}
