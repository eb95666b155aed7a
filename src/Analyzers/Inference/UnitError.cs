using Microsoft.CodeAnalysis;
using UncGen.Units;

namespace UncGen.Analyzers.Inference;

/// <summary>An operation that the unit algebra is certain to refuse at run time.</summary>
/// <param name="At">The operation, or the value that does not convert.</param>
/// <param name="Fault">Why it is refused.</param>
/// <param name="Message">For the user.</param>
/// <param name="Found">The unit of a value that does not convert to a declared type; null for other errors.</param>
internal sealed record UnitError(IOperation At, UnitFault Fault, string Message, UnitSpec? Found = null)
{
    /// <summary>The error for a value that does not convert to the unit that <paramref name="name"/> is declared in.</summary>
    public static UnitError OfConversion(IOperation value, UnitOutcome refusal, UnitSpec found, string name, UnitSpec declared)
    {
        string message = $"this is {found.Name}, but {name} is {declared.Name}";

        // Different dimensions speak for themselves. Other faults need the algebra's explanation.
        if (refusal.Fault != UnitFault.Dimension)
        {
            message += $". {refusal.Message}";
        }

        return new(value, refusal.Fault, message);
    }
}
