using System.Runtime.CompilerServices;
using UncGen.CompilerServices;
using UncGen.Lab;

// A program that was compiled against 0.1.0 or 0.2.0 looks for these types in UncGen.Lab.dll.
[assembly: TypeForwardedTo(typeof(CsvMeasurements))]
[assembly: TypeForwardedTo(typeof(FitFigure))]
[assembly: TypeForwardedTo(typeof(LabTable))]
[assembly: TypeForwardedTo(typeof(LabTableException))]
[assembly: TypeForwardedTo(typeof(LabTableOptions))]
[assembly: TypeForwardedTo(typeof(LabTableSettings))]
[assembly: TypeForwardedTo(typeof(MeasurementPlots))]
