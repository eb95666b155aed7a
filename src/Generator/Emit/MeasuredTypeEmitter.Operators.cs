using UncGen.Generator.Declarations;

namespace UncGen.Generator.Emit;

// A type's public operators take itself on the left and a Measurement or a double on the right, or a double on the left.
// T + T binds to T + Measurement. A public T + T of its own would make Measurement + T ambiguous, since each side converts to the
// other, so the operator interfaces are implemented explicitly.
internal sealed partial class MeasuredTypeEmitter
{
    private void EmitOperators()
    {
        string sum = OperatorResults.SumKeepsType(type.Unit) ? _self : Measurement;
        string difference = OperatorResults.DifferenceKeepsType(type.Unit) ? _self : Measurement;
        string multiple = OperatorResults.MultipleKeepsType(type.Unit) ? _self : Measurement;

        _code.Member($"public static {_self} operator +({_self} value) => value;", "The same measurement.");
        _code.Member($"public static {_self} operator -({_self} value) => -value.ToMeasurement();", "The negation.");
        EmitOperator(sum, _self, "+", Measurement, "The sum.");
        EmitOperator(difference, _self, "-", Measurement, "The difference.");
        EmitOperator(Measurement, _self, "*", Measurement, "The product.");
        EmitOperator(Measurement, _self, "/", Measurement, "The quotient.");
        EmitOperator(multiple, _self, "*", "double", "An exact multiple.");
        EmitOperator(multiple, "double", "*", _self, "An exact multiple.");
        EmitOperator(multiple, _self, "/", "double", "An exact fraction.");
        EmitOperator(Measurement, "double", "/", _self, "An exact number over this measurement.");
        EmitOperator(Measurement, "double", "+", _self, "The sum with an exact pure number.");
        EmitOperator(Measurement, "double", "-", _self, "The difference from an exact pure number.");

        foreach (string relation in (string[])["<", ">", "<=", ">="])
        {
            EmitOperator("bool", _self, relation, Measurement, "Compares values, converting units.");
            EmitOperator("bool", "double", relation, _self, "Compares values, converting units.");
            EmitInterfaceOperator("IComparisonOperators", "bool", relation, _self);
        }

        EmitInterfaceOperator("IAdditionOperators", _self, "+", _self);
        EmitInterfaceOperator("ISubtractionOperators", _self, "-", _self);
        if (multiple != _self)
        {
            EmitInterfaceOperator("IMultiplyOperators", _self, "*", "double");
            EmitInterfaceOperator("IDivisionOperators", _self, "/", "double");
        }
    }

    private void EmitOperator(string result, string left, string symbol, string right, string summary)
    {
        string body = $"{AsOperand("left", left)} {symbol} {AsOperand("right", right)}";
        _code.Member($"public static {result} operator {symbol}({left} left, {right} right) => {body};", summary);
    }

    private void EmitInterfaceOperator(string interfaceName, string result, string symbol, string right)
    {
        if (!target.HasStaticInterfaceMembers)
        {
            return;
        }

        string implemented = $"global::System.Numerics.{interfaceName}<{_self}, {right}, {result}>";
        _code.Member($"static {result} {implemented}.operator {symbol}({_self} left, {right} right) => left {symbol} right;");
    }

    private string AsOperand(string parameter, string parameterType) => parameterType == _self ? $"{parameter}.ToMeasurement()" : parameter;
}
