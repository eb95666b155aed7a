namespace UncGen;

/// <summary>A lower triangular matrix L with ones on its diagonal, which differs from the identity in some rows only.</summary>
internal interface ILowerFactor
{
    /// <summary>Replaces v by L⁻¹v.</summary>
    void Solve(Span<double> vector);

    /// <summary>Replaces v by L⁻ᵀv.</summary>
    void SolveTransposed(Span<double> vector);
}
