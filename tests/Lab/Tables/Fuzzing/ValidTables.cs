using System.Reflection;

namespace UncGen.Tests.Tables;

/// <summary>The files that the fuzzer starts from. Most are the cases of other tests, so a newly tested layout is fuzzed too.</summary>
internal static class ValidTables
{
    private static readonly string[] Others =
    [
        "\uFEFFL (m),L uncertainty (m),'=T' (s),'=T' uncertainty (s)\r\n0.412,0.002,1.29,0.02\r\n'-Infinity,NaN,,\r\n",
        "T (°C),ΔT (°C),F (°F),F_err (K),G (°F)\n20,0.5,68,1,68 ± 1.8\n21,0.5,70,1,70 ± 1.8\n23,0.5,71,1,71 ± 1.8",
        "a (%),a_err (%),b (%),b_rel_err (%),c (%),d,d_err (%)\n50,2,50,2,50 ± 2 %,0.5,2",
        "t (s),dt (s),U(t),t_err_sys\n0,0,1,1\n0.5,0.5,1,1\n1.25,0.75,1,1",
        "n,v / km/h,a (°),y,z_mm,c [J/(kg·K)]\n1,36,1,2 cm,1,4180\n2,72,1,30 mm,1,385",
        "Record Length,2500,,-0.005,1.5,\nSample Interval,4e-7,,-0.004,-2,\nSource,CH1,,-0.003,1,\n,,,-0.002,3,",
        "1.5 2.5 3\n2.5 3.5 4\n3.5 4.5 5",
        "Title\nL (m);dL (m)\n",
    ];

    public static string[] All { get; } =
    [
        .. CasesOf<LayoutTests>(nameof(LayoutTests.FindsTheTable)),
        .. CasesOf<LayoutTests>(nameof(LayoutTests.FindsAColumnWithoutSigma)),
        .. CasesOf<InstrumentTests>(nameof(InstrumentTests.ReadsAVoltage)),
        .. CasesOf<NumberTests>(nameof(NumberTests.ReadsNumbersAsTheyAreWritten)),
        .. CasesOf<SigmaTests>(nameof(SigmaTests.ConvertsSigmaFromItsOwnUnit)),
        .. CasesOf<NameAndUnitTests>(nameof(NameAndUnitTests.TakesTheUnitFromTheHeading)).Select(heading => $"n;{heading}\n1;25\n2;50"),
        .. Others,
    ];

    /// <summary>The first argument of each case of a theory, in a fixed order.</summary>
    private static IEnumerable<string> CasesOf<TTests>(string theory)
    {
        var method = typeof(TTests).GetMethod(theory);
        return method.GetCustomAttributes<InlineDataAttribute>()
            .Select(data => (string)data.GetData(method).Single()[0])
            .Order(StringComparer.Ordinal);
    }
}
