namespace UncGen;

/// <summary>A fit, an integral or a derivative did not converge. The message says why, and what to try.</summary>
public sealed class ConvergenceException : InvalidOperationException
{
    /// <summary>Creates the exception with a message that gives the cause.</summary>
    public ConvergenceException(string message)
        : base(message)
    {
    }
}
