using UncGen.Units;

namespace UncGen;

/// <summary>A number for each row: part of an array, which no one changes, or one number for all rows. The default is all zeros.</summary>
internal readonly struct RowNumbers
{
    public RowNumbers(DoubleSegment items) => Items = items;

    public RowNumbers(double constant) => Constant = constant;

    public DoubleSegment Items { get; }

    public double Constant { get; }

    public bool IsConstant => Items.Array is null;

    public bool IsZero => IsConstant ? Constant == 0 : !Items.AsSpan().ContainsAnyExcept(0);

    public double this[int row] => Items.Array is { } array ? array[Items.Offset + row] : Constant;

    /// <summary>Adds the coefficients of one effect, row by row.</summary>
    public static RowNumbers SumOfCoefficients(RowNumbers a, RowNumbers b)
    {
        if (a.IsConstant && b.IsConstant)
        {
            return new(Terms.AddCoefficients(a.Constant, b.Constant));
        }

        var sums = LargeArrays.AllocateUninitialized(Math.Max(a.Items.Count, b.Items.Count));
        for (int row = 0; row < sums.Length; row++)
        {
            sums[row] = Terms.AddCoefficients(a[row], b[row]);
        }

        return new(sums);
    }

    public RowNumbers Map(Func<double, double> function)
    {
        if (IsConstant)
        {
            return new(function(Constant));
        }

        var mapped = LargeArrays.AllocateUninitialized(Items.Count);
        for (int row = 0; row < mapped.Length; row++)
        {
            mapped[row] = function(this[row]);
        }

        return new(mapped);
    }

    /// <summary>These numbers as differences in another unit.</summary>
    public RowNumbers Converted(UnitConversion conversion) => conversion.Slope == 1 ? this : Map(conversion.ApplyToDifference);
}
