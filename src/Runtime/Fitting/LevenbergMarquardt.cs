using MathNet.Numerics.LinearAlgebra;

namespace UncGen;

/// <summary>
/// Minimises χ² within a trust region (Moré, Lecture Notes in Mathematics 630, 105). MathNet's minimiser solves the normal
/// equations, which squares the condition number, and stops on the size of its step, which it also does far from a minimum.
/// </summary>
internal sealed class LevenbergMarquardt
{
    private const int MaxSteps = 2000;

    /// <summary>Where no step helps any more, the minimum must be within this many σ of the parameters.</summary>
    private const double NearEnough = 1e-3;

    private readonly bool _relative;
    private readonly double[] _largestNorms;
    private Linearization _state;

    private LevenbergMarquardt(Linearization start, bool relative) => (_state, _relative, _largestNorms) = (start, relative, [.. start.R.ColumnNorms]);

    /// <exception cref="ConvergenceException">There is no minimum within reach, or no single one.</exception>
    public static Linearization Minimise(FitModel model, FitPoints points, double[] start)
    {
        var first = new Linearization(model, points, start);
        if (!first.IsFinite)
        {
            throw new ConvergenceException(
                "The fit did not converge: at its start, a point with σ in x has no nearest place on the curve. Give the points their σ in y too, or start nearer.");
        }

        // A step is measured first by its effect on the curve. That lets a parameter with little effect run off, so the
        // second try measures it against the parameter's own size.
        var search = new LevenbergMarquardt(first, relative: false);
        if (search.Run() is not { } fault)
        {
            return search._state;
        }

        search = new(first, relative: true);
        return search.Run() is null ? search._state : throw new ConvergenceException($"The fit did not converge: {fault}");
    }

    private static double Offset(Linearization state) => Vectors.Norm(state.Removable());

    /// <summary>The step of at most this length that most lowers |target − A·step|, by Newton's method on the damping λ; and A·step.</summary>
    private static (double[] Step, double[] Effect) StepWithin(Matrix<double> a, double[] target, double radius)
    {
        var svd = a.Svd();
        double[] singular = svd.S.ToArray(), rotated = svd.U.TransposeThisAndMultiply(Vector<double>.Build.Dense(target)).ToArray(), step = [];
        double damping = Math.Pow(1e-15 * singular[0], 2);
        for (int count = 0; count < 100; count++)
        {
            step = [.. singular.Zip(rotated, (s, c) => s == 0 ? 0 : s * c / (s * s + damping))];
            double length = Vectors.Norm(step);
            if (!(length > 1.05 * radius))
            {
                break;
            }

            damping += (length / radius - 1) / singular.Zip(step, (s, part) => Math.Pow(part / length, 2) / (s * s + damping)).Sum();
        }

        var solution = svd.VT.TransposeThisAndMultiply(Vector<double>.Build.Dense(step));
        return (solution.ToArray(), (a * solution).ToArray());
    }

    /// <summary>Null on reaching a minimum, else why not.</summary>
    private string? Run()
    {
        double[] start = _state.Beta;
        double radius = double.NaN;
        for (int count = 0; count < MaxSteps; count++)
        {
            double offset = Offset(_state), distance = _state.Distance, rounding = _state.Rounding;
            double[] scales = Scales(start);
            double size = Vectors.Norm([.. scales.Zip(_state.Beta, (scale, value) => scale * value)]);
            radius = count > 0 ? radius : size == 0 ? distance : _relative ? size / 10 : size;
            if (offset <= 1e-13 * distance + rounding / 4 || radius <= 1e-15 * size || radius <= rounding * 1e-6)
            {
                return Verdict(offset <= NearEnough * distance / Math.Sqrt(_state.Points.Count) + 100 * rounding);
            }

            radius = TryStep(scales, radius, offset);
        }

        return $"χ² was still falling after {MaxSteps} steps. Start nearer to the answer, or check that the model suits the points.";
    }

    /// <summary>What one unit of each parameter counts for in the length of a step.</summary>
    private double[] Scales(double[] start)
    {
        double[] norms = _state.R.ColumnNorms, beta = _state.Beta;
        for (int k = 0; k < norms.Length; k++)
        {
            _largestNorms[k] = Math.Max(_largestNorms[k], norms[k]);
        }

        double reach = norms.Zip(beta, (norm, value) => norm * Math.Abs(value)).Max();
        return [.. _largestNorms.Select((largest, k) =>
            _relative && start[k] != 0 && reach > 0 ? reach / Math.Max(Math.Abs(beta[k]), Math.Abs(start[k]) / 1000) : largest > 0 ? largest : 1)];
    }

    /// <summary>Moves on where a step within the radius helps, and returns the next radius.</summary>
    private double TryStep(double[] scales, double radius, double offset)
    {
        var (r, distance) = (_state.R, _state.Distance);
        double[] target = _state.Removable();
        Vectors.Divide(target, distance);
        var (step, effect) = StepWithin(Matrix<double>.Build.Dense(scales.Length, scales.Length, (j, k) => r[j, k] / scales[k]), target, radius / distance);
        double length = Vectors.Norm(step) * distance;
        var trial = new Linearization(_state.Model, _state.Points, [.. _state.Beta.Select((value, k) => value + step[k] * distance / scales[k])]);

        // Falls of χ², as fractions of it. Near the minimum they are lost in rounding, and the offset must judge.
        double expected = 2 * Vectors.Dot(target, effect) - Vectors.Dot(effect, effect), actual = 1 - Math.Pow(trial.Distance / distance, 2);
        double noise = 1e-14 + 10 * _state.Rounding / distance, negligible = noise + 10 * NearEnough * NearEnough / _state.Points.Count;
        double quality = expected > noise ? actual / expected : 0;
        if (!(quality > 0.25) && expected <= negligible && actual > -negligible && trial.IsFinite && Offset(trial) < 0.99 * offset)
        {
            quality = 0.5;
        }

        if (!(quality > 1e-4) || !trial.IsFinite)
        {
            return double.IsFinite(length) ? Math.Min(length, radius) / 4 : 0;
        }

        _state = trial;
        return quality < 0.25 ? length / 2 : quality > 0.75 ? Math.Max(radius, 2 * length) : radius;
    }

    private string? Verdict(bool atMinimum)
    {
        double[] norms = _state.R.ColumnNorms;
        int idle = Enumerable.Range(0, norms.Length).FirstOrDefault(
            k => norms[k] <= 1e-10 * _largestNorms[k] && norms[k] * Math.Abs(_state.Beta[k]) <= 1e4 * _state.Rounding, -1);
        return idle >= 0 ? $"where it ended, the parameter at index {idle} has no effect on the curve. Check that the model uses it, and not its Value, or start nearer to the answer."
            : _state.R.FirstDependentColumn is >= 0 and var dependent
                ? $"the points cannot tell the parameter at index {dependent} from those before it. Take one out of the model, or start nearer to the answer."
            : atMinimum ? null
            : "it stopped short of a minimum of χ². Start nearer to the answer, and check that the model is smooth and suits the points.";
    }
}
