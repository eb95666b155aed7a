using System.Runtime.CompilerServices;
using UncGen.CompilerServices;
using Lanes = System.Numerics.Vector<double>;

namespace UncGen;

/// <summary>The kernel of an operation that has a vector form.</summary>
internal abstract partial class VectorKernel : ModelKernel
{
    public static ModelKernel Create<TRule>(KernelOperands operands)
        where TRule : struct, IRule
    {
        if (operands.Left.IsIdentity && operands.Right.IsIdentity)
        {
            return new ForRule<TRule>(default, operands.MoveTogether);
        }

        return new ForRule<Converting<TRule>>(new(new(operands.Left), new(operands.Right)), operands.MoveTogether);
    }

    /// <summary>Zero for a finite value, and NaN for any other. Added to a σ or a change, it hands such a row to the method.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes NaNUnlessFinite(Lanes value) => value - value;

    /// <summary>A rule whose operands are converted to other units first.</summary>
    private readonly struct Converting<TRule>(ModelConversion left, ModelConversion right) : IRule
        where TRule : struct, IRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Step Apply(Lanes x, Lanes y, Lanes dx, Lanes dy) =>
            default(TRule).Apply(left.OfValue(x), right.OfValue(y), left.OfChange(dx), right.OfChange(dy));
    }

    private sealed class ForRule<TRule>(TRule rule, bool operandsMoveTogether) : VectorKernel
        where TRule : struct, IRule
    {
        [MethodImpl(OptimizeAtOnce)]
        public override void Evaluate(ModelRows rows)
        {
            var lefts = rows.Values(0);
            var rights = rows.Values(1);
            var results = rows.Results;
            for (int i = 0; i < results.Length; i++)
            {
                results[i] = rule.Apply(lefts[i], rights[i], Lanes.Zero, Lanes.Zero).Value;
            }
        }

        [MethodImpl(OptimizeAtOnce)]
        public override bool Propagate(ModelRows rows)
        {
            var lefts = rows.Values(0);
            var leftSigmas = rows.Deviations(0);
            var rights = rows.Values(1);
            var rightSigmas = rows.Deviations(1);
            var results = rows.Results;
            var resultSigmas = rows.ResultDeviations;
            var trusted = All(true);
            for (int i = 0; i < results.Length; i++)
            {
                var step = rule.Apply(lefts[i], rights[i], leftSigmas[i], rightSigmas[i]);
                var sigma = operandsMoveTogether
                    ? Abs(Net(step.FromLeft, step.FromRight))
                    : Sqrt(step.FromLeft * step.FromLeft + step.FromRight * step.FromRight);
                var checkedSigma = sigma + NaNUnlessFinite(step.Value);
                var isExact = Equal(Abs(step.FromLeft) + Abs(step.FromRight) + checkedSigma, Lanes.Zero);
                results[i] = step.Value;
                resultSigmas[i] = checkedSigma;
                trusted &= IsTrusted(checkedSigma) | isExact;
            }

            return Everywhere(trusted);
        }

        [MethodImpl(OptimizeAtOnce)]
        public override void Differentiate(ModelRows rows)
        {
            var lefts = rows.Values(0);
            var leftChanges = rows.Deviations(0);
            var rights = rows.Values(1);
            var rightChanges = rows.Deviations(1);
            var results = rows.Results;
            var resultChanges = rows.ResultDeviations;
            for (int i = 0; i < results.Length; i++)
            {
                var step = rule.Apply(lefts[i], rights[i], leftChanges[i], rightChanges[i]);
                results[i] = step.Value;
                resultChanges[i] = Net(step.FromLeft, step.FromRight) + NaNUnlessFinite(step.Value);
            }
        }
    }
}
