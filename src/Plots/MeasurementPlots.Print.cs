using ScottPlot;
using Length = UnitsNet.Length;

namespace UncGen.Lab;

public static partial class MeasurementPlots
{
    /// <summary>Saves a plot at the size that it will have on paper, with its text and lines scaled to match.</summary>
    /// <param name="plot">The plot.</param>
    /// <param name="path">The file to create or replace. Its ending chooses the format: .png, .svg or .pdf.</param>
    /// <param name="width">The printed width.</param>
    /// <param name="height">The printed height.</param>
    /// <param name="dotsPerInch">The resolution of a PNG file.</param>
    /// <param name="textSizeInPoints">The printed size of the numbers on the axes. Everything else keeps its proportion to them.</param>
    /// <exception cref="ArgumentException">The ending is another one, or the figure would be too small or too large.</exception>
    public static void SaveForPrint(
        this Plot plot, string path, Length width, Length height, int dotsPerInch = 300, double textSizeInPoints = 8)
    {
        ArgumentNullException.ThrowIfNull(plot);
        void Draw(SkiaSharp.SKCanvas canvas, float right, float bottom) =>
            PrintedFigure.Draw(plot, canvas, new PixelRect(0, right, bottom, 0));

        new PrintedFigure(Draw, width, height, textSizeInPoints).Save(path, dotsPerInch);
    }
}
