namespace UncGen.Lab;

/// <summary>How sure it is that a column's name means a standard uncertainty.</summary>
internal enum SigmaNameKind
{
    /// <summary><c>L_err</c>, <c>σL</c>, <c>u(L)</c>.</summary>
    Certain,

    /// <summary><c>dL</c>, <c>ΔL</c> or a bare <c>error</c>, which may also be a quantity in its own right.</summary>
    MayBeQuantity,

    /// <summary><c>L_err_sys</c>, <c>L_err_low</c> or the expanded <c>U(L)</c>: an uncertainty, but not the whole standard one.</summary>
    NotStandard,
}
