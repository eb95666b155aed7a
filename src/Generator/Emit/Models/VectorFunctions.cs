using UncGen.Generator.Declarations.Models;
using UncGen.Units;

namespace UncGen.Generator.Emit.Models;

/// <summary>Chooses how a kernel computes a function: in vectors, or lane by lane with the very function that the method calls.</summary>
internal static class VectorFunctions
{
    /// <summary>Marks a call that goes lane by lane. The scalar function follows.</summary>
    public const string EachLane = "Each:";

    /// <param name="name">One of <see cref="MathFunctions"/>, or a method of the kernel.</param>
    /// <param name="x">Its arguments.</param>
    /// <param name="toTheBit">The vector form, which may differ in the last bits, will not do.</param>
    public static Lane Call(string name, Lane[] x, bool toTheBit = false) => name switch
    {
        "Pow" when x[1].Constant is 1 or 2 || (!toTheBit && x[1].Constant is 3 or 4) => WholePower(x[0], (int)x[1].Constant!),
        "Log" when !toTheBit && x[0].Constant is { } number => x[0].Graph.Constant(Math.Log(number)),
        "Sqrt" or "Abs" => Lane.Call(name, x[0]),
        "Exp" or "Log" or "Sin" or "Cos" or "Hypot" when !toTheBit => Lane.Call(name, x[0], x.ElementAtOrDefault(1)),
        _ when MathFunctions.Arity(name) > 0 => Lane.Call(EachLane + (name == "Hypot" ? "double." : "global::System.Math.") + name, x[0], x.ElementAtOrDefault(1)),
        _ => Lane.Call(name, x[0], x.ElementAtOrDefault(1), x.ElementAtOrDefault(2)),
    };

    /// <summary>x to a power from 0 to 4.</summary>
    public static Lane WholePower(Lane x, int power) => power switch
    {
        0 => x.Graph.Constant(1),
        1 => x,
        _ => WholePower(x, power / 2) * WholePower(x, power - power / 2),
    };
}
