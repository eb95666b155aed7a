namespace UncGen.Tests.Analyzers;

/// <summary>UNC112.</summary>
public class QuantityValueTests
{
    [Theory]
    [InlineData("Length Copy(Length a) => Length.FromMeters(«a.Value»);")]
    [InlineData("double Sum(Length a, Length b) => «a.Value» + b.Value;")]
    [InlineData("double Share(Length a, Length b) => «a.Value» / b.Value;")]
    [InlineData("bool IsHot(Temperature oil) => «oil.Value» > 80;")]
    [InlineData("class Log { double _speedKnots; void Keep(Speed speed) => _speedKnots = «speed.Value»; }")]
    [InlineData("void Go(Length depth) => Drill(2 * «depth.Value»);")]
    [InlineData("Distance Read(Length tape) => new(«tape.Value», 0.1);")]
    [InlineData("""string Show(Length depth) => $"{«depth.Value»:F1} mm";""")]
    [InlineData("Length Copy(Length a) { double number = Math.Round(«a.Value»); return Length.FromFeet(number); }")]
    public Task AValueThatIsTakenInOneUnitIsFound(string source) => Case.Raises("UNC112", source);

    [Theory]
    [InlineData("Length Twice(Length a) => new(2 * a.Value, a.Unit);")]
    [InlineData("double Sum(Length a, Length b) => a.Unit == b.Unit ? a.Value + b.Value : 0;")]
    [InlineData("bool IsForward(Speed speed) => speed.Value > 0;")]
    [InlineData("bool IsMissing(Speed speed) => double.IsNaN(speed.Value);")]
    [InlineData("double Sum(IQuantity a, IQuantity b) => (double)a.Value + (double)b.Value;")]
    [InlineData("Length Copy(Length a) => Length.FromMeters(a.ToUnit(LengthUnit.Meter).Value);")]
    [InlineData("bool IsLong(Length a, LengthUnit unit) => a.ToUnit(unit).Value > 3;")]
    [InlineData("var bar = Length.FromMeters(2); Use(Length.FromMeters((bar + bar).Value));")]
    [InlineData("class Rig { readonly Length _bar = Length.FromMeters(2); Length Copy() => Length.FromMeters(_bar.Value); }")]
    [InlineData("bool Read(out Length way) { way = Length.FromCentimeters(3); return way.Value > 400; }")]
    [InlineData("bool IsDamp(RelativeHumidity air) => air.Value > 60;")]
    [InlineData("double Number(Length? a) => a.Value.Meters + 1;")]
    [InlineData("class FactAttribute : Attribute; class Tests { [Fact] void Go() => Assert.True(l.Value > 1); }")]
    public Task AValueWhoseUnitIsKnownOrDoesNotMatterIsSilent(string source) => Case.IsSilent(source);

    [Theory]
    [InlineData("Length Copy(Length a) => Length.FromMeters(a.«Value→Meters»);")]
    [InlineData("class Log { double _speedKnots; void Keep(Speed speed) => _speedKnots = speed.«Value→Knots»; }")]
    public Task TheFixAsksForTheUnit(string marked) => Fixer.FixAllGives(marked);

    [Fact]
    public async Task AScaledValueHasNoFix() => Assert.Empty(await Fixer.Offers("void Go(Length depth) => Drill(1000 * depth.Value);"));
}
