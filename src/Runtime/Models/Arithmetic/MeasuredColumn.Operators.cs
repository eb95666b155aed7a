namespace UncGen;

// A number or a declared type converts to Measurement, so three overloads of each operator serve every pair of operands.
public abstract partial class MeasuredColumn
{
    /// <summary>The same rows.</summary>
    public static Column<Measurement> operator +(MeasuredColumn value) =>
        new((value ?? throw new ArgumentNullException(nameof(value))).Data);

    /// <summary>The negation of each row.</summary>
    public static Column<Measurement> operator -(MeasuredColumn value) => ColumnOperation.Multiply.Of(value, -1.0);

    /// <summary>The sum in each row, in the left operand's unit.</summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    /// <exception cref="UnitMismatchException">The dimensions differ, or both are points on a temperature scale.</exception>
    public static Column<Measurement> operator +(MeasuredColumn left, MeasuredColumn right) => ColumnOperation.Add.Of(left, right);

    /// <summary>Each row plus one value, which they then share.</summary>
    /// <exception cref="UnitMismatchException">The dimensions differ, or both are points on a temperature scale.</exception>
    public static Column<Measurement> operator +(MeasuredColumn left, Measurement right) => ColumnOperation.Add.Of(left, right);

    /// <summary>One value plus each row.</summary>
    /// <exception cref="UnitMismatchException">The dimensions differ, or both are points on a temperature scale.</exception>
    public static Column<Measurement> operator +(Measurement left, MeasuredColumn right) => ColumnOperation.Add.Of(left, right);

    /// <summary>The difference in each row, in the left operand's unit.</summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    /// <exception cref="UnitMismatchException">The dimensions differ.</exception>
    public static Column<Measurement> operator -(MeasuredColumn left, MeasuredColumn right) => ColumnOperation.Subtract.Of(left, right);

    /// <summary>Each row less one value, which they then share.</summary>
    /// <exception cref="UnitMismatchException">The dimensions differ.</exception>
    public static Column<Measurement> operator -(MeasuredColumn left, Measurement right) => ColumnOperation.Subtract.Of(left, right);

    /// <summary>One value less each row.</summary>
    /// <exception cref="UnitMismatchException">The dimensions differ.</exception>
    public static Column<Measurement> operator -(Measurement left, MeasuredColumn right) => ColumnOperation.Subtract.Of(left, right);

    /// <summary>The product in each row.</summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    /// <exception cref="UnitMismatchException">An operand is a point on a temperature scale.</exception>
    public static Column<Measurement> operator *(MeasuredColumn left, MeasuredColumn right) => ColumnOperation.Multiply.Of(left, right);

    /// <summary>Each row times one value, which they then share.</summary>
    /// <exception cref="UnitMismatchException">An operand is a point on a temperature scale.</exception>
    public static Column<Measurement> operator *(MeasuredColumn left, Measurement right) => ColumnOperation.Multiply.Of(left, right);

    /// <summary>One value times each row.</summary>
    /// <exception cref="UnitMismatchException">An operand is a point on a temperature scale.</exception>
    public static Column<Measurement> operator *(Measurement left, MeasuredColumn right) => ColumnOperation.Multiply.Of(left, right);

    /// <summary>The quotient in each row.</summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    /// <exception cref="UnitMismatchException">An operand is a point on a temperature scale.</exception>
    public static Column<Measurement> operator /(MeasuredColumn left, MeasuredColumn right) => ColumnOperation.Divide.Of(left, right);

    /// <summary>Each row over one value, which they then share.</summary>
    /// <exception cref="UnitMismatchException">An operand is a point on a temperature scale.</exception>
    public static Column<Measurement> operator /(MeasuredColumn left, Measurement right) => ColumnOperation.Divide.Of(left, right);

    /// <summary>One value over each row.</summary>
    /// <exception cref="UnitMismatchException">An operand is a point on a temperature scale.</exception>
    public static Column<Measurement> operator /(Measurement left, MeasuredColumn right) => ColumnOperation.Divide.Of(left, right);
}
