using UncGen.Generator.Declarations;
using static UncGen.Generator.Emit.CodeWriter;

namespace UncGen.Generator.Emit;

/// <summary>Writes a <c>[Measured]</c> type: one stored measurement, and members that forward to the run time.</summary>
internal sealed partial class MeasuredTypeEmitter(MeasuredType type)
{
    private const string Measurement = "global::UncGen.Measurement";
    private const string Sigma = "global::UncGen.Sigma";
    private const string Unit = "global::UncGen.PhysicalUnit";
    private const string Provider = "global::System.IFormatProvider?";
    private const string Stored = MeasuredType.StorageField;
    private const string Hidden = "[global::System.Diagnostics.DebuggerBrowsable(global::System.Diagnostics.DebuggerBrowsableState.Never)]";

    private readonly CodeWriter _code = new();
    private readonly string _self = type.Scope.FullName;
    private readonly string _unitName = type.Symbol == "" ? "pure numbers" : Xml(type.Symbol);

    public string Emit()
    {
        if (type.HasObsoleteQuantity)
        {
            _code.Line("#pragma warning disable CS0618 // The declaration names an obsolete quantity, and gets the warning there.");
        }

        using (_code.Around(type.Scope))
        {
            if (!type.IsDocumented)
            {
                _code.Line($"/// <summary>A measurement in {_unitName}: a value with its uncertainty. Immutable; the default is an exact zero.</summary>");
            }

            if (!type.HasOwnJsonConverter)
            {
                _code.Line($"[global::System.Text.Json.Serialization.JsonConverter(typeof(global::UncGen.MeasuredJsonConverter<{_self}>))]");
            }

            _code.Line("""[global::System.Diagnostics.DebuggerDisplay("{ToString(),nq}")]""");
            using (_code.Block($"readonly partial {type.Scope.Keyword} {type.Scope.Name} : global::UncGen.IMeasured<{_self}>"))
            {
                EmitConstruction();
                EmitUnitsNet();
                EmitForwarding();
                EmitStatistics();
                EmitText();
                EmitEquality();
                EmitOperators();
            }
        }

        return _code.ToString();
    }

    private void EmitConstruction()
    {
        // A static field of the type itself could still be null while the user's own static initialisers run.
        // A nested class is initialised on its own, at its first use.
        using (_code.Block("private static class __Declaration"))
        {
            string arguments = $"{Literal(type.Symbol)}, {Literal(type.Quantity)}, {Literal(type.Format)}";
            _code.Line($"public static readonly global::UncGen.CompilerServices.DeclaredType Type = new({arguments});");
        }

        _code.Separate();
        _code.Line($"""
            {Hidden}
            private readonly {Measurement} {Stored};

            private {type.Scope.Name}({Measurement} measurement) => {Stored} = measurement.In(__Declaration.Type.Unit);
            """);
        _code.Member(
            $"""
            /// <param name="value">The best estimate.</param>
            /// <param name="uncertainty">Its σ, in the same unit.</param>
            /// <param name="unit">The unit of both; null for {_unitName}.</param>
            /// <param name="label">Its name in a budget.</param>
            public {type.Scope.Name}(double value, {Sigma} uncertainty, string? unit = null, string? label = null)
                : this(__Declaration.Type.Create(value, uncertainty, unit, label)) {"{ }"}
            """,
            "A new measurement, independent of all others.");
        _code.Member($"public static {_self} Exact(double value, string? unit = null) => new(value, default({Sigma}), unit);", $"A value with no uncertainty, in {_unitName} unless a unit is given.");
        _code.Member($"public static implicit operator {_self}({Measurement} measurement) => new(measurement);", $"The same measurement in {_unitName}. Throws <see cref=\"global::UncGen.UnitMismatchException\"/> where it measures something else.");
        _code.Member($"public static implicit operator {Measurement}({_self} measurement) => measurement.ToMeasurement();", "The same measurement, with its unit known at run time.");
        _code.Member($"static {Unit}? global::UncGen.IMeasured<{_self}>.DeclaredUnit => __Declaration.Type.Unit;");
        _code.Member($"static {_self} global::UncGen.IMeasured<{_self}>.FromMeasurement({Measurement} measurement) => new(measurement);");
        _code.Member($"public {Measurement} ToMeasurement() => __Declaration.Type.Restore({Stored});");
    }

    private void EmitUnitsNet()
    {
        if (type is not { ValueCounterpart: { } value, UncertaintyCounterpart: { } sigma })
        {
            return;
        }

        _code.Member(
            $"""
            public {type.Scope.Name}(global::UnitsNet.{value.Quantity} value, global::UnitsNet.{sigma.Quantity} uncertainty, string? label = null)
                : this({Measurement}.From(value, uncertainty, label)) {"{ }"}
            """,
            "A new measurement from UnitsNet quantities, each in any unit.");
        _code.Member($"public static {_self} Exact(global::UnitsNet.{value.Quantity} value) => new({Measurement}.Exact(value));", "A UnitsNet quantity as a value with no uncertainty.");
        EmitQuantity("Quantity", value, "The value");
        EmitQuantity("UncertaintyQuantity", sigma, "σ");
    }

