using UnitsNet;

/// <summary>A data logger that uses no UncGen type.</summary>
internal static class Logger
{
    public static void Wait(TimeSpan interval) => Thread.Sleep(interval.Milliseconds);

    public static Length Depth(Length sounding) => Length.FromMeters(sounding.Value);

    public static string Caption(Length altitude) => $"{altitude:0.##}m";

    public static double StdDev(double[] residuals) => residuals.Sum(r => r * r) / (residuals.Length - 1);
}
