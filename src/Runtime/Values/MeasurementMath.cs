namespace UncGen;

/// <summary>Extends <see cref="Math"/> to measurements, so that <c>Math.Sqrt(drop / g)</c> propagates σ and the unit.</summary>
/// <remarks>An argument whose unit does not fit the function throws <see cref="UnitMismatchException"/>.</remarks>
public static partial class MeasurementMath
{
    extension(Math)
    {
        /// <summary>The square root. The unit's exponents are halved.</summary>
        public static Measurement Sqrt(Measurement x) => UnaryFunction.Sqrt.Of(x);

        /// <summary>The cube root. The unit's exponents are divided by three.</summary>
        public static Measurement Cbrt(Measurement x) => UnaryFunction.Cbrt.Of(x);

        /// <summary>e to the power of a pure number.</summary>
        public static Measurement Exp(Measurement x) => UnaryFunction.Exp.Of(x);

        /// <summary>The natural logarithm of a pure number.</summary>
        public static Measurement Log(Measurement x) => UnaryFunction.Log.Of(x);

        /// <summary>The base-10 logarithm of a pure number.</summary>
        public static Measurement Log10(Measurement x) => UnaryFunction.Log10.Of(x);

        /// <summary>The base-2 logarithm of a pure number.</summary>
        public static Measurement Log2(Measurement x) => UnaryFunction.Log2.Of(x);

        /// <summary>The sine of an angle in any unit; a pure number is in radians.</summary>
        public static Measurement Sin(Measurement x) => UnaryFunction.Sin.Of(x);

        /// <summary>The cosine of an angle in any unit; a pure number is in radians.</summary>
        public static Measurement Cos(Measurement x) => UnaryFunction.Cos.Of(x);

        /// <summary>The tangent of an angle in any unit; a pure number is in radians.</summary>
        public static Measurement Tan(Measurement x) => UnaryFunction.Tan.Of(x);

        /// <summary>The arcsine, in radians.</summary>
        public static Measurement Asin(Measurement x) => UnaryFunction.Asin.Of(x);

        /// <summary>The arccosine, in radians.</summary>
        public static Measurement Acos(Measurement x) => UnaryFunction.Acos.Of(x);

        /// <summary>The arctangent, in radians.</summary>
        public static Measurement Atan(Measurement x) => UnaryFunction.Atan.Of(x);

        /// <summary>The hyperbolic sine of a pure number.</summary>
        public static Measurement Sinh(Measurement x) => UnaryFunction.Sinh.Of(x);

        /// <summary>The hyperbolic cosine of a pure number.</summary>
        public static Measurement Cosh(Measurement x) => UnaryFunction.Cosh.Of(x);

        /// <summary>The hyperbolic tangent of a pure number.</summary>
        public static Measurement Tanh(Measurement x) => UnaryFunction.Tanh.Of(x);

        /// <summary>The inverse hyperbolic sine of a pure number.</summary>
        public static Measurement Asinh(Measurement x) => UnaryFunction.Asinh.Of(x);

        /// <summary>The inverse hyperbolic cosine of a pure number.</summary>
        public static Measurement Acosh(Measurement x) => UnaryFunction.Acosh.Of(x);

        /// <summary>The inverse hyperbolic tangent of a pure number.</summary>
        public static Measurement Atanh(Measurement x) => UnaryFunction.Atanh.Of(x);

        /// <summary>The magnitude. σ is unchanged, also at zero.</summary>
        public static Measurement Abs(Measurement x) => UnaryFunction.Abs.Of(x);

        /// <summary>
        /// A power. A base with a unit needs an exact exponent that leaves whole, half, third or quarter exponents in the unit.
        /// </summary>
        public static Measurement Pow(Measurement x, Measurement y) => BinaryFunctions.Pow(x, y);

        /// <summary>The angle of the point (x, y), in radians. Both have one dimension.</summary>
        public static Measurement Atan2(Measurement y, Measurement x) => BinaryFunctions.Atan2(y, x);

        /// <summary>√(x² + y²), in the unit of <paramref name="x"/>.</summary>
        public static Measurement Hypot(Measurement x, Measurement y) => BinaryFunctions.Hypot(x, y);

        /// <summary>
        /// The one with the lower value, with its own σ, in the unit of <paramref name="x"/>. A tie gives <paramref name="x"/>.
        /// </summary>
        public static Measurement Min(Measurement x, Measurement y) => BinaryFunctions.Min(x, y);

        /// <summary>
        /// The one with the higher value, with its own σ, in the unit of <paramref name="x"/>. A tie gives <paramref name="x"/>.
        /// </summary>
        public static Measurement Max(Measurement x, Measurement y) => BinaryFunctions.Max(x, y);
    }
}
