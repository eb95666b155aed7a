using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace UncGen;

/// <summary>The static members of <see cref="double"/> that .NET Standard and the Polyfill package lack, to within a few ulp.</summary>
[Embedded]
internal static class DoubleShims
{
    private const double Ln2 = 0.6931471805599453;
    private const double SmallestNormal = 2.2250738585072014e-308;

    /// <summary>Past this, 1 + x² is x² in a double.</summary>
    private const double Large = 1e9;

    extension(double)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool IsFinite(double x) => Math.Abs(x) <= double.MaxValue;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool IsNormal(double x) => Math.Abs(x) is >= SmallestNormal and <= double.MaxValue;

        public static double CopySign(double magnitude, double sign) => BitConverter.Int64BitsToDouble(
            (BitConverter.DoubleToInt64Bits(magnitude) & long.MaxValue) | (BitConverter.DoubleToInt64Bits(sign) & long.MinValue));

        public static double Lerp(double from, double to, double fraction) => from * (1 - fraction) + to * fraction;

        /// <summary>sin πx, for an x that is not far from zero.</summary>
        public static double SinPi(double x) => Math.Sin(Math.PI * x);

        public static double Hypot(double x, double y)
        {
            if (double.IsInfinity(x) || double.IsInfinity(y))
            {
                return double.PositiveInfinity;
            }

            double larger = Math.Max(Math.Abs(x), Math.Abs(y));
            if (!(larger > 0))
            {
                return larger;
            }

            // A power of two scales exactly, so that 3 and 4 give exactly 5 at any size.
            int exponent = larger is > 1e-150 and < 1e150 ? 0 : Math.ILogB(larger);
            x = Math.ScaleB(x, -exponent);
            y = Math.ScaleB(y, -exponent);
            return Math.ScaleB(Math.Sqrt(x * x + y * y), exponent);
        }

        public static double Cbrt(double x)
        {
            if (x == 0 || !double.IsFinite(x))
            {
                return x;
            }

            // A third is not exact in binary. One Newton step mends the digits which that costs.
            double root = double.CopySign(Math.Pow(Math.Abs(x), 1.0 / 3), x);
            return root - (root - x / (root * root)) / 3;
        }

        public static double Log2(double x)
        {
            if (!(x > 0 && double.IsFinite(x)) || x is > 0.5 and < 2)
            {
                return Math.Log(x) / Ln2;
            }

            // Taking the exponent out makes a power of two exact.
            int exponent = Math.ILogB(x);
            return exponent + Math.Log(Math.ScaleB(x, -exponent)) / Ln2;
        }

        public static double Asinh(double x)
        {
            double size = Math.Abs(x);
            double result = size > Large ? Math.Log(size) + Ln2 : LogOfOnePlus(size + size * size / (1 + Math.Sqrt(1 + size * size)));
            return double.CopySign(result, x);
        }

        public static double Acosh(double x)
        {
            if (x < 1)
            {
                return double.NaN;
            }

            return x > Large ? Math.Log(x) + Ln2 : LogOfOnePlus(x - 1 + Math.Sqrt((x - 1) * (x + 1)));
        }

        public static double Atanh(double x)
        {
            double size = Math.Abs(x);
            return size > 1 ? double.NaN : double.CopySign(LogOfOnePlus(2 * size / (1 - size)) / 2, x);
        }
    }

    /// <summary>ln(1 + x) for x ≥ 0. The quotient makes up for the rounding of 1 + x (Kahan).</summary>
    private static double LogOfOnePlus(double x)
    {
        double sum = 1 + x;
        return sum == 1 || double.IsInfinity(sum) ? x : Math.Log(sum) * (x / (sum - 1));
    }
}