    private void EmitQuantity(string name, QuantityUnit unit, string subject) => _code.Member(
        $"""
        public global::UnitsNet.{unit.Quantity} {name} =>
            __Declaration.Type.{name}<global::UnitsNet.{unit.Quantity}>({Stored}, {Literal(unit.Symbol)}, global::UnitsNet.Units.{unit.Quantity}Unit.{unit.Member});
        """,
        $"{subject} as a UnitsNet quantity.");

    private void EmitForwarding()
    {
        foreach (string property in (string[])["Value", "Uncertainty", "RelativeUncertainty", "RandomUncertainty", "SystematicUncertainty"])
        {
            _code.Member($"public double {property} => {Stored}.{property};");
        }

        _code.Member($"public {Unit} Unit => __Declaration.Type.Unit;");
        _code.Member($"public {Measurement} In(string unit) => ToMeasurement().In(__Declaration.Type.Read(unit));");
        _code.Member($"public {Measurement} In({Unit} unit) => ToMeasurement().In(unit);");
        _code.Member($"public {_self} AddUncertainty({Sigma} extra, string? label = null) => new(ToMeasurement().AddUncertainty(extra, label));");
        _code.Member($"public double CovarianceWith({Measurement} other) => {Stored}.CovarianceWith(other);");
        _code.Member($"public double CorrelationWith({Measurement} other) => {Stored}.CorrelationWith(other);");
    }

    private void EmitText()
    {
        const string Span = "global::System.ReadOnlySpan<char>";
        const string Text = "[global::System.Diagnostics.CodeAnalysis.NotNullWhen(true)] string? text";
        string reads = $"Reads text such as <c>1.8 ± 0.1 {Xml(type.Symbol)}</c>, in any unit that fits, as a new measurement";
        string tries = reads + ", and says whether that worked.";
        _code.Member($"public static {_self} Parse(string text, {Provider} provider = null) => new(__Declaration.Type.Parse(text, provider));", reads + ".");
        _code.Member($"public static {_self} Parse({Span} text, {Provider} provider = null) => Parse(text.ToString(), provider);", reads + ".");
        _code.Member($"public static bool TryParse({Text}, out {_self} result) => TryParse(text, null, out result);", tries);
        _code.Member($"public static bool TryParse({Span} text, {Provider} provider, out {_self} result) => TryParse(text.ToString(), provider, out result);", tries);
        _code.Member(
            $$"""
            public static bool TryParse({{Text}}, {{Provider}} provider, out {{_self}} result)
            {
                bool parsed = __Declaration.Type.TryParse(text, provider, out {{Measurement}} measurement);
                result = parsed ? new(measurement) : default;
                return parsed;
            }
            """,
            tries);

        if (!type.HasOwnToString)
        {
            _code.Member("public override string ToString() => ToString(null, null);", "The value, its uncertainty and its unit, rounded together.");
        }

        const string Formatting = $"""/// <inheritdoc cref="{Measurement}.ToString(string, global::System.IFormatProvider)"/>""";
        _code.Separate();
        _code.Line($"""
            {Formatting}
            public string ToString(string? format, {Provider} formatProvider = null) => ToMeasurement().ToString(__Declaration.Type.FormatOr(format), formatProvider);
            """);
        _code.Member($"""
            public bool TryFormat(global::System.Span<char> destination, out int charsWritten, {Span} format = default, {Provider} provider = null) =>
                ToMeasurement().TryFormat(destination, out charsWritten, __Declaration.Type.FormatOr(format.ToString()), provider);
            """);
    }

    private void EmitEquality()
    {
        _code.Member($"public int CompareTo({_self} other) => Value.CompareTo(other.Value);", "Orders by value.");
        _code.Member($"public bool Equals({_self} other) => ToMeasurement().Equals(other.ToMeasurement());", "Whether value and σ are both the same.");
        _code.Member("public override int GetHashCode() => Value.GetHashCode();");
        if (!type.IsRecord)
        {
            _code.Member($"public override bool Equals(object? obj) => obj is {_self} other && Equals(other);");
            _code.Member($"public static bool operator ==({_self} left, {_self} right) => left.Equals(right);", "Whether value and σ are both the same. To ask whether two results agree, use <c>CompareWith</c>.");
            _code.Member($"public static bool operator !=({_self} left, {_self} right) => !left.Equals(right);", "Whether value or σ differ.");
        }
    }
}
