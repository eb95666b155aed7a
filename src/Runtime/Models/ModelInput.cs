using System.ComponentModel;

namespace UncGen.CompilerServices;

/// <summary>
/// One measured input of a call to a compiled model: an argument, or a static measurement that it reads. For generated code only.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ModelInput
{
    private readonly Measurement _value;
    private EffectPart[]? _parts;

    private ModelInput(ColumnOrValue argument, string name)
    {
        Column = argument.Column;
        _value = argument.Value;
        Name = name;
    }

    internal string Name { get; }

    /// <summary>Null for a single value.</summary>
    internal ColumnData? Column { get; }

    internal PhysicalUnit Unit => Column?.Unit ?? _value.Unit;

    internal RowNumbers Values => Column?.Estimates ?? new(_value.Value);

    internal RowNumbers Sigmas => Column?.Sigmas ?? new(_value.Uncertainty);

    internal Effect[] Effects => Column?.Effects ?? Array.ConvertAll(Parts, part => part.Effect);

    internal EffectPart[] Parts => Column?.Parts ?? (_parts ??= SharedEffect.PartsOf(_value.Deviation));

    internal Measurement this[int row] => Column is null ? _value : Column[row];

    /// <summary>An argument of a declared type.</summary>
    public static ModelInput Of<T>(ColumnOrValue<T> argument, string name)
        where T : IMeasured<T> => Of(argument?.Argument!, name);

    /// <summary>An argument of any unit, or a static measurement.</summary>
    public static ModelInput Of(ColumnOrValue argument, string name) => new(argument ?? throw new ArgumentNullException(name), name);
}
