using System.Diagnostics.CodeAnalysis;
using System.Runtime.Serialization;

namespace UncGen;

/// <summary>
/// Reaches the code of a type that a serializer names only as a <see cref="Type"/>. Making a generic type at run time would do that
/// too, but not under Native AOT.
/// </summary>
internal static class BlankInstance
{
    /// <summary>An instance whose fields are all zero. Call only those of its members that do not depend on the instance.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "No constructor runs, and the serializer's caller uses the type.")]
    public static object Of(Type type)
    {
#pragma warning disable SYSLIB0050 // Its successor, on RuntimeHelpers, is not in .NET Standard 2.0.
        return FormatterServices.GetUninitializedObject(type);
#pragma warning restore SYSLIB0050
    }
}
