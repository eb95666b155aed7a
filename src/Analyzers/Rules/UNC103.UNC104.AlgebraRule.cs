using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Inference;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>UNC103 and UNC104: operations that the unit algebra refuses.</summary>
internal static class AlgebraRule
{
    public static void Check(MemberAnalysis member)
    {
        foreach (var error in member.Facts.Errors)
        {
            Report(member, error);
        }
    }

    public static void Report(MemberAnalysis member, UnitError error)
    {
        var rule = error.Fault == UnitFault.Temperature ? Descriptors.TemperaturePoint : Descriptors.Dimensions;
        member.Report(rule, error.At, error.Message, error);
    }
}
