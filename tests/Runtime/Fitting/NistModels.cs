namespace UncGen.Tests.Fitting;

/// <summary>The models of NIST's nonlinear sets, by the name of the set. NIST's b1 is p[0].</summary>
internal static class NistModels
{
    public static readonly Dictionary<string, Func<Measurement, Measurement[], Measurement>> ByName = new()
    {
        ["BoxBOD"] = Saturation,
        ["Chwirut2"] = (x, p) => Math.Exp(-p[0] * x) / (p[1] + p[2] * x),
        ["DanWood"] = (x, p) => p[0] * Math.Pow(x, p[1]),
        ["Eckerle4"] = (x, p) => p[0] / p[1] * Math.Exp(-0.5 * Math.Pow((x - p[2]) / p[1], 2)),
        ["ENSO"] = (x, p) => p[0] + Cycle(x, 12, p[1], p[2]) + Cycle(x, p[3], p[4], p[5]) + Cycle(x, p[6], p[7], p[8]),
        ["Gauss1"] = (x, p) => p[0] * Math.Exp(-p[1] * x) + Peak(x, p[2], p[3], p[4]) + Peak(x, p[5], p[6], p[7]),
        ["Hahn1"] = CubicOverCubic,
        ["Lanczos1"] = ThreeDecays,
        ["Lanczos2"] = ThreeDecays,
        ["MGH09"] = (x, p) => p[0] * (x * x + x * p[1]) / (x * x + x * p[2] + p[3]),
        ["MGH10"] = (x, p) => p[0] * Math.Exp(p[1] / (x + p[2])),
        ["MGH17"] = (x, p) => p[0] + p[1] * Math.Exp(-x * p[3]) + p[2] * Math.Exp(-x * p[4]),
        ["Misra1a"] = Saturation,
        ["Rat42"] = (x, p) => p[0] / (1 + Math.Exp(p[1] - p[2] * x)),
        ["Rat43"] = (x, p) => p[0] / Math.Pow(1 + Math.Exp(p[1] - p[2] * x), 1 / p[3]),
        ["Roszman1"] = (x, p) => p[0] - p[1] * x - Math.Atan(p[2] / (x - p[3])) / Math.PI,
        ["Thurber"] = CubicOverCubic,
    };

    public static Measurement Saturation(Measurement x, Measurement[] p) => p[0] * (1 - Math.Exp(-p[1] * x));

    private static Measurement CubicOverCubic(Measurement x, Measurement[] p) =>
        (p[0] + x * (p[1] + x * (p[2] + x * p[3]))) / (1 + x * (p[4] + x * (p[5] + x * p[6])));

    private static Measurement ThreeDecays(Measurement x, Measurement[] p) =>
        p[0] * Math.Exp(-p[1] * x) + p[2] * Math.Exp(-p[3] * x) + p[4] * Math.Exp(-p[5] * x);

    private static Measurement Peak(Measurement x, Measurement height, Measurement centre, Measurement width) =>
        height * Math.Exp(-Math.Pow((x - centre) / width, 2));

    private static Measurement Cycle(Measurement x, Measurement period, Measurement cosine, Measurement sine)
    {
        var phase = 2 * Math.PI * x / period;
        return cosine * Math.Cos(phase) + sine * Math.Sin(phase);
    }
}
