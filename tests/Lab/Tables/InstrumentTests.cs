namespace UncGen.Tests.Tables;

/// <summary>Made-up numbers in the layouts that instruments export.</summary>
public class InstrumentTests
{
    private const string LabView = "LabVIEW Measurement\t\nWriter_Version\t2\nReader_Version\t2\nSeparator\tTab\nDecimal_Separator\t,\nDate\t2024/03/01\nTime\t10:00:00,5\n***End_of_Header***\t\n\t\n"
        + "Channels\t2\t\t\nSamples\t2\t2\t\nDate\t2024/03/01\t2024/03/01\t\nY_Unit_Label\tVolts\tVolts\t\nX_Dimension\tTime\tTime\t\nX0\t0,0E+0\t0,0E+0\t\nDelta_X\t0,001000\t0,001000\t\n***End_of_Header***\t\t\t\n"
        + "X_Value\tVoltage\tVoltage_0\tComment\n0,000000\t1,500000\t0,100000\n0,001000\t-2,000000\t0,200000\n";

    [Theory]
    [InlineData(LabView, "Voltage")]
    [InlineData("Vernier Format 2\nrun.cmbl 3/1/2024 10:00:00 .\nLatest\nTime\tPotential\nt\tPot\ns\tV\n\n0\t1.5\n0.1\t-2\n", "Potential")]
    [InlineData("Vernier Format 2\nReadings\nData Set\nTime\tPotential\nseconds\tvolts\n0\t1.5\n0.1\t-2\n", "Potential")]
    [InlineData("Data Set 1:Time(s),Data Set 1:Potential(mV),Data Set 2:Time(s),Data Set 2:Potential(mV)\n0,1500,0,7\n0.1,-2000,,", "Data Set 1:Potential")]
    [InlineData("\"Date and Time\";\"Time (s) Run #1\";\"Voltage, Ch A (V) Run #1\"\n03/01/2024 10:00:00.000;0,000;1,500\n03/01/2024 10:00:00.050;0,050;-2,000", "Voltage, Ch A")]
    [InlineData("Run #1\t\tRun #2\t\nTime (s)\tVoltage (V)\tTime (s)\tVoltage (V)\n0\t7\t0\t1.5\n1\t7\t1\t-2", "Run #2: Voltage")]
    [InlineData("\"Time (s)\",\"Voltage (V)\"\n0.000000000E0,1.500000000E0\n1.000000000E-2,-2.000000000E0", "voltage")]
    [InlineData("x-axis,1,2\nsecond,Volt,Volt\n-1.0E-03,+1.5E+00,-402.0E-06\n-995.0E-06,-2.0E+00,+1.2E-03", "1")]
    [InlineData("X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,-6.0e-02,2.0e-05\n0,1.50e+00,0.16,\n1,-2.00e+00,0.08,", "CH1")]
    [InlineData("Model,MSO54\nLabel,\nWaveform Type,ANALOG\nHorizontal Units,s\nSample Interval,8e-10\nRecord Length,2\nVertical Units,V\n,\nTIME,CH1\n-1e-9,1.5\n-2e-10,-2", "CH1")]
    [InlineData("Time,Channel A\n(ms),(mV)\n\n-0.1,1500.0\n0.0,-2000.0", "Channel A")]
    [InlineData("Record Length,Analog:2\nSample Interval,CH1:0.000001\nVertical Units,CH1:V\nSource,CH1\nSecond,Value (V)\n0,1.5\n1e-6,-2", "Value")]
    [InlineData("Time,Reading,Unit\n10:00:00,1500,mV\n10:00:01,-2,V", "Reading")]
    [InlineData("time_s,probe_mV\n0,1500\n1,-2000", "probe")]
    [InlineData("TIME (MS),PROBE (VOLTS)\n0,1.5\n1,−2", "Probe")]
    public void ReadsAVoltage(string text, string name) => Table.Of(text).ExactColumn<Volts>(name).Has([1.5, -2]);

    [Theory]
    [InlineData(LabView, "X_Value", 0, 0.001)]
    [InlineData("Horizontal Units,S\nVertical Units,V\nLabel,\nTIME,CH1\n-0.001,1\n0.002,2", "Time", -0.001, 0.002)]
    [InlineData("X,CH1,Start,Increment,\nSequence,Volt,-6.0e-02,2.0e-02\n1,1.5,\n2,-2,", "Time", -0.04, -0.02)]
    [InlineData("X,CH1,Start,Increment,\nSequence,Volt,-6.0e-02,2.0e-02\n1,1.5,\n2,-2,", "X", -0.04, -0.02)]
    [InlineData("X_Dimension\tTime\nX0\t1,0\nDelta_X\t0,125\n***End_of_Header***\nX_Value\tProbe\tComment\n\t1,5\n\t2,5", "X_Value", 1, 1.125)]
    [InlineData("X_Dimension\tTime\nX0\t1,0\nDelta_X\t0,125\n***End_of_Header***\nX_Value\tProbe\tComment\n\t1,5\n\t2,5", "Time", 1, 1.125)]
    public void ReadsTheTimeAxis(string text, string name, double first, double second) =>
        Table.Of(text).ExactColumn<Seconds>(name).Has([first, second]);

    [Fact]
    public void AChannelsRemarkDoesNotHideItsUnit() =>
        Table.Of(LabView.Replace("Voltage\t", "Probe (Filtered)\t")).ExactColumn<Volts>("Probe").Has([1.5, -2]);

    [Fact]
    public void ColumnsWithNoHeaderGoByPosition() =>
        Table.Of("Record Length,2500,,-0.005,1.5,\nSample Interval,4e-7,,-0.004,-2,\nSource,CH1,,-0.003,1,\n,,,-0.002,3,").ExactColumn<Volts>("Column 5", unit: "V").Has([1.5, -2, 1, 3]);

    [SharedTheory]
    [InlineData("plain.csv", "L")]
    [InlineData("semicolon-decimal-comma.csv", "Länge")]
    [InlineData("unit-after-in.csv", "L")]
    [InlineData("unit-after-slash.csv", "L")]
    [InlineData("units-row-below.csv", "L")]
    [InlineData("units-row-above.csv", "L")]
    [InlineData("plus-minus-cells.csv", "L")]
    public void ReadsReferenceFilesWithSigma(string file, string name) => Reference(file).Column<Metres>(name).Has([0.412, 0.655, 0.93], [0.002, 0.002, 0.003]);

    [SharedTheory]
    [InlineData("run-prefix.csv", "Position")]
    [InlineData("run-prefix.csv", "Latest: Position")]
    [InlineData("runs-side-by-side.csv", "Position Run #1")]
    [InlineData("tabs-in-csv.csv", "Distance x")]
    public void ReadsReferenceFilesWithoutSigma(string file, string name) => Reference(file).Column<Metres>(name, 0.001).Has([0.412, 0.655, 0.93], [0.001, 0.001, 0.001]);

    private static UncGen.Lab.LabTable Reference(string file) => UncGen.Lab.LabTable.Read(SharedData.PathOf($"lab-files/{file}"));
}
