using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json.Serialization;
using UncGen.CompilerServices;

namespace UncGen;

[JsonConverter(typeof(ColumnJsonConverter))]
public sealed partial class Column<T> : ColumnJsonConverter.IColumn
{
    /// <summary>Not for your code. Its setter throws, to stop a library that would fill this value property by property.</summary>
    [Browsable(false)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public BindingGuard BindingGuard
    {
        get => default;
        set => throw BindingGuard.Refusal("A column");
    }

    JsonConverter ColumnJsonConverter.IColumn.CreateConverter() => new ColumnJsonConverter.OfRows<T>();
}
