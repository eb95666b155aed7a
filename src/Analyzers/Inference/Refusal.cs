using Microsoft.CodeAnalysis;
using UncGen.Units;

namespace UncGen.Analyzers.Inference;

/// <summary>An operation that the unit algebra is certain to refuse at run time.</summary>
/// <param name="At">The operation, or the value that does not convert.</param>
/// <param name="Fault">Why.</param>
/// <param name="Message">For the user.</param>
/// <param name="Found">Where a value does not convert to a declared type, its unit.</param>
internal sealed record Refusal(IOperation At, UnitFault Fault, string Message, UnitSpec? Found = null);
