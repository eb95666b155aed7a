using System.Globalization;
using System.Text;
using ScottPlot;
using SkiaSharp;

namespace UncGen.Tests.Plots;

/// <summary>Reads what a plot shows at the size of a figure 85 mm by 65 mm with text of 8 points.</summary>
internal static class Drawn
{
    public const int Width = 361;
    public const int Height = 276;

    public static void Render(Plot plot) => plot.RenderInMemory(Width, Height);

    public static SKBitmap Picture(Plot plot) => SKBitmap.Decode(plot.GetImageBytes(Width, Height, ImageFormat.Png));

    /// <summary>Reads something during the drawing, while the changes for that size are in force.</summary>
    public static T During<T>(Plot plot, Func<RenderPack, T> read)
    {
        T result = default;
        void Read(object sender, RenderPack pack) => result = read(pack);

        plot.RenderManager.RenderStarting += Read;
        Render(plot);
        plot.RenderManager.RenderStarting -= Read;
        return result;
    }

    public static string[] Labels(IAxis axis) => [.. axis.TickGenerator.Ticks.Where(tick => tick.IsMajor).Select(tick => tick.Label)];

    /// <summary>The number in a label such as −6.5×10⁻¹¹.</summary>
    public static double NumberIn(string label) =>
        double.Parse(label.Replace("×10", "e").Normalize(NormalizationForm.FormKC).Replace('−', '-'), CultureInfo.InvariantCulture);

    /// <summary>Whether any pixel within this distance is clearly not white, grey or black.</summary>
    public static bool HasColorNear(SKBitmap picture, float x, float y, int distance = 1) => (
        from dx in Enumerable.Range(-distance, 2 * distance + 1)
        from dy in Enumerable.Range(-distance, 2 * distance + 1)
        select picture.GetPixel((int)x + dx, (int)y + dy)).Any(pixel => Math.Abs(pixel.Blue - pixel.Red) > 20);
}
