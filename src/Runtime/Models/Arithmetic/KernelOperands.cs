using UncGen.Units;

namespace UncGen;

/// <summary>How the kernel of one operation takes its operands, which are its inputs 0 and 1.</summary>
/// <param name="Left">The conversion of the left operand's numbers.</param>
/// <param name="Right">That of the right operand's.</param>
/// <param name="MoveTogether">Their parts of σ need no quadrature: both are the same rows, or one is exact.</param>
internal readonly record struct KernelOperands(UnitConversion Left, UnitConversion Right, bool MoveTogether);
