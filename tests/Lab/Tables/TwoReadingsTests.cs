using System.Globalization;
using UncGen.Lab;

namespace UncGen.Tests.Tables;

[Measured(Unit = "Δ°C")]
public readonly partial struct Rise;

[Measured(Unit = "Hz")]
public readonly partial struct Rate;

[Measured(Unit = "A")]
public readonly partial struct Amperes;

/// <summary>Headings and layouts that can be read in two ways. Each is read rightly, or refused with what settles it.</summary>
public class TwoReadingsTests
{
    [Fact]
    public void AGroupsUnitDoesNotSpreadToTheRight()
    {
        var table = Table.Of("Delay (ms),,Level (V),\nfirst,angle,first,angle\n1,2,3,4");

        table.ExactColumn<Seconds>("Delay: first").Has([0.001]);
        table.ExactColumn<Radians>("Delay: angle", unit: "rad").Has([2]);
        Table.Refuses(() => table.ExactColumn<Measurement>("Delay: angle"), 2, "'Delay (ms)' on its left");
    }

    [Theory]
    [InlineData("(in cm);(in s)\nL;T\n25;1")]
    [InlineData("L;T\n[in cm];[in s]\n25;1")]
    [InlineData("L (In cm);T\n25;1")]
    [InlineData("T;L\n;L [cm]\n1;25")]
    [InlineData("T (s);L (cm)\n;first rod\n1;25")]
    [InlineData("# # rods\n# # L[cm] T[s]\n25 1")]
    public void TheUnitIsFound(string text) => Table.Of(text).ExactColumn<Metres>("L").Has([0.25]);

    [Theory]
    [InlineData("Z/Imp/s")]
    [InlineData("Z / Imp / s")]
    [InlineData("Z in Imp/s")]
    [InlineData("Z, Imp/s")]
    [InlineData("Counts/s")]
    [InlineData("Impulse / s")]
    [InlineData("Rate 1/s")]
    public void ARateIsNoTime(string heading)
    {
        var table = Table.Of($"U/V;{heading}\n400;51");

        Table.Refuses(() => table.ExactColumn<Seconds>("Column 2"), 1, "unit:");
        Table.Refuses(() => table.ExactColumn<Measurement>("Column 2"), 1, "unit:");
        table.ExactColumn<Rate>("Column 2", unit: "1/s").Has([51]);
    }

    [Theory]
    [InlineData("q (A-1)", "1/Å")]
    [InlineData("q (1/A)", "1/Å")]
    [InlineData("q [A^-1]", "1/Å")]
    [InlineData("q (A³)", "Å³")]
    [InlineData("q (AU)", "")]
    public void ALookalikeUnitNeedsTheCallersWord(string heading, string unit)
    {
        var table = Table.Of($"{heading};n\n2;1");

        Table.Refuses(() => table.ExactColumn<Measurement>("q"), 1, "may be");
        Assert.Equal(Measurement.Exact(2, unit), table.ExactColumn<Measurement>("q", unit: unit)[0]);
    }

    [Fact]
    public void ATypeOfTheSameDimensionSettlesALookalike() => Table.Of("r (AU)\n1").ExactColumn<Metres>("r").Has([149_597_870_700]);

    [Theory]
    [InlineData("Phase change temperature (°C)\n5")]
    [InlineData("T_rise (°C)\n5")]
    [InlineData("TempDiff (°C)\n5")]
    [InlineData("Drop temperature (°C)\n5")]
    [InlineData("Temperaturanstieg (°C)\n5")]
    [InlineData("T1-T2 (°C)\n5")]
    [InlineData("T_rise\n5 °C")]
    public void AnOpenNameOfATemperatureIsSettledByTheTypeOrTheCaller(string text)
    {
        var table = Table.Of(text);

        Table.Refuses(() => table.ExactColumn<Kelvins>("Column 1"), 1, "\"Δ°C\" for a difference");
        Table.Refuses(() => table.ExactColumn<Measurement>("Column 1"), 1, "\"°C\" for a temperature");
        table.ExactColumn<Degrees>("Column 1").Has([5]);
        table.ExactColumn<Rise>("Column 1").Has([5]);
        table.ExactColumn<Kelvins>("Column 1", unit: "°C").Has([278.15]);
        table.ExactColumn<Kelvins>("Column 1", unit: "Δ°C").Has([5]);
    }

    [Theory]
    [InlineData("Temperature rise (°C)", 5)]
    [InlineData("Change in temperature (°C)", 5)]
    [InlineData("delta_T (°C)", 5)]
    [InlineData("Heat exchanger (°C)", 278.15)]
    [InlineData("T_droplet (°C)", 278.15)]
    public void AClearNameOfATemperatureNeedsNoMore(string heading, double kelvins)
    {
        Table.Of($"{heading}\n5").ExactColumn<Kelvins>("Column 1").Has([kelvins]);
        Table.Of($"{heading}\n5").ExactColumn<Kelvins>("Column 1", unit: "°C").Has([kelvins]);
    }

