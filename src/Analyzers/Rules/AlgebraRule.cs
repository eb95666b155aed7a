using UncGen.Analyzers.Inference;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>UNC103 and UNC104: what the unit algebra refuses.</summary>
internal static class AlgebraRule
{
    public static void Check(MemberAnalysis member) => member.Facts.Refusals.ForEach(refusal => Report(member, refusal));

    public static void Report(MemberAnalysis member, Refusal refusal) =>
        member.Report(refusal.Fault == UnitFault.Temperature ? Descriptors.TemperaturePoint : Descriptors.Dimensions, refusal.At, refusal.Message, refusal);
}
