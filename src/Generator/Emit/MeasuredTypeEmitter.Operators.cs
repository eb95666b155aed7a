using UncGen.Units;

namespace UncGen.Generator.Emit;

// A type's public operators take itself on the left and a Measurement or a double on the right, or a double on the left.
// T + T binds to T + Measurement. A public T + T of its own would make Measurement + T ambiguous, since each side converts to the
// other, so the operator interfaces are implemented explicitly.
internal sealed partial class MeasuredTypeEmitter
{
    private const string Numerics = "global::System.Numerics";

    private void EmitOperators()
    {
        // A result keeps the type only where it is sure to mean the same kind of thing. A difference plus a temperature is a
        // temperature; a temperature less another is a difference; 2π times a frequency in Hz is an angular velocity.
        bool temperature = type.Unit?.Dimension == Dimension.OfTemperature;
        bool difference = type.Unit?.Role == TemperatureRole.Difference;
        string sum = temperature && difference ? Measurement : _self;
        string remainder = temperature && !difference ? Measurement : _self;
        string multiple = type.Unit is { Rotation: not Rotation.Unspecified } ? Measurement : _self;

        _code.Member($"public static {_self} operator +({_self} value) => value;", "The same measurement.");
        _code.Member($"public static {_self} operator -({_self} value) => -value.ToMeasurement();", "The negation.");
        Binary(sum, _self, "+", Measurement, "The sum.");
        Binary(remainder, _self, "-", Measurement, "The difference.");
        Binary(Measurement, _self, "*", Measurement, "The product.");
        Binary(Measurement, _self, "/", Measurement, "The quotient.");
        Binary(multiple, _self, "*", "double", "An exact multiple.");
        Binary(multiple, "double", "*", _self, "An exact multiple.");
        Binary(multiple, _self, "/", "double", "An exact fraction.");
        Binary(Measurement, "double", "/", _self, "An exact number over this measurement.");
        Binary(Measurement, "double", "+", _self, "The sum with an exact pure number.");
        Binary(Measurement, "double", "-", _self, "The difference from an exact pure number.");

        foreach (string relation in (string[])["<", ">", "<=", ">="])
        {
            Binary("bool", _self, relation, Measurement, "Compares values, converting units.");
            Binary("bool", "double", relation, _self, "Compares values, converting units.");
            Explicit("bool", $"IComparisonOperators<{_self}, {_self}, bool>", relation, _self);
        }

        Explicit(_self, $"IAdditionOperators<{_self}, {_self}, {_self}>", "+", _self);
        Explicit(_self, $"ISubtractionOperators<{_self}, {_self}, {_self}>", "-", _self);
        if (multiple != _self)
        {
            Explicit(_self, $"IMultiplyOperators<{_self}, double, {_self}>", "*", "double");
            Explicit(_self, $"IDivisionOperators<{_self}, double, {_self}>", "/", "double");
        }
    }

    private void Binary(string result, string left, string symbol, string right, string summary) =>
        _code.Member($"public static {result} operator {symbol}({left} left, {right} right) => {Operand("left", left)} {symbol} {Operand("right", right)};", summary);

    private void Explicit(string result, string contract, string symbol, string right) =>
        _code.Member($"static {result} {Numerics}.{contract}.operator {symbol}({_self} left, {right} right) => left {symbol} right;");

    private string Operand(string name, string operandType) => operandType == _self ? $"{name}.ToMeasurement()" : name;
}
