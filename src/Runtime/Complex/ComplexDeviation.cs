using System.Numerics;

namespace UncGen;

/// <summary>The uncertain part of a complex measurement, to first order. An analytic function multiplies it by its derivative.</summary>
internal readonly record struct ComplexDeviation(Deviation Real, Deviation Imaginary)
{
    public static ComplexDeviation operator +(ComplexDeviation a, ComplexDeviation b) => new(a.Real + b.Real, a.Imaginary + b.Imaginary);

    public static ComplexDeviation operator -(ComplexDeviation a, ComplexDeviation b) => new(a.Real - b.Real, a.Imaginary - b.Imaginary);

    public static ComplexDeviation operator *(ComplexDeviation d, Complex factor) =>
        new(d.Real * factor.Real - d.Imaginary * factor.Imaginary, d.Real * factor.Imaginary + d.Imaginary * factor.Real);

    public static ComplexDeviation operator /(ComplexDeviation d, Complex divisor) => d * (Complex.One / divisor);
}
