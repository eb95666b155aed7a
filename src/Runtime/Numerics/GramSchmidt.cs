namespace UncGen;

/// <summary>The modified Gram–Schmidt method, which makes a vector orthogonal to some orthonormal axes.</summary>
internal static class GramSchmidt
{
    /// <summary>A vector that is being made orthogonal. It may be stored in any form, dense or sparse.</summary>
    /// <typeparam name="TAxis">The form of the axes.</typeparam>
    public interface IVector<in TAxis>
    {
        double Norm();

        /// <summary>Subtracts the projection on an axis of length one, and returns the coordinate along that axis.</summary>
        double RemoveProjection(TAxis axis);
    }

    /// <summary>Removes from the vector its projection on each axis, and returns the length of what is left.</summary>
    /// <param name="vector">Becomes orthogonal to the axes.</param>
    /// <param name="norm">The vector's length on entry.</param>
    /// <param name="axes">Orthonormal axes.</param>
    /// <param name="coordinates">Zeros on entry. Receives the vector's coordinate along each axis.</param>
    public static double Orthogonalise<TVector, TAxis>(ref TVector vector, double norm, ReadOnlySpan<TAxis> axes, Span<double> coordinates)
        where TVector : struct, IVector<TAxis>
    {
        double remainder = RemoveProjections(ref vector, axes, coordinates);

        // Where most of the vector has cancelled, rounding leaves the rest slightly out of true. A second pass corrects that.
        if (remainder < norm / 2)
        {
            remainder = RemoveProjections(ref vector, axes, coordinates);
        }

        return remainder;
    }

    /// <summary>The same for a dense vector, which is changed in place.</summary>
    public static double Orthogonalise(double[] vector, double norm, ReadOnlySpan<double[]> axes, Span<double> coordinates)
    {
        var dense = new DenseVector(vector);
        return Orthogonalise(ref dense, norm, axes, coordinates);
    }

    /// <summary>One pass only. The coordinates and the returned length are accurate, but the vector may be slightly out of true.</summary>
    public static double OrthogonaliseOnce(double[] vector, ReadOnlySpan<double[]> axes, Span<double> coordinates)
    {
        var dense = new DenseVector(vector);
        return RemoveProjections(ref dense, axes, coordinates);
    }

    /// <summary>Subtracts a dense vector's projection on one axis of length one, and returns its coordinate along that axis.</summary>
    public static double RemoveProjection(Span<double> vector, ReadOnlySpan<double> axis)
    {
        double coordinate = Vectors.Dot(axis, vector);
        Elementwise.AddScaled(vector, -coordinate, axis);
        return coordinate;
    }

    private static double RemoveProjections<TVector, TAxis>(ref TVector vector, ReadOnlySpan<TAxis> axes, Span<double> coordinates)
        where TVector : struct, IVector<TAxis>
    {
        for (int k = 0; k < axes.Length; k++)
        {
            coordinates[k] += vector.RemoveProjection(axes[k]);
        }

        return vector.Norm();
    }

    private readonly struct DenseVector(double[] elements) : IVector<double[]>
    {
        public double Norm() => Vectors.Norm(elements);

        public double RemoveProjection(double[] axis) => GramSchmidt.RemoveProjection(elements, axis);
    }
}
