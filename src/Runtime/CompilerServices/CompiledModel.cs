using System.ComponentModel;

namespace UncGen.CompilerServices;

/// <summary>Runs what the generator made of a <see cref="MeasurementModelAttribute"/> method. For generated code only.</summary>
/// <remarks>
/// The method itself has the last word. Where there is no kernel, or the units or numbers of a call do not let one be set up,
/// the method is called for each row or trial, and throws only if a row does reach the fault.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CompiledModel
{
    /// <summary>The model for each row.</summary>
    /// <param name="inputs">The measured arguments, then the static measurements that the method reads.</param>
    /// <param name="method">Calls the method with the inputs of one row.</param>
    /// <param name="kernel">Makes the kernel from the units of the inputs.</param>
    public static Column<T> Apply<T>(
        ModelInput[] inputs, Func<Measurement[], Measurement> method, Func<PhysicalUnit[], ModelKernel>? kernel)
        where T : IMeasured<T>
    {
        var call = new ModelCall(inputs, method);
        if (TrySetUp(kernel, Array.ConvertAll(inputs, input => input.Unit)) is not { } ready)
        {
            return new(call.RowByRow(MeasuredType<T>.DeclaredUnit));
        }

        return new(ComputedColumn.Of(call, ready, MeasuredType<T>.DeclaredUnit ?? ready.ResultUnit));
    }

    /// <summary>Monte Carlo of the model.</summary>
    /// <param name="arguments">The measured arguments.</param>
    /// <param name="statics">The static measurements that the method reads.</param>
    /// <param name="method">Calls the method with the arguments of one trial.</param>
    /// <param name="kernel">Makes the kernel from the units of the arguments and then of the statics.</param>
    /// <param name="options">The caller's.</param>
    public static MonteCarloResult MonteCarlo(
        Measurement[] arguments,
        Measurement[] statics,
        Func<Measurement[], Measurement> method,
        Func<PhysicalUnit[], ModelKernel>? kernel,
        MonteCarloOptions? options)
    {
        Measurement[] inputs = [.. arguments, .. statics];
        if (TrySetUp(kernel, Array.ConvertAll(inputs, input => input.Unit)) is not { } ready)
        {
            return LambdaTrials.Run(method, arguments, options);
        }

        var run = new TrialRun(MonteCarloOptions.Checked(options), inputs);
        return run.Complete(
            new(inputs),
            (drawn, results) => ready.Evaluate(new ModelRows(drawn, deviations: [], results, resultDeviations: default)),
            method(arguments),
            Workers.MaxThreads);
    }

    private static ModelKernel? TrySetUp(Func<PhysicalUnit[], ModelKernel>? kernel, PhysicalUnit[] units)
    {
        try
        {
            return kernel?.Invoke(units);
        }
        catch (Exception fault) when (fault is UnitMismatchException or ArithmeticException or ArgumentException or FormatException)
        {
            return null;
        }
    }
}
