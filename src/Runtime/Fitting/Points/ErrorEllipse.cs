using System.Runtime.CompilerServices;

namespace UncGen;

/// <summary>The random uncertainty of one point: its σ in x and in y, and their correlation.</summary>
internal readonly record struct ErrorEllipse(double SigmaX, double SigmaY, double Correlation)
{
    /// <summary>The σ of y − slope·x. It is written as a sum of two squares, which cannot cancel to a negative variance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SigmaOfResidual(double slope)
    {
        double independentOfX = Correlation == 0 ? SigmaY : SigmaY * Math.Sqrt((1 - Correlation) * (1 + Correlation));
        return Quadrature.Of(PartAlongX(slope), independentOfX);
    }

    /// <summary>How far slope·x − y moves when x moves by its σ, and y follows as it is correlated with x.</summary>
    public double PartAlongX(double slope) => slope * SigmaX - Correlation * SigmaY;
}
