namespace UncGen.Tests.Analyzers;

/// <summary>UNC111.</summary>
public class TimeSpanTests
{
    private const string Clocks = "using System.Diagnostics; ";

    [Theory]
    [InlineData("void Wait(TimeSpan interval) => System.Threading.Thread.Sleep(«interval.Milliseconds»);")]
    [InlineData("double Volume(double flow, TimeSpan span) => flow * «span.Seconds»;")]
    [InlineData("bool IsLate(DateTime start) => «(DateTime.Now - start).Minutes» > 5;")]
    [InlineData("int Wait(TimeSpan span) { double rate = 5 / span.TotalSeconds; return «span.Milliseconds»; }")]
    [InlineData("int? Wait(TimeSpan? limit) => limit?«.Milliseconds»;")]
    [InlineData("bool Differ(TimeSpan a, TimeSpan b) => «a.Seconds» > 0 && «b.Minutes» > 0;")]
    [InlineData("int Wait(TimeSpan span) => span > TimeSpan.Zero ? «span.Milliseconds» : 0;")]
    [InlineData("int Wait(TimeSpan span) => span.TotalMilliseconds > 0 ? «span.Milliseconds» : 0;")]
    public Task APartThatStandsForTheWholeIsFound(string source) => Case.Raises("UNC111", source);

    [Theory]
    [InlineData("""string Show(TimeSpan span) => $"{span.Minutes}:{span.Seconds}";""")]
    [InlineData("""string Show(TimeSpan span) => $"{(int)span.TotalMinutes}:{span.Seconds}";""")]
    [InlineData("""string Show(TimeSpan span) => span.ToString("mm':'ss") + "." + span.Milliseconds;""")]
    [InlineData("class Watch { TimeSpan _left; int Minutes => _left.Minutes; int Seconds => _left.Seconds; }")]
    [InlineData("int Age(TimeSpan span) => span.Days;")]
    [InlineData("int Hour() => DateTime.Now.TimeOfDay.Hours;")]
    [InlineData("bool Blinks(TimeSpan span) => span.Seconds % 2 == 0;")]
    [InlineData("int Wait(TimeSpan span) => span < TimeSpan.FromSeconds(1) ? span.Milliseconds : 1000;")]
    [InlineData("var pause = TimeSpan.FromMilliseconds(250); Use(pause.Milliseconds);")]
    [InlineData("Use(lap.Milliseconds);")]
    public Task APartThatIsMeantIsSilent(string source) => Case.IsSilent(source);

    [Theory]
    [InlineData("DateTime At(DateTime start, Stopwatch watch) => start.AddTicks(«watch.ElapsedTicks»);")]
    [InlineData("TimeSpan Since(long t0) => TimeSpan.FromTicks(«Stopwatch.GetTimestamp() - t0»);")]
    [InlineData("TimeSpan Taken(Stopwatch watch) { long ticks = watch.ElapsedTicks; return new(«ticks»); }")]
    [InlineData("long Taken(Stopwatch watch) => «watch.ElapsedTicks» / TimeSpan.TicksPerMillisecond;")]
    [InlineData("double Taken(Stopwatch watch) => «watch.ElapsedTicks» / 10000.0;")]
    [InlineData("bool IsOver(Stopwatch watch, TimeSpan limit) => limit.Ticks < «watch.ElapsedTicks»;")]
    [InlineData("double Taken(Stopwatch watch) => «(double)watch.Elapsed.Ticks» / Stopwatch.Frequency;")]
    public Task TicksOfTheOtherClockAreFound(string source) => Case.Raises("UNC111", Clocks + source);

    [Theory]
    [InlineData("DateTime At(DateTime start, Stopwatch watch) => start.AddTicks(watch.Elapsed.Ticks);")]
    [InlineData("TimeSpan Taken(Stopwatch watch) => new(watch.ElapsedTicks * TimeSpan.TicksPerSecond / Stopwatch.Frequency);")]
    [InlineData("double Taken(Stopwatch watch) => (double)watch.ElapsedTicks / Stopwatch.Frequency * TimeSpan.TicksPerSecond;")]
    [InlineData("TimeSpan Since(long t0) => Stopwatch.GetElapsedTime(t0, Stopwatch.GetTimestamp());")]
    [InlineData("TimeSpan Taken(Stopwatch watch) => Stopwatch.Frequency == 10_000_000 ? new(watch.ElapsedTicks) : watch.Elapsed;")]
    public Task TicksThatAreConvertedAreSilent(string source) => Case.IsSilent(Clocks + source);

    [Theory]
    [InlineData("void Wait(TimeSpan span) => System.Threading.Thread.Sleep(«span.→(int)span.Total»Milliseconds);")]
    [InlineData("double Volume(double flow, TimeSpan span) => flow * span.«→Total»Seconds;")]
    [InlineData("string Show(TimeSpan span) => «span.Seconds→((int)span.TotalSeconds)».ToString();")]
    [InlineData("DateTime At(DateTime start, Stopwatch watch) => start.AddTicks(watch.Elapsed«→.»Ticks);")]
    public Task TheFixReadsTheWhole(string marked) => Fixer.FixAllGives(Clocks + marked);

    [Fact]
    public async Task TheMessageSaysWhereThePartStartsAgain() => Assert.Equal(
        "'span.Seconds' is only a part of the TimeSpan: it starts again from 0 at each whole minute. Use TotalSeconds for all of it.",
        await Case.Message("int Wait(TimeSpan span) => span.Seconds;"));
}
