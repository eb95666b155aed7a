namespace UncGen;

/// <summary>What generic code needs to know about a measured type.</summary>
/// <typeparam name="T"><see cref="Measurement"/> or a declared type.</typeparam>
internal static partial class MeasuredType<T>
    where T : IMeasured<T>
{
    /// <summary>The unit that <paramref name="text"/> names. With no text it is the declared unit, or that of a pure number.</summary>
    public static PhysicalUnit UnitOf(string? text)
    {
        if (text is null)
        {
            return DeclaredUnit ?? PhysicalUnit.One;
        }

        // A declared type reads the text itself, since its quantity may settle an ambiguous abbreviation.
        return DeclaredUnit is null ? PhysicalUnit.Parse(text) : default(T)!.In(text).Unit;
    }
}
