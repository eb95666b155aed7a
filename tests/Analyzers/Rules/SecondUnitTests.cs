namespace UncGen.Tests.Analyzers;

/// <summary>UNC113.</summary>
public class SecondUnitTests
{
    [Theory]
    [InlineData("""Use($"{«l»:0.##}m");""")]
    [InlineData("""Use($"{«l»} ft above the floor");""")]
    [InlineData("""Use($"{«l»} meters");""")]
    [InlineData("""Use("depth " + «l» + " mm");""")]
    [InlineData("""Use(string.Format("{0} °C", «air»));""")]
    [InlineData("""Use($"{«air»}C");""")]
    [InlineData("""Use($"{«l.ToString("F1")»} m");""")]
    [InlineData("""Use($"g = {«g»} m/s²");""")]
    [InlineData("""Use($"{«x / t»:G2} km/h");""")]
    public Task AUnitAfterAValueThatPrintsItsOwnIsFound(string source) => Case.Raises("UNC113", source);

    [Theory]
    [InlineData("""Use($"{l.Meters} m");""")]
    [InlineData("""Use($"{l} in total");""")]
    [InlineData("""Use($"{l} in {lap}");""")]
    [InlineData("""Use($"{x} at most");""")]
    [InlineData("""Use($"{l}/s");""")]
    [InlineData("""Use($"{l:v} m");""")]
    [InlineData("""Use($"{new Measurement(5, 0.1)} V");""")]
    [InlineData("""string Show(Measurement unknown) => $"{unknown} V";""")]
    public Task OtherWordsAndPlainNumbersAreSilent(string source) => Case.IsSilent(source);

    [Theory]
    [InlineData("""Use($"{l«→.Meters»:0.##}m");""")]
    [InlineData("""string Show(Length? depth) => $"{depth«→?.Feet»} ft";""")]
    [InlineData("""Use($"g = {g}« m/s²→»");""")]
    [InlineData("""Use($"{x«→.In("mm")»}« mm→»");""")]
    public Task TheFixPrintsOneUnit(string marked) => Fixer.FixAllGives(marked);
}
