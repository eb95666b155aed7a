using System.Buffers.Binary;
using System.Globalization;
using System.Xml.Linq;
using ScottPlot;
using SkiaSharp;
using Length = UnitsNet.Length;

namespace UncGen.Lab;

/// <summary>Draws a figure of this size, in ScottPlot's pixels, on a canvas.</summary>
internal delegate void FigureDrawing(SKCanvas canvas, float width, float height);

/// <summary>
/// A figure at a size on paper. It is laid out in ScottPlot's pixels and then scaled, so resolution changes only its sharpness.
/// </summary>
internal sealed class PrintedFigure
{
    private const double PointsPerInch = 72;
    private const double MetresPerInch = 0.0254;

    /// <summary>The size of ScottPlot's tick labels, in its pixels.</summary>
    private const double TickLabelSize = 12;

    private const float ScreenTitleSize = 16;
    private const float PrintTitleSize = 13;

    /// <summary>A picture takes four bytes a pixel while it is drawn.</summary>
    private const double MostPixels = 250e6;

    /// <summary>In ScottPlot's pixels. A smaller figure has no room for data between its labels.</summary>
    private const double LeastSide = 100;

    private readonly FigureDrawing _draw;
    private readonly Length _width;
    private readonly Length _height;
    private readonly double _layoutPixelsPerInch;

    public PrintedFigure(FigureDrawing draw, Length width, Length height, double textSizeInPoints)
    {
        if (!(textSizeInPoints is >= 1 and <= 1000))
        {
            throw new ArgumentOutOfRangeException(
                nameof(textSizeInPoints), textSizeInPoints, "The text size must be from 1 to 1000 points.");
        }

        _draw = draw;
        _width = width;
        _height = height;
        _layoutPixelsPerInch = TickLabelSize * PointsPerInch / textSizeInPoints;
        RequireRoom(width, nameof(width));
        RequireRoom(height, nameof(height));
    }

    private float LayoutWidth => (float)(_width.Inches * _layoutPixelsPerInch);

    private float LayoutHeight => (float)(_height.Inches * _layoutPixelsPerInch);

    /// <summary>Draws a plot into part of a canvas, and leaves the rest of the canvas as it is.</summary>
    public static void Draw(Plot plot, SKCanvas canvas, PixelRect area)
    {
        var (clears, scale) = (plot.RenderManager.ClearCanvasBeforeEachRender, plot.ScaleFactor);
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        plot.ScaleFactor = 1;

        // A hairline is one pixel wide at any resolution, and so would all but vanish in print.
        var hairlines = plot.Axes.GetAxes().Select(axis => axis.FrameLineStyle).Where(line => line.Hairline).ToList();
        hairlines.ForEach(line => line.Hairline = false);

        // ScottPlot's large bold titles suit a screen, and are too long for a figure one column wide. A size that the user set stays.
        var titles = plot.Axes.GetAxes()
            .Select(axis => axis.Label)
            .Where(title => title is { FontSize: ScreenTitleSize, Bold: true })
            .ToList();
        titles.ForEach(title => (title.FontSize, title.Bold) = (PrintTitleSize, false));
        try
        {
            // The first drawing settles the axes. ScottPlot would otherwise draw twice, which a vector file keeps.
            using var nowhere = new SKNoDrawCanvas((int)area.Right + 1, (int)area.Bottom + 1);
            plot.Render(nowhere, area);
            plot.Render(canvas, area);
        }
        finally
        {
            hairlines.ForEach(line => line.Hairline = true);
            titles.ForEach(title => (title.FontSize, title.Bold) = (ScreenTitleSize, true));
            plot.RenderManager.ClearCanvasBeforeEachRender = clears;
            plot.ScaleFactor = scale;
        }
    }

