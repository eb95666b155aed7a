namespace UncGen;

/// <summary>An operation met units that do not fit it. The message names them.</summary>
public sealed class UnitMismatchException : InvalidOperationException
{
    /// <summary>Creates the exception with a message that names the units.</summary>
    public UnitMismatchException(string message)
        : base(message)
    {
    }
}
