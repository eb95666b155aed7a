using System.Reflection;
using System.Runtime.Versioning;

namespace UncGen.Tests;

/// <summary>These tests run against both builds of the run time.</summary>
internal static class TestedBuild
{
    /// <summary>That build has its own Cbrt, Hypot and a few more, which may differ from .NET's in the last bit.</summary>
    public static bool IsNetStandard { get; } =
        typeof(Measurement).Assembly.GetCustomAttribute<TargetFrameworkAttribute>().FrameworkName.StartsWith(".NETStandard");
}
