using System.Collections.Concurrent;
using System.Reflection;
using Microsoft.CodeAnalysis;

namespace UncGen.Tests.Models;

/// <summary>The members of one class, compiled, with a way to hold any of its models to the row-by-row result.</summary>
internal sealed class CompiledModels
{
    public const string Types = """
        [Measured(Unit = "m")] public readonly partial struct Distance;
        [Measured(Unit = "mm")] public readonly partial record struct Gap;
        [Measured(Unit = "s")] public readonly partial struct Time;
        [Measured(Unit = "m/s^2")] public readonly partial struct Gravity;
        [Measured(Unit = "°C")] public readonly partial struct Celsius;
        [Measured(Unit = "°F")] public readonly partial struct Fahrenheit;
        [Measured(Unit = "K")] public readonly partial struct Kelvin;
        [Measured(Unit = "delta_degF")] public readonly partial struct Warming;
        [Measured(Unit = "Hz")] public readonly partial struct Frequency;
        [Measured(Unit = "rad/s")] public readonly partial struct Spin;
        [Measured(Unit = "deg")] public readonly partial struct Tilt;
        [Measured(Unit = "%")] public readonly partial struct Percent;
        """;

    private const string ComparedWithItself = "CS1718";

    private static readonly ConcurrentDictionary<(Type From, Type To), MethodInfo> Conversions = new();

    private readonly ConcurrentDictionary<string, MethodInfo> _methods = new();
    private readonly Type _class;

    public CompiledModels(string members)
    {
        var compilation = TestCompiler.Compile(Types, $"#pragma warning disable {ComparedWithItself}\npublic static partial class Models {{ {members} }}");
        _class = compilation.WithOptions(compilation.Options.WithGeneralDiagnosticOption(ReportDiagnostic.Error)).Load().GetType("Models");
    }

    /// <summary>Whether a result came from a kernel. One made row by row would be right whatever the compiler did.</summary>
    public static bool IsFromKernel(Column<Measurement> result) =>
        typeof(Column<Measurement>).GetProperty("Data", BindingFlags.NonPublic | BindingFlags.Instance).GetValue(result).GetType().Name == "ComputedColumn";

    /// <summary>Each argument is a <c>Column&lt;Measurement&gt;</c>, a <c>Measurement</c> or a plain value.</summary>
    public Column<Measurement> Apply(string model, params object[] arguments)
    {
        object result = Invoke(Overload(model, type => type.Name.StartsWith(nameof(ColumnOrValue))), arguments);
        return (Column<Measurement>)typeof(CompiledModels).GetMethod(nameof(Untyped)).MakeGenericMethod(result.GetType().GenericTypeArguments).Invoke(null, [result]);
    }

    public Measurement[] RowByRow(string model, params object[] arguments) =>
        [.. Enumerable.Range(0, arguments.OfType<Column<Measurement>>().First().Count).Select(row => Row(model, row, arguments))];

    /// <summary>What the method itself gives for one row.</summary>
    public Measurement Row(string model, int row, object[] arguments)
    {
        var method = _methods.GetOrAdd(model, name => Overload(name, type => type.IsAssignableTo(typeof(IMeasured))));
        object[] values = [.. arguments.Select(argument => argument is Column<Measurement> column ? column[row] : argument)];
        return ((IMeasured)Invoke(method, values)).ToMeasurement();
    }

    public MonteCarloResult MonteCarlo(string model, params object[] arguments) => (MonteCarloResult)Invoke(_class.GetMethod(model + "MonteCarlo"), arguments);

    /// <summary>Holds values, σ and the sensitivity to every source to the row-by-row result, and gives the column.</summary>
    public Column<Measurement> Check(string model, params object[] arguments)
    {
        var (expected, column) = (RowByRow(model, arguments), Apply(model, arguments));

        // The method gives the sources of a result's rows. Once the least σ there is has been added, the kernel gives them.
        var fromKernel = column.AddUncertainty(double.Epsilon);
        Assert.Equal(expected.Length, column.Count);
        for (int row = 0; row < expected.Length; row++)
        {
            var wanted = expected[row].In(column.Unit);
            string where = $"{model}, row {row}: expected {wanted:R}, found {column.Values[row]:R} ± {column.Uncertainties[row]:R}";
            Assert.True(Agree(wanted.Value, column.Values[row]) && Agree(wanted.Uncertainty, column.Uncertainties[row]), where);
            foreach (var actual in double.IsFinite(wanted.Uncertainty) ? (Measurement[])[column[row], fromKernel[row]] : [])
            {
                Assert.True((actual - wanted).Uncertainty <= 1e-12 * wanted.Uncertainty + double.Epsilon, where + ", on other sources");
            }
        }

        return column;
    }

    public static Column<Measurement> Untyped<T>(Column<T> column)
        where T : IMeasured<T> => column as Column<Measurement> ?? column.In(column.Unit.ToString());

    private static bool Agree(double expected, double actual) => expected.Equals(actual) || (double.IsFinite(expected) && Math.Abs(actual - expected) <= 1e-12 * Math.Abs(expected));

    private static object Invoke(MethodInfo method, object[] arguments) =>
        method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [.. arguments.Zip(method.GetParameters(), (argument, parameter) => Converted(argument, parameter.ParameterType))], null);

    private static object Converted(object argument, Type type)
    {
        if (type.IsInstanceOfType(argument))
        {
            return argument;
        }

        var conversion = Conversions.GetOrAdd((argument.GetType(), type), types => types.To.GetMethods().Concat(types.From.GetMethods())
            .First(method => method.Name == "op_Implicit" && method.ReturnType == types.To && method.GetParameters()[0].ParameterType == types.From));
        return conversion.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [argument], null);
    }

    private MethodInfo Overload(string name, Func<Type, bool> takes) =>
        _class.GetMethods().Single(method => method.Name == name && method.GetParameters().Any(parameter => takes(parameter.ParameterType)));
}
