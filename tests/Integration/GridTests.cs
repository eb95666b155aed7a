using System.Collections;
using System.ComponentModel;
using System.Data;
using UncGen.Tests.Text;

namespace UncGen.Tests.Integration;

/// <summary>Sorting and editing, through the interfaces that grids use.</summary>
public class GridTests
{
    [Fact]
    public void ADataViewSortsByValue()
    {
        Assert.Equal([2, 9, 10], Sorted(new Distance(10, 1), new Distance(2, 1), new Distance(9, 1)).Select(row => row.Value));

        var mixed = Sorted<Measurement>(new(10, 1, "m"), new(2, 1, "km"), new(900, 1, "mm"));
        Assert.Equal([900, 10, 2], mixed.Select(row => row.Value));

        var figures = Sorted(SignificantNumber.Parse("10."), SignificantNumber.Parse("2"), SignificantNumber.Parse("9"));
        Assert.Equal([2, 9, 10], figures.Select(row => row.Value));
    }

    [Fact]
    public void TheDefaultComparerConvertsUnitsAndRefusesOtherThings()
    {
        IComparable metre = Distance.Exact(1);
        Assert.Equal(1, Comparer.Default.Compare(metre, Gap.Exact(999)));
        Assert.Equal(1, metre.CompareTo(null));
        Assert.Throws<UnitMismatchException>(() => metre.CompareTo(Celsius.Exact(1)));
        Assert.Throws<ArgumentException>(() => metre.CompareTo("1 m"));
    }

    [Fact]
    public void ACellIsEditedInItsUsersCultureAndLosesNoDigit()
    {
        var row = new Box<Gap> { Item = new(1.8037, 0.00566) };
        var cell = TypeDescriptor.GetProperties(row)[nameof(row.Item)];
        Assert.Equal("1,8037 ± 0,00566 mm", cell.Converter.ConvertToString(null, Cultures.German, cell.GetValue(row)));

        cell.SetValue(row, cell.Converter.ConvertFromString(null, Cultures.German, "2,5 ± 0,25 cm"));
        Assert.Equal(new Gap(25, 2.5), row.Item);
        Assert.Throws<FormatException>(() => cell.Converter.ConvertFromString(null, Cultures.German, "2,5 cm"));
        Assert.False(cell.Converter.IsValid("2 ± 1 s"));
    }

    [Fact]
    public void ACellShowsAValueThatCannotBeStored() => Assert.StartsWith(
        "0 ± ",
        TypeDescriptor.GetConverter(typeof(Measurement)).ConvertToString(null, Cultures.German, Math.Sqrt(new Measurement(0, 1))));

    [Fact]
    public void AnEmptyCellOfANullableIsNull() => Assert.Null(TypeDescriptor.GetConverter(typeof(Distance?)).ConvertFromString(""));

    private static List<T> Sorted<T>(params T[] values)
    {
        var table = new DataTable();
        table.Columns.Add("Item", typeof(T));
        foreach (var value in values)
        {
            table.Rows.Add(value);
        }

        return [.. new DataView(table) { Sort = "Item" }.Cast<DataRowView>().Select(row => (T)row["Item"])];
    }
}
