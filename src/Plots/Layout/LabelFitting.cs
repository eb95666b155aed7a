using ScottPlot;
using ScottPlot.AxisPanels;
using ScottPlot.Plottables;

namespace UncGen.Lab;

/// <summary>Keeps the labels of one drawing of a plot apart and inside the figure.</summary>
internal sealed class LabelFitting(Plot plot, PixelRect figure, Paint paint, TemporaryStyle style)
{
    /// <summary>The least space between two labels, or between a label and an edge, in pixels.</summary>
    private const float Gap = 6;

    /// <summary>The share of the figure's width or height beyond which names that stand out from their axis are broken.</summary>
    private const float ShareForNames = 0.35f;

    private const int MostLinesSideBySide = 3;

    /// <summary>To be broken into lines, names may shrink to this share of their size.</summary>
    private const float LeastShareOfSize = 0.7f;

    /// <summary>The area that the labels, as they are, leave for the data.</summary>
    public PixelRect DataArea() => plot.Layout.LayoutEngine.GetLayout(figure, plot, paint).DataRect;

    /// <summary>Breaks the names on an axis into lines. If that is not enough, it turns them or makes them smaller.</summary>
    public void FitNames(IAxis axis)
    {
        if (axis.TickGenerator is not CategoryTicks ticks || axis.TickLabelStyle.Rotation != 0)
        {
            return;
        }

        var area = DataArea();
        var font = axis.TickLabelStyle;
        float spacing = (float)((axis.IsVertical() ? area.Height : area.Width) / axis.GetRange().Length);
        if (axis.IsVertical())
        {
            FitStacked(ticks, font, spacing, ShareForNames * figure.Width);
            return;
        }

        var sideBySide = Wrap(ticks, font, spacing - Gap);
        if (sideBySide.Values.All(label => Size(label, font).Width <= spacing - Gap && LinesIn(label) <= MostLinesSideBySide))
        {
            style.Change(ticks.Wrapped, sideBySide, labels => ticks.Wrapped = labels);
            return;
        }

        FitStacked(ticks, font, spacing, ShareForNames * figure.Height);
        TurnUpright(axis);
    }

    /// <summary>Makes the labels at the ends of a budget's bars fit their rows, and extends the x axis to hold them.</summary>
    public void FitBarLabels(bool mayExtendAxis)
    {
        if (plot.Axes.Left.TickGenerator is not CategoryTicks)
        {
            return;
        }

        var area = DataArea();
        double room = 0;
        foreach (var bars in plot.GetPlottables<BarPlot>())
        {
            ShrinkToHeight(bars.ValueLabelStyle, (float)(area.Height / plot.Axes.Left.GetRange().Length));
            foreach (var bar in bars.Bars)
            {
                double end = AxisScale.FractionOf(plot.Axes.Bottom, bar.Value);
                double latestEnd = 1 - (bar.LabelOffset + Size(bar.Label, bars.ValueLabelStyle).Width + Gap) / area.Width;
                if (latestEnd > 0 && end > latestEnd)
                {
                    room = Math.Max(room, 1 - latestEnd / end);
                }
            }
        }

        AxisScale.MakeRoom(plot.Axes.Bottom, before: 0, after: mayExtendAxis ? room : 0);
    }

    /// <summary>Widens the right margin where the last label of the x axis would reach beyond the figure.</summary>
    public void FitLastTick()
    {
        var axis = plot.Axes.Bottom;
        if (plot.Axes.GetAxes(Edge.Right).FirstOrDefault() is not AxisBase right || axis.TickLabelStyle.Rotation != 0)
        {
            return;
        }

        var area = DataArea();
        axis.RegenerateTicks(area.Width, paint);
        float overhang = axis.TickGenerator.Ticks
            .Select(tick => axis.GetPixel(tick.Position, area) + Size(tick.Label, axis.TickLabelStyle).Width / 2 - figure.Right)
            .Append(float.NegativeInfinity)
            .Max();
        if (overhang > -Gap / 2)
        {
            style.Change(right.MinimumSize, figure.Right - area.Right + overhang + Gap, size => right.MinimumSize = size);
        }
    }

