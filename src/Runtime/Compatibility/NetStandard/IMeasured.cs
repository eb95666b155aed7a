using System.ComponentModel;

namespace UncGen;

// .NET Standard has no static interface members. Generic code calls these on the type's default value instead.
public partial interface IMeasured<TSelf>
{
    /// <summary>The declared unit, for generic code that cannot call static members. It does not depend on the instance.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    PhysicalUnit? UnitOfType { get; }

    /// <summary>A measurement as this type, for generic code that cannot call static members. It does not depend on the instance.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    TSelf AsThisType(Measurement measurement);
}

internal static partial class MeasuredType<T>
{
    public static PhysicalUnit? DeclaredUnit => default(T)!.UnitOfType;

    public static T From(Measurement measurement) => default(T)!.AsThisType(measurement);
}
