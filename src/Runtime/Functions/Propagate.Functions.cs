namespace UncGen;

public static partial class Propagate
{
    /// <summary>
    /// The x between two limits at which a function is zero, with the σ that the measurements inside the function give it.
    /// </summary>
    /// <remarks>σ follows from the implicit function theorem. The limits only bracket the root, so their own σ plays no part.</remarks>
    /// <param name="function">It may capture measurements, but must not make new ones.</param>
    /// <param name="low">One limit. The result is in its unit, or in that of the other where this is a plain 0.</param>
    /// <param name="high">The other.</param>
    /// <exception cref="ArgumentException">
    /// The function does not change sign between the limits, is NaN there, or jumps across zero.
    /// </exception>
    /// <exception cref="ConvergenceException">The function's slope at the root cannot be found.</exception>
    public static Measurement Root(Func<Measurement, Measurement> function, Measurement low, Measurement high) =>
        RootFinder.Find(function, low, high);

    /// <summary>The integral of a function, with the σ that the measurements inside the function and the limits give it.</summary>
    /// <param name="function">It may capture measurements, but must not make new ones.</param>
    /// <param name="from">The lower limit, which may be infinite. A plain 0 or infinity needs no unit.</param>
    /// <param name="to">The upper limit, likewise.</param>
    /// <exception cref="ArgumentException">A limit is NaN, or the function is not finite where that matters.</exception>
    /// <exception cref="ConvergenceException">
    /// The integral does not settle on a value, every sample of an infinite range is zero, or the σ of a step cannot be found.
    /// </exception>
    public static Measurement Integral(Func<Measurement, Measurement> function, Measurement from, Measurement to) =>
        Integration.Of(function, from, to);

    /// <summary>The y at <paramref name="x"/> on the straight line between the two nearest points of a table.</summary>
    /// <param name="xs">Strictly rising or strictly falling.</param>
    /// <param name="ys">One for each x. The result is in their unit.</param>
    /// <param name="x">Where to read the table.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="x"/> is outside the table.</exception>
    /// <exception cref="ArgumentException">The table has fewer than two points, is out of order, or holds a NaN.</exception>
    public static Measurement Interpolate<TX, TY>(IReadOnlyList<TX> xs, IReadOnlyList<TY> ys, Measurement x)
        where TX : IMeasured<TX>
        where TY : IMeasured<TY> => new TabulatedFunction(Series.Of(xs), Series.Of(ys), allowSteps: false).At(x);

    /// <summary>The area under the straight lines between the points of a table, from the first point to the last.</summary>
    /// <param name="xs">Rising or falling. An x may repeat, where y steps.</param>
    /// <param name="ys">One for each x.</param>
    /// <exception cref="ArgumentException">The table has fewer than two points, is out of order, or holds a NaN.</exception>
    public static Measurement Trapezoid<TX, TY>(IReadOnlyList<TX> xs, IReadOnlyList<TY> ys)
        where TX : IMeasured<TX>
        where TY : IMeasured<TY> => new TabulatedFunction(Series.Of(xs), Series.Of(ys), allowSteps: true).Area();
}
