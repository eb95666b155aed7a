using UncGen.Generator.Declarations;
using static UncGen.Generator.Emit.CodeWriter;

namespace UncGen.Generator.Emit;

// What serializers, grids and F# look for on a type. Each piece is left out where the user's part has it already.
internal sealed partial class MeasuredTypeEmitter
{
    private const string Services = "global::UncGen.CompilerServices";
    private const string StoredAsText = $"{Services}.IStoredAsText";
    private const string XmlSerializable = "global::System.Xml.Serialization.IXmlSerializable";
    private const string Comparable = "global::System.IComparable";

    private const string HiddenInEditor =
        "[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]";

    private IEnumerable<string> Interfaces()
    {
        yield return $"global::UncGen.IMeasured<{_self}>";
        yield return StoredAsText;
        if (!type.HasOwnXml)
        {
            yield return XmlSerializable;
        }

        if (!type.HasOwnComparable)
        {
            yield return Comparable;
        }
    }

    private void EmitIntegration()
    {
        _code.Member($"""string {StoredAsText}.ToText({Provider} culture) => ToMeasurement().ToString("R", culture);""");
        _code.Member($"object {StoredAsText}.FromText(string text, {Provider} culture) => new {_self}({Declared}.Parse(text, culture));");
        if (!type.HasOwnXml)
        {
            EmitXml();
        }

        if (!type.HasOwnComparable)
        {
            _code.Member($"int {Comparable}.CompareTo({target.Nullable("object")} obj) => (({Comparable})ToMeasurement()).CompareTo(obj);");
        }

        if (!type.UsesNameOfGuard)
        {
            EmitBindingGuard();
        }

        EmitFSharpFunctions();
    }

    private void EmitXml()
    {
        _code.Member($"{target.Nullable("global::System.Xml.Schema.XmlSchema")} {XmlSerializable}.GetSchema() => null;");
        _code.Member($"""
            void {XmlSerializable}.WriteXml(global::System.Xml.XmlWriter writer) =>
                {Services}.StoredXml.Write(writer, this);
            """);
        _code.Member($"""
            void {XmlSerializable}.ReadXml(global::System.Xml.XmlReader reader) =>
                {Services}.StoredXml.Read(reader, in this);
            """);
    }

    private void EmitBindingGuard()
    {
        _code.Member(
            $"""
            [global::System.ComponentModel.Browsable(false)]
            {HiddenInEditor}
            [global::System.Diagnostics.DebuggerBrowsable(global::System.Diagnostics.DebuggerBrowsableState.Never)]
            """,
            "Not for your code. Its setter throws, to stop a library that would fill this value property by property.");
        using (_code.Block($"public {Services}.BindingGuard {MeasuredType.GuardProperty}"))
        {
            _code.Line("get => default;");
            _code.StartPrivateMember();
            _code.Line($"set => throw {Services}.BindingGuard.Refusal({Literal(type.Scope.Name.TrimStart('@'))});");
        }
    }

    private void EmitFSharpFunctions()
    {
        if (!type.UsesNameOfSqrt)
        {
            _code.Member(
                $"""
                {HiddenInEditor}
                public static {Measurement} Sqrt({_self} x) => {Measurement}.Sqrt(x);
                """,
                "The square root, for F#'s <c>sqrt</c>. In C#, write <c>Math.Sqrt</c>.");
        }

        // F#'s ** gives the type of its base, and only a pure number keeps its unit in a power.
        if (!type.UsesNameOfPow && type.Unit is { IsOne: true })
        {
            _code.Member(
                $"""
                {HiddenInEditor}
                public static {_self} Pow({_self} x, double y) => {Measurement}.Pow(x.ToMeasurement(), y);
                """,
                "A power, for F#'s <c>**</c>. In C#, write <c>Math.Pow</c>.");
        }
    }
}
