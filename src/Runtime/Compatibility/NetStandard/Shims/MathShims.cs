using Microsoft.CodeAnalysis;

namespace UncGen;

/// <summary>The members of <see cref="Math"/> that .NET Standard and the Polyfill package lack.</summary>
[Embedded]
internal static class MathShims
{
    private const int FractionBits = 52;
    private const int ExponentBias = 1023;

    /// <summary>2 to this power, and to its negative, are normal doubles.</summary>
    private const int LargestStep = 1000;

    extension(Math)
    {
        public static double CopySign(double magnitude, double sign) => double.CopySign(magnitude, sign);

        /// <summary>x × y + z, with the rounding errors of the product (Dekker) and of the sum (Knuth) added back.</summary>
        public static double FusedMultiplyAdd(double x, double y, double z)
        {
            var (xHigh, xLow) = Split(x);
            var (yHigh, yLow) = Split(y);
            double product = x * y;
            double productError = xHigh * yHigh - product + xHigh * yLow + xLow * yHigh + xLow * yLow;

            double sum = product + z;
            double zInSum = sum - product;
            double sumError = product - (sum - zInSum) + (z - zInSum);

            // Near overflow the errors cannot be found.
            double error = productError + sumError;
            return double.IsFinite(error) ? sum + error : sum;
        }

        /// <summary>The whole part of log₂|x|.</summary>
        public static int ILogB(double x)
        {
            if (x == 0)
            {
                return int.MinValue;
            }

            if (!double.IsFinite(x))
            {
                return int.MaxValue;
            }

            int field = (int)(BitConverter.DoubleToInt64Bits(Math.Abs(x)) >> FractionBits);
            return field > 0 ? field - ExponentBias : Math.ILogB(x * PowerOfTwo(LargestStep)) - LargestStep;
        }

        /// <summary>x × 2ⁿ.</summary>
        public static double ScaleB(double x, int n)
        {
            for (n = Math.Clamp(n, -3 * LargestStep, 3 * LargestStep); n != 0;)
            {
                int step = Math.Clamp(n, -LargestStep, LargestStep);
                x *= PowerOfTwo(step);
                n -= step;
            }

            return x;
        }
    }

    /// <summary>Two halves of 26 bits each, whose products are exact (Veltkamp).</summary>
    private static (double High, double Low) Split(double x)
    {
        double scaled = ((1 << 27) + 1) * x;
        double high = scaled - (scaled - x);
        return (high, x - high);
    }

    private static double PowerOfTwo(int exponent) => BitConverter.Int64BitsToDouble((long)(exponent + ExponentBias) << FractionBits);
}
