using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using Lanes = System.Numerics.Vector<double>;

namespace UncGen;

// The formulas of the operations on single values, in their order of operations. Being nested, they can use a kernel's functions.
internal abstract partial class VectorKernel
{
    /// <summary>An operation z = f(x, y) on whole vectors. Each is a struct, so that the kernel's loops are compiled for it.</summary>
    public interface IRule
    {
        /// <summary>Gives z, and how far it moves when x alone moves by dx and when y alone moves by dy.</summary>
        Step Apply(Lanes x, Lanes y, Lanes dx, Lanes dy);
    }

    [method: MethodImpl(AggressiveInlining)]
    public readonly struct Step(Lanes value, Lanes fromLeft, Lanes fromRight = default)
    {
        public readonly Lanes Value = value;
        public readonly Lanes FromLeft = fromLeft;
        public readonly Lanes FromRight = fromRight;
    }

    public readonly struct IdentityRule : IRule
    {
        [MethodImpl(AggressiveInlining)]
        public Step Apply(Lanes x, Lanes y, Lanes dx, Lanes dy) => new(x, dx);
    }

    public readonly struct SumRule : IRule
    {
        [MethodImpl(AggressiveInlining)]
        public Step Apply(Lanes x, Lanes y, Lanes dx, Lanes dy) => new(x + y, dx, dy);
    }

    public readonly struct DifferenceRule : IRule
    {
        [MethodImpl(AggressiveInlining)]
        public Step Apply(Lanes x, Lanes y, Lanes dx, Lanes dy) => new(x - y, dx, -dy);
    }

    public readonly struct ProductRule : IRule
    {
        [MethodImpl(AggressiveInlining)]
        public Step Apply(Lanes x, Lanes y, Lanes dx, Lanes dy) => new(x * y, Times(dx, y), Times(dy, x));
    }

    public readonly struct QuotientRule : IRule
    {
        [MethodImpl(AggressiveInlining)]
        public Step Apply(Lanes x, Lanes y, Lanes dx, Lanes dy)
        {
            var z = x / y;
            return new(z, Over(dx, y), -Times(Over(dy, y), z));
        }
    }

    public readonly struct SquareRule : IRule
    {
        [MethodImpl(AggressiveInlining)]
        public Step Apply(Lanes x, Lanes y, Lanes dx, Lanes dy) => new(x * x, Times(dx, x + x));
    }

    public readonly struct SqrtRule : IRule
    {
        [MethodImpl(AggressiveInlining)]
        public Step Apply(Lanes x, Lanes y, Lanes dx, Lanes dy)
        {
            var z = Sqrt(x);
            return new(z, Over(dx, z + z));
        }
    }

    public readonly struct ExpRule : IRule
    {
        [MethodImpl(AggressiveInlining)]
        public Step Apply(Lanes x, Lanes y, Lanes dx, Lanes dy)
        {
            var z = Exp(x);
            return new(z, Times(dx, z));
        }
    }

    public readonly struct LogRule : IRule
    {
        [MethodImpl(AggressiveInlining)]
        public Step Apply(Lanes x, Lanes y, Lanes dx, Lanes dy) => new(Log(x), Over(dx, x));
    }

    public readonly struct SinRule : IRule
    {
        [MethodImpl(AggressiveInlining)]
        public Step Apply(Lanes x, Lanes y, Lanes dx, Lanes dy)
        {
            var (sin, cos) = SinCos(x);
            return new(sin, Times(dx, cos));
        }
    }

    public readonly struct CosRule : IRule
    {
        [MethodImpl(AggressiveInlining)]
        public Step Apply(Lanes x, Lanes y, Lanes dx, Lanes dy)
        {
            var (sin, cos) = SinCos(x);
            return new(cos, Times(dx, -sin));
        }
    }

    public readonly struct AbsRule : IRule
    {
        [MethodImpl(AggressiveInlining)]
        public Step Apply(Lanes x, Lanes y, Lanes dx, Lanes dy) => new(Abs(x), Choose(Less(x, Lanes.Zero), -dx, dx));
    }

    public readonly struct HypotRule : IRule
    {
        [MethodImpl(AggressiveInlining)]
        public Step Apply(Lanes x, Lanes y, Lanes dx, Lanes dy)
        {
            var z = Hypot(x, y);
            return new(z, Times(dx, x / z), Times(dy, y / z));
        }
    }

    public readonly struct MinRule : IRule
    {
        [MethodImpl(AggressiveInlining)]
        public Step Apply(Lanes x, Lanes y, Lanes dx, Lanes dy)
        {
            var takesLeft = LessOrEqual(x, y) | ~Equal(x, x);
            return new(Choose(takesLeft, x, y), dx & takesLeft, dy & ~takesLeft);
        }
    }

    public readonly struct MaxRule : IRule
    {
        [MethodImpl(AggressiveInlining)]
        public Step Apply(Lanes x, Lanes y, Lanes dx, Lanes dy)
        {
            var takesLeft = LessOrEqual(y, x) | ~Equal(x, x);
            return new(Choose(takesLeft, x, y), dx & takesLeft, dy & ~takesLeft);
        }
    }
}
