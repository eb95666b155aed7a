using MathNet.Numerics.LinearAlgebra;

namespace UncGen;

/// <summary>Solves the linear problem within one step of <see cref="LevenbergMarquardt"/>.</summary>
internal static class TrustRegion
{
    private const int MaxIterations = 100;

    /// <summary>The step, of a length up to about <paramref name="radius"/>, that minimises |target − A·step|.</summary>
    /// <remarks>Along a singular vector of A, with singular value s, the step is s·target/(s² + λ). The damping λ shortens it.</remarks>
    public static double[] BestStep(Matrix<double> a, double[] target, double radius)
    {
        var svd = a.Svd();
        double[] singularValues = svd.S.ToArray();
        double[] rotatedTarget = svd.U.TransposeThisAndMultiply(Vector<double>.Build.Dense(target)).ToArray();
        var rotatedStep = new double[singularValues.Length];

        // Start with just enough damping to suppress directions that are only rounding error.
        double damping = Math.Pow(1e-15 * singularValues[0], 2);
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            for (int k = 0; k < rotatedStep.Length; k++)
            {
                double s = singularValues[k];
                rotatedStep[k] = s == 0 ? 0 : s * rotatedTarget[k] / (s * s + damping);
            }

            double length = Vectors.Norm(rotatedStep);
            bool isTooLong = length > 1.05 * radius;
            if (!isTooLong)
            {
                break;
            }

            // Newton's method on 1/length = 1/radius, which is nearly linear in λ.
            double shrinkRate = 0;
            for (int k = 0; k < rotatedStep.Length; k++)
            {
                double s = singularValues[k];
                shrinkRate += Math.Pow(rotatedStep[k] / length, 2) / (s * s + damping);
            }

            damping += (length / radius - 1) / shrinkRate;
        }

        return svd.VT.TransposeThisAndMultiply(Vector<double>.Build.Dense(rotatedStep)).ToArray();
    }
}
