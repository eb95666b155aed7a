using UncGen.Units;

namespace UncGen;

/// <summary>A number for each row: an array, which no one changes, or one number for all rows. The default is all zeros.</summary>
internal readonly struct RowNumbers
{
    public RowNumbers(double[] array) => Array = array;

    public RowNumbers(double constant) => Constant = constant;

    public double[]? Array { get; }

    public double Constant { get; }

    public bool IsZero => Array is null ? Constant == 0 : !Array.AsSpan().ContainsAnyExcept(0);

    public double this[int row] => Array is null ? Constant : Array[row];

    public RowNumbers Map(Func<double, double> function) => Array is null ? new(function(Constant)) : new(System.Array.ConvertAll(Array, function.Invoke));

    /// <summary>These numbers as differences in another unit.</summary>
    public RowNumbers Converted(UnitConversion conversion) => conversion.Slope == 1 ? this : Map(conversion.ApplyToDifference);

    /// <summary>The array itself, where there is one.</summary>
    public double[] ToArray(int count)
    {
        if (Array is not null)
        {
            return Array;
        }

        var filled = Vectors.Blank(count);
        filled.AsSpan().Fill(Constant);
        return filled;
    }
}
