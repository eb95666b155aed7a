using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace UncGen.Generator.Declarations;

/// <summary>What the user's project can compile beyond C# 7.3 on .NET Standard 2.0, to which generated code otherwise keeps.</summary>
/// <param name="HasNullableAnnotations">The language has nullable reference types.</param>
/// <param name="HasNotNullWhen">So it has, and the framework has <c>NotNullWhenAttribute</c>.</param>
/// <param name="HasStaticInterfaceMembers">The project references the .NET build of UncGen, whose interface has static members.</param>
internal sealed record TargetFeatures(bool HasNullableAnnotations, bool HasNotNullWhen, bool HasStaticInterfaceMembers)
{
    public static TargetFeatures Of(Compilation compilation)
    {
        var language = ((CSharpCompilation)compilation).LanguageVersion;
        bool hasNullable = language >= LanguageVersion.CSharp8;
        var notNullWhen = compilation.GetTypeByMetadataName("System.Diagnostics.CodeAnalysis.NotNullWhenAttribute");
        var measured = compilation.GetTypeByMetadataName("UncGen.IMeasured`1");
        return new(
            hasNullable,
            HasNotNullWhen: hasNullable && notNullWhen?.DeclaredAccessibility == Accessibility.Public,
            HasStaticInterfaceMembers: language >= LanguageVersion.CSharp11 && measured?.GetMembers("DeclaredUnit") is [_]);
    }

    /// <summary>A reference type that may be null, as this project writes it.</summary>
    public string Nullable(string type) => HasNullableAnnotations ? type + "?" : type;
}
