namespace UncGen.Generator.Emit;

internal sealed partial class MeasuredTypeEmitter
{
    private void EmitStatistics()
    {
        _code.Member($"public double DegreesOfFreedom => {Stored}.DegreesOfFreedom;");
        _code.Member("public global::UncGen.UncertaintyBudget Budget() => ToMeasurement().Budget();");
        _code.Member("public global::UncGen.ExpandedUncertainty Expanded(double probability = 0.95) => ToMeasurement().Expanded(probability);");
        _code.Member($"public global::UncGen.Agreement CompareWith({Measurement} other) => ToMeasurement().CompareWith(other);");
    }
}
