using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace UncGen.Generator.Declarations;

/// <summary>What the user's project can compile beyond C# 7.3 on .NET Standard 2.0, to which generated code otherwise keeps.</summary>
/// <param name="HasNullableAnnotations">The language has nullable reference types.</param>
/// <param name="HasNotNullWhen">So it has, and the framework has <c>NotNullWhenAttribute</c>.</param>
/// <param name="HasStaticInterfaceMembers">The project references the .NET build of UncGen, whose interface has static members.</param>
/// <param name="IsLanguageTooOld">It references that build, but its language is older than C# 11 and cannot implement them.</param>
internal sealed record TargetFeatures(
    bool HasNullableAnnotations, bool HasNotNullWhen, bool HasStaticInterfaceMembers, bool IsLanguageTooOld)
{
    public static TargetFeatures Of(Compilation compilation)
    {
        var language = ((CSharpCompilation)compilation).LanguageVersion;
        bool hasNullable = language >= LanguageVersion.CSharp8;
        var notNullWhen = compilation.GetTypeByMetadataName("System.Diagnostics.CodeAnalysis.NotNullWhenAttribute");
        bool needsStaticMembers = compilation.GetTypeByMetadataName("UncGen.IMeasured`1")?.GetMembers("DeclaredUnit") is [_];
        return new(
            hasNullable,
            HasNotNullWhen: hasNullable && notNullWhen?.DeclaredAccessibility == Accessibility.Public,
            HasStaticInterfaceMembers: needsStaticMembers && language >= LanguageVersion.CSharp11,
            IsLanguageTooOld: needsStaticMembers && language < LanguageVersion.CSharp11);
    }

    /// <summary>A reference type that may be null, as this project writes it.</summary>
    public string Nullable(string type) => HasNullableAnnotations ? type + "?" : type;
}