    /// <summary>Makes the text of a legend or a box of results smaller where the frame would cut off its end.</summary>
    public void FitBoxes()
    {
        float width = DataArea().Width;
        foreach (var box in plot.GetPlottables<ResultsBox>())
        {
            float share = (width - 2 * box.OffsetX) / Size(box.Text, box.LabelStyle).Width;
            if (share is > 0 and < 1)
            {
                style.Change(box.LabelFontSize, share * box.LabelFontSize, size => box.LabelFontSize = size);
            }
        }

        // ScottPlot writes the legend's size into items that the user made, where it could not be taken back.
        var legend = plot.Legend;
        if (legend.IsVisible && legend.ManualItems.Count == 0 && legend.GetItems() is { Length: > 0 } items)
        {
            float forText = width - legend.Margin.Horizontal - legend.Padding.Horizontal - legend.SymbolWidth - legend.SymbolPadding;
            float share = (forText - Gap) / items.Max(item => Size(item.LabelText, item.LabelStyle).Width);
            if (share is > 0 and < 1)
            {
                style.Change(legend.FontSize, share * items[0].LabelFontSize, size => legend.FontSize = size);
            }
        }
    }

    private static int LinesIn(string label) => label.Split('\n').Length;

    /// <summary>Fits names that stand out from their axis. A long one gets as many lines as there is room for.</summary>
    private void FitStacked(CategoryTicks ticks, LabelStyle font, float spacing, float width)
    {
        float leastSize = LeastShareOfSize * font.FontSize;
        ShrinkToHeight(font, spacing);
        bool Overprint(Dictionary<string, string> tried) =>
            tried.Values.Any(label => LinesIn(label) > 1 && Size(label, font).Height > spacing);

        float widest = ticks.Names.Max(name => Size(name, font).Width);
        var labels = Wrap(ticks, font, width);
        while (width < widest && Overprint(labels))
        {
            // Smaller text helps only if it makes room for a second line.
            float lineHeight = Size("0", font).Height;
            float sizeForTwoLines = font.FontSize * (spacing - 1) / (2 * lineHeight);
            if (2 * lineHeight > spacing && sizeForTwoLines >= leastSize)
            {
                style.Change(font.FontSize, sizeForTwoLines, size => font.FontSize = size);
            }
            else
            {
                width += Gap;
            }

            labels = Wrap(ticks, font, width);
        }

        style.Change(ticks.Wrapped, labels, wrapped => ticks.Wrapped = wrapped);
    }

    private void TurnUpright(IAxis axis)
    {
        // ScottPlot measures the axis as if its labels were not turned.
        var font = axis.TickLabelStyle;
        var sizes = axis.TickGenerator.Ticks.Select(tick => Size(tick.Label, font)).DefaultIfEmpty().ToList();
        float needed = axis.Measure(paint) - sizes.Max(size => size.Height) + sizes.Max(size => size.Width) + Gap;
        style.Change(axis.MinimumSize, Math.Max(axis.MinimumSize, needed), size => axis.MinimumSize = size);
        style.Change(font.Rotation, -90, rotation => font.Rotation = rotation);
        style.Change(font.Alignment, Alignment.MiddleRight, alignment => font.Alignment = alignment);
    }

    private void ShrinkToHeight(LabelStyle font, float height)
    {
        float lineHeight = Size("0", font).Height;
        if (lineHeight > height && height > 0)
        {
            style.Change(font.FontSize, font.FontSize * height / lineHeight, size => font.FontSize = size);
        }
    }

    private Dictionary<string, string> Wrap(CategoryTicks ticks, LabelStyle font, float width) =>
        ticks.Names.Distinct().ToDictionary(name => name, name => Wrap(name, font, width));

    /// <summary>Breaks a name at spaces into lines of at most this width. A longer word stays whole.</summary>
    private string Wrap(string name, LabelStyle font, float width) => name.Split(' ').Aggregate((text, word) =>
    {
        string lastLine = text.Substring(text.LastIndexOf('\n') + 1);
        return Size($"{lastLine} {word}", font).Width <= width ? $"{text} {word}" : $"{text}\n{word}";
    });

    private PixelSize Size(string text, LabelStyle font) => font.Measure(text, paint).Size;
}