    [Fact]
    public void AWrittenTableMeansWhatItSays()
    {
        var table = Table.Of("T_rise (°C),T_rise uncertainty (°C),r (au),r uncertainty (au),r errore (m),r errore uncertainty (m)\n5,1,2,1,7,7");

        table.Column<Kelvins>("T_rise").Has([278.15], [1]);
        table.Column<Measurement>("r").Has([2], [1]);
    }

    [Fact]
    public void StepsWithASlipAreStillSteps()
    {
        Table.Refuses(() => Table.Of("t (s),dt (s)\n0,0\n1,1\n3,2\n4,2\n7,3\n9,2").Column<Seconds>("t"), 1, "changes");
        Table.Of("t (s),dt (s)\n0,1\n1,1\n3,1\n6,1\n10,1").Column<Seconds>("t").Has([0, 1, 3, 6, 10], [1, 1, 1, 1, 1]);
    }

    [Theory]
    [InlineData("U_H (V),h (cm)\n100,25 ± 1")]
    [InlineData("U_H,h (cm)\n100,25 ± 1")]
    [InlineData("u_h (m/s),h (cm),dh\n100,25,1")]
    [InlineData("h (cm),errore\n25,1")]
    public void AVoltageOrASpeedIsNoSigma(string text) => Table.Of(text).Column<Metres>("h").Has([0.25], [0.01]);

    [Theory]
    [InlineData("sy")]
    [InlineData("sL")]
    [InlineData("errore")]
    [InlineData("Error Y")]
    public void ALikelySigmaIsNamed(string name) => Table.Refuses(
        () => Table.Of($"L (m),T (s),T_err,{name}\n1,1,1,1").Column<Metres>("L"), 1, $". '{name}' may hold it: if so, pass uncertaintyColumn:");

    [Theory]
    [InlineData("Amp DC", 2)]
    [InlineData("A AC", 2)]
    [InlineData("mADC", 0.002)]
    public void AMetersModeIsNoPartOfItsUnit(string unit, double amperes) =>
        Table.Of($"Reading,Unit\n2,{unit}").ExactColumn<Amperes>("Reading").Has([amperes]);

    [Fact]
    public void AConverterIsNoAmpere() => Table.Refuses(() => Table.Of("Signal (ADC)\n2").ExactColumn<Amperes>("Signal"), 1, "unit:");

    [Theory]
    [InlineData("A wire,,\nm (g),50,100\nt (s),1.1,1.5", 1)]
    [InlineData("m / g;50;100\nt / s;1,1;1,5\nx / m;3;4", null)]
    [InlineData("what,unit,first\nm,g,50\nt,s,1.1", 1)]
    public void QuantitiesInRowsAreNotMixed(string text, int? line) =>
        Table.Refuses(() => Table.Of(text).ExactColumn<Measurement>("Column 3"), line, "Transposed");

    [Fact]
    public void LabelsWithBracketsAreNoQuantitiesUnderAUnit() => Table.Of("Rod,L (m)\nCu (A),1\nFe (C),2").ExactColumn<Metres>("L").Has([1, 2]);

    /// <summary>Each row of the list names a file, a column, a call and its result.</summary>
    [SharedFact]
    public void TheReferenceFilesAreReadAsListed()
    {
        string[][] cases = [.. File.ReadLines(SharedData.PathOf("faults/tables/expected.tsv")).Skip(1).Select(line => line.Split('\t'))];

        Assert.NotEmpty(cases);
        Assert.All(cases, fields =>
        {
            Column<Measurement> column = null;
            var refusal = Record.Exception(() => column = ReadAsListed(fields[0], fields[1], fields[2], call: fields[6]));
            bool mustRefuse = fields[3].StartsWith("refuse");
            if (mustRefuse || (refusal is not null && fields[7].Contains("acceptable")))
            {
                Assert.IsType<LabTableException>(refusal);
                return;
            }

            Assert.Null(refusal);
            var first = column[0].In(fields[2]);
            Assert.Equal(int.Parse(fields[3]), column.Count);
            Assert.Equal(1, first.Value / double.Parse(fields[4], CultureInfo.InvariantCulture), 1e-9);
            Close.To(double.Parse("0" + fields[5], CultureInfo.InvariantCulture), first.Uncertainty);
        });
    }

    private static Column<Measurement> ReadAsListed(string file, string name, string declaredUnit, string call)
    {
        var table = LabTable.Read(SharedData.PathOf($"faults/tables/{file}"));
        string Argument(string parameter) => call.Contains(parameter) ? call.Split('"')[1] : null;

        Column<Measurement> As<T>()
            where T : IMeasured<T>
        {
            var column = call.StartsWith("Exact") ? table.ExactColumn<T>(name, Argument("unit:")) : table.Column<T>(name, Argument("uncertaintyColumn:"));
            return new(column.Select(row => row.ToMeasurement()));
        }

        return (call.Contains("<Measurement>") ? null : declaredUnit) switch
        {
            null => As<Measurement>(),
            "rad" => As<Radians>(),
            "K" => As<Kelvins>(),
            "m" => As<Metres>(),
            "Hz" => As<Rate>(),
            "s" => As<Seconds>(),
            "V" => As<Volts>(),
            "A" => As<Amperes>(),
            _ => throw new NotSupportedException(declaredUnit),
        };
    }
}