    public void Save(string path, int dotsPerInch)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentOutOfRangeException.ThrowIfLessThan(dotsPerInch, 10);
        byte[] content = System.IO.Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".PNG" => ToPng(dotsPerInch),
            ".SVG" => ToSvg(),
            ".PDF" => ToPdf(),
            _ => throw new ArgumentException($"The name '{path}' must end in .png, .svg or .pdf.", nameof(path)),
        };
        File.WriteAllBytes(path, content);
    }

    /// <summary>Adds the chunk pHYs after the header. It holds the pixels per metre, from which other programs find the size.</summary>
    private static byte[] WithResolution(byte[] png, int dotsPerInch)
    {
        const int EndOfHeader = 33;
        byte[] pixelsPerMetre = BigEndian((uint)Math.Round(dotsPerInch / MetresPerInch));
        byte[] chunk = [.. "pHYs"u8, .. pixelsPerMetre, .. pixelsPerMetre, 1];
        uint dataLength = (uint)(chunk.Length - "pHYs".Length);
        return [.. png.AsSpan(0, EndOfHeader), .. BigEndian(dataLength), .. chunk, .. BigEndian(Crc32(chunk)), .. png.AsSpan(EndOfHeader)];
    }

    private static byte[] BigEndian(uint number)
    {
        byte[] bytes = new byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, number);
        return bytes;
    }

    /// <summary>The checksum of a PNG chunk (ISO 3309).</summary>
    private static uint Crc32(byte[] bytes)
    {
        const uint Polynomial = 0xEDB88320;
        uint crc = uint.MaxValue;
        foreach (byte b in bytes)
        {
            crc ^= b;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc & 1) == 0 ? crc >> 1 : (crc >> 1) ^ Polynomial;
            }
        }

        return ~crc;
    }

    private void RequireRoom(Length side, string parameterName)
    {
        double leastMillimetres = Length.FromInches(LeastSide / _layoutPixelsPerInch).Millimeters;
        if (!(side.Millimeters >= leastMillimetres && side.Meters <= 5))
        {
            throw new ArgumentOutOfRangeException(
                parameterName, side, $"With text of this size, a side must be from {Math.Ceiling(leastMillimetres)} mm to 5 m.");
        }
    }

    private void DrawScaled(SKCanvas canvas, double width, double height)
    {
        canvas.Scale((float)width / LayoutWidth, (float)height / LayoutHeight);
        _draw(canvas, LayoutWidth, LayoutHeight);
    }

    private byte[] ToPng(int dotsPerInch)
    {
        double width = Math.Round(_width.Inches * dotsPerInch);
        double height = Math.Round(_height.Inches * dotsPerInch);
        if (width * height is < 1 or > MostPixels)
        {
            throw new ArgumentOutOfRangeException(
                nameof(dotsPerInch), dotsPerInch, $"That gives {width} × {height} pixels. A picture may have up to 250 million.");
        }

        using var bitmap = new SKBitmap((int)width, (int)height);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear();
        DrawScaled(canvas, width, height);
        using var png = bitmap.Encode(SKEncodedImageFormat.Png, quality: 100);
        return WithResolution(png.ToArray(), dotsPerInch);
    }

    private byte[] ToSvg()
    {
        using var drawn = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(new SKRect(0, 0, LayoutWidth, LayoutHeight), drawn))
        {
            _draw(canvas, LayoutWidth, LayoutHeight);
        }

        drawn.Position = 0;
        var svg = XDocument.Load(drawn, LoadOptions.PreserveWhitespace);
        svg.Root!.SetAttributeValue("viewBox", FormattableString.Invariant($"0 0 {LayoutWidth} {LayoutHeight}"));
        svg.Root.SetAttributeValue("width", _width.Millimeters.ToString("0.###mm", CultureInfo.InvariantCulture));
        svg.Root.SetAttributeValue("height", _height.Millimeters.ToString("0.###mm", CultureInfo.InvariantCulture));

        using var sized = new MemoryStream();
        svg.Save(sized, SaveOptions.DisableFormatting);
        return sized.ToArray();
    }

    private byte[] ToPdf()
    {
        double width = _width.Inches * PointsPerInch;
        double height = _height.Inches * PointsPerInch;
        using var content = new MemoryStream();
        using (var document = SKDocument.CreatePdf(content))
        {
            DrawScaled(document.BeginPage((float)width, (float)height), width, height);
            document.Close();
        }

        return content.ToArray();
    }
}
