using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;

// A .NET Standard library names this type in the signature of each init accessor that it calls, and looks for it here.
[assembly: TypeForwardedTo(typeof(IsExternalInit))]

namespace UncGen;

// A type that was compiled against the .NET Standard build may run on this one, as a plug-in does in its host.
// It has none of the members that .NET Standard cannot express, so each of those has a default here.
public partial interface IMeasured : ISpanFormattable
{
    bool ISpanFormattable.TryFormat(Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        string text = ToString(format.ToString(), provider);
        bool fits = text.TryCopyTo(destination);
        charsWritten = fits ? text.Length : 0;
        return fits;
    }
}

// A type implements either the two static members or the two instance members. Each pair defaults to the other.
public partial interface IMeasured<TSelf> :
    ISpanParsable<TSelf>,
    IAdditionOperators<TSelf, TSelf, TSelf>,
    ISubtractionOperators<TSelf, TSelf, TSelf>,
    IMultiplyOperators<TSelf, double, TSelf>,
    IDivisionOperators<TSelf, double, TSelf>,
    IUnaryNegationOperators<TSelf, TSelf>,
    IUnaryPlusOperators<TSelf, TSelf>,
    IComparisonOperators<TSelf, TSelf, bool>
{
    /// <summary>The unit that every value of this type is in. Null for <see cref="Measurement"/>, which can hold any.</summary>
    static virtual PhysicalUnit? DeclaredUnit => default(TSelf)!.UnitOfType;

    /// <summary>The declared unit, for generic code that cannot call static members. It does not depend on the instance.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    PhysicalUnit? UnitOfType => TSelf.DeclaredUnit;

    /// <summary>The same measurement as this type, in its declared unit.</summary>
    /// <exception cref="UnitMismatchException">It measures something else.</exception>
    static virtual TSelf FromMeasurement(Measurement measurement) => default(TSelf)!.AsThisType(measurement);

    /// <summary>A measurement as this type, for generic code that cannot call static members. It does not depend on the instance.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    TSelf AsThisType(Measurement measurement) => TSelf.FromMeasurement(measurement);

    // None of these four calls TSelf.Parse or TSelf.TryParse: even for a string, that would bind to the span method.
    static TSelf IParsable<TSelf>.Parse(string s, IFormatProvider? provider) => ParseText(s, provider);

    static TSelf ISpanParsable<TSelf>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) => ParseText(s.ToString(), provider);

    static bool IParsable<TSelf>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, [MaybeNullWhen(false)] out TSelf result) =>
        TryParseText(s, provider, out result);

    static bool ISpanParsable<TSelf>.TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, [MaybeNullWhen(false)] out TSelf result) =>
        TryParseText(s.ToString(), provider, out result);

    static TSelf IAdditionOperators<TSelf, TSelf, TSelf>.operator +(TSelf left, TSelf right) =>
        TSelf.FromMeasurement(left.ToMeasurement() + right.ToMeasurement());

    static TSelf ISubtractionOperators<TSelf, TSelf, TSelf>.operator -(TSelf left, TSelf right) =>
        TSelf.FromMeasurement(left.ToMeasurement() - right.ToMeasurement());

    static TSelf IMultiplyOperators<TSelf, double, TSelf>.operator *(TSelf left, double right) =>
        TSelf.FromMeasurement(left.ToMeasurement() * right);

    static TSelf IDivisionOperators<TSelf, double, TSelf>.operator /(TSelf left, double right) =>
        TSelf.FromMeasurement(left.ToMeasurement() / right);

    static TSelf IUnaryNegationOperators<TSelf, TSelf>.operator -(TSelf value) => TSelf.FromMeasurement(-value.ToMeasurement());

    static TSelf IUnaryPlusOperators<TSelf, TSelf>.operator +(TSelf value) => value;

    static bool IEqualityOperators<TSelf, TSelf, bool>.operator ==(TSelf? left, TSelf? right) => left!.Equals(right);

    static bool IEqualityOperators<TSelf, TSelf, bool>.operator !=(TSelf? left, TSelf? right) => !left!.Equals(right);

    static bool IComparisonOperators<TSelf, TSelf, bool>.operator <(TSelf left, TSelf right) =>
        left.ToMeasurement() < right.ToMeasurement();

    static bool IComparisonOperators<TSelf, TSelf, bool>.operator >(TSelf left, TSelf right) =>
        left.ToMeasurement() > right.ToMeasurement();

    static bool IComparisonOperators<TSelf, TSelf, bool>.operator <=(TSelf left, TSelf right) =>
        left.ToMeasurement() <= right.ToMeasurement();

    static bool IComparisonOperators<TSelf, TSelf, bool>.operator >=(TSelf left, TSelf right) =>
        left.ToMeasurement() >= right.ToMeasurement();

    private static TSelf ParseText(string text, IFormatProvider? provider) =>
        TSelf.FromMeasurement(Measurement.Parse(text, provider, TSelf.DeclaredUnit));

    private static bool TryParseText([NotNullWhen(true)] string? text, IFormatProvider? provider, [MaybeNullWhen(false)] out TSelf result)
    {
        bool parsed = Measurement.TryParse(text, provider, TSelf.DeclaredUnit, out var measurement);
        result = parsed ? TSelf.FromMeasurement(measurement) : default;
        return parsed;
    }
}

public readonly partial struct Measurement
{
    static PhysicalUnit? IMeasured<Measurement>.DeclaredUnit => null;

    static Measurement IMeasured<Measurement>.FromMeasurement(Measurement measurement) => measurement;
}

internal static partial class MeasuredType<T>
{
    public static PhysicalUnit? DeclaredUnit => T.DeclaredUnit;

    public static T From(Measurement measurement) => T.FromMeasurement(measurement);
}
