// A ball is dropped to measure g. The analysis looks plausible, and makes one mistake for each rule.
// `dotnet build` shows them, and `dotnet format analyzers --diagnostics UNC101 …` mends those that have a fix.
using UncGen;
using UnitsNet;

Length tape = Length.FromMeters(1.804), marks = Length.FromMillimeters(6);
Duration timer = Duration.FromMilliseconds(606), jitter = Duration.FromMilliseconds(2);

var drop = new Distance(tape.Meters, marks.Millimeters);
var fall = new Time(timer.Milliseconds, jitter.Milliseconds);
var ball = Distance.Parse("25.4 mm");

Gravity g = 2 * drop / (fall * fall);
Gravity impact = 2 * drop / fall;
Console.WriteLine($"g = {g.Value:F2} m/s²");
Console.WriteLine($"impact at {impact}");

var average = new Velocity(drop.Value / fall.Value, 0);
var top = new Distance(drop.Value + ball.Value, drop.Uncertainty + ball.Uncertainty);
Console.WriteLine($"average {average}, from a top at {top.Value:F3} ± {top.Uncertainty:F3} m");

Celsius before = new(20.6, 0.2), after = new(21.4, 0.2);
Celsius air = (before + after) / 2;
Console.WriteLine($"air at {air}");

var surveyed = new Gravity(9.8123, 0.0002);
Console.WriteLine(g.Value == surveyed.Value ? "agrees with the survey" : "differs from the survey");
