using UncGen.Lab;

namespace UncGen.Tests;

public class PackageSplitTests
{
    [Theory]
    [InlineData("UncGen.CompilerServices.LabTableSettings", "UncGen.Tables")]
    [InlineData("UncGen.Lab.CsvMeasurements", "UncGen.Tables")]
    [InlineData("UncGen.Lab.LabTable", "UncGen.Tables")]
    [InlineData("UncGen.Lab.LabTableException", "UncGen.Tables")]
    [InlineData("UncGen.Lab.LabTableOptions", "UncGen.Tables")]
    [InlineData("UncGen.Lab.FitFigure", "UncGen.Plots")]
    [InlineData("UncGen.Lab.MeasurementPlots", "UncGen.Plots")]
    public void AReleasedTypeIsFoundThroughItsOldAssembly(string type, string assembly) =>
        Assert.Equal(assembly, Type.GetType($"{type}, UncGen.Lab", throwOnError: true)!.Assembly.GetName().Name);

    [Theory]
    [InlineData(typeof(LabTable), "CsvHelper", "ScottPlot")]
    [InlineData(typeof(FitFigure), "ScottPlot", "CsvHelper")]
    public void EachAssemblyNeedsOnlyItsOwnLibraries(Type type, string own, string other)
    {
        string?[] references = [.. type.Assembly.GetReferencedAssemblies().Select(reference => reference.Name)];
        Assert.Contains(own, references);
        Assert.DoesNotContain(other, references);
    }
}
