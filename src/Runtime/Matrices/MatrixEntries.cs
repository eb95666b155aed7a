using System.Numerics;
using UncGen.Units;

namespace UncGen;

/// <summary>A user's matrix, checked and converted to coherent SI units, so that its numbers can be multiplied as they are.</summary>
internal sealed class MatrixEntries
{
    private static readonly UnitOperation ToCoherent = new(static (unit, _, _) =>
    {
        var coherent = CoherentUnits.Of(unit.Dimension, unit.Role == TemperatureRole.Difference);
        return UnitRefusals.PointInProduct(unit) ?? UnitOutcome.Of(coherent, UnitConversion.OfDifferences(unit, coherent));
    });

    private readonly ComplexMeasurement[,] _given;
    private readonly string _name;
    private MatrixCounts.Operand?[,]? _operands;

    public MatrixEntries(ComplexMeasurement[,] entries, string name)
    {
        _given = entries ?? throw new ArgumentNullException(name);
        _name = name;
        Rows = entries.GetLength(0);
        Columns = entries.GetLength(1);
        if (entries.Length == 0)
        {
            throw new ArgumentException($"A matrix needs at least one entry, but {Shape}.", name);
        }

        Values = new Complex[Rows, Columns];
        Deviations = new ComplexDeviation[Rows, Columns];
        for (int i = 0; i < Rows; i++)
        {
            for (int j = 0; j < Columns; j++)
            {
                Convert(i, j);
            }
        }
    }

    public int Rows { get; }

    public int Columns { get; }

    public Complex[,] Values { get; }

    public ComplexDeviation[,] Deviations { get; }

    /// <summary>No entry has an imaginary part.</summary>
    public bool IsReal { get; private set; } = true;

    /// <summary>Every kelvin in the entries' units is a difference, so those of a result are too.</summary>
    public bool HoldsOnlyDifferences { get; private set; } = true;

    /// <summary>Some entry counts cycles or radians.</summary>
    public bool HoldsRates { get; private set; }

    public string Shape => $"{_name} is {Rows} × {Columns}";

    /// <summary>Null for a plain 0, which fits any unit.</summary>
    public Dimension? DimensionAt(int row, int column)
    {
        var unit = _given[row, column].Unit.Spec;
        return unit.IsOne && IsExactZero(row, column) ? null : unit.Dimension;
    }

    public bool IsExactZero(int row, int column) =>
        Values[row, column] == Complex.Zero && Deviations[row, column] is { Real.IsZero: true, Imaginary.IsZero: true };

    /// <summary>Null for an exact zero.</summary>
    public MatrixCounts.Operand? OperandAt(int row, int column) => (_operands ??= Grid.Of(Rows, Columns, ToOperand))[row, column];

    /// <summary>An entry and its unit, for a message.</summary>
    public string Describe(int row, int column) => $"{NameOf(row, column)} is in {_given[row, column].Unit.Spec.Name}";

    public string NameOf(int row, int column) => Columns == 1 ? $"{_name}[{row}]" : $"{_name}[{row}, {column}]";

    private MatrixCounts.Operand? ToOperand(int row, int column)
    {
        var entry = _given[row, column];
        var factor = RateFactor.OfMeasured(entry.Real.Value, entry.Imaginary.Value);
        return IsExactZero(row, column) ? null : new(entry.Unit, factor);
    }

    private void Convert(int row, int column)
    {
        var entry = _given[row, column];
        var unit = entry.Unit.Spec;
        if (unit.IsPoint)
        {
            throw new UnitMismatchException(
                $"{Describe(row, column)}, a point on a temperature scale. Give it in K, or as a difference such as Δ°C.");
        }

        var rule = entry.Unit.Rule(ToCoherent, entry.Unit);
        var real = entry.Real.AsLeft(rule);
        var imaginary = entry.Imaginary.AsLeft(rule);
        if (!double.IsFinite(real.Value + real.Uncertainty + imaginary.Value + imaginary.Uncertainty))
        {
            string found = entry.IsReal ? entry.Real.ToString() : entry.ToString();
            throw new ArgumentException($"{NameOf(row, column)} is {found}, but must be finite.", _name);
        }

        Values[row, column] = new(real.Value, imaginary.Value);
        Deviations[row, column] = new(real.Deviation, imaginary.Deviation);
        IsReal &= entry.IsReal;
        HoldsRates |= !unit.Count.IsNone;
        HoldsOnlyDifferences &= unit.Dimension.Temperature == 0 || unit.Role == TemperatureRole.Difference;
    }
}
