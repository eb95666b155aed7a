using ScottPlot;

namespace UncGen.Lab;

/// <summary>A legend or a box of results.</summary>
/// <param name="Size">Its size in pixels.</param>
/// <param name="Margin">Its distance from the frame.</param>
/// <param name="Places">Where it may stand, the best place first.</param>
/// <param name="MoveTo">Puts it in a place.</param>
internal sealed record PlotBox(PixelSize Size, PixelPadding Margin, Alignment[] Places, Action<Alignment> MoveTo);

/// <summary>Puts boxes where they hide no data, and extends the y axis as little as that takes.</summary>
internal static class BoxPlacement
{
    /// <summary>The space kept around a box, in pixels. It allows for markers, caps and the box's shadow.</summary>
    private const float Clearance = 7;

    /// <summary>Room is made in steps of this share of the height.</summary>
    private const double Step = 0.02;

    /// <summary>The data keep at least two fifths of the height.</summary>
    private const int MostSteps = 30;

    private static readonly Alignment[] Corners = [Alignment.UpperLeft, Alignment.UpperRight, Alignment.LowerRight, Alignment.LowerLeft];

    /// <summary>A box that is still in its default corner may go to any. One that has been put elsewhere stays there.</summary>
    public static Alignment[] PlacesFor(Alignment current, Alignment defaultCorner) =>
        current == defaultCorner ? [current, .. Corners.Where(corner => corner != current)] : [current];

    public static void Arrange(Plot plot, PixelRect area, IReadOnlyList<PlotBox> boxes, bool mayExtendAxis)
    {
        if (boxes.Count == 0)
        {
            return;
        }

        var outline = new DataOutline(plot, area);
        var choices = boxes.Select(box => Array.ConvertAll(box.Places, place => SpotFor(box, place, area, outline))).ToList();
        var rooms = mayExtendAxis ? RoomsFromSmallToLarge() : [];

        // If no room is enough, the axis stays as it is, and each box goes where it hides least.
        var room = rooms.FirstOrDefault(tried => Choose(choices, area, tried).Overlap == 0);
        var spots = Choose(choices, area, room).Spots;
        for (int i = 0; i < boxes.Count; i++)
        {
            boxes[i].MoveTo(spots[i].Place);
        }

        AxisScale.MakeRoom(plot.Axes.Left, room.Below, room.Above);
    }

    /// <summary>Room below counts double, because it often takes the axis below zero, where the quantity has no meaning.</summary>
    private static IEnumerable<Room> RoomsFromSmallToLarge() =>
        from below in Enumerable.Range(0, MostSteps + 1)
        from above in Enumerable.Range(0, MostSteps + 1 - below)
        orderby 2 * below + above
        select new Room(below * Step, above * Step);

    private static Spot SpotFor(PlotBox box, Alignment place, PixelRect area, DataOutline outline)
    {
        var rect = new PixelRect(box.Size).AlignedInside(area.Contract(box.Margin), place);
        var (lowest, highest) = outline.Between(rect.Left - Clearance, rect.Right + Clearance);
        return new(place, rect, lowest, highest);
    }

    /// <summary>Gives each box in turn the first of its spots where it hides least.</summary>
    private static (List<Spot> Spots, double Overlap) Choose(List<Spot[]> choices, PixelRect area, Room room)
    {
        var taken = new List<Spot>();
        double total = 0;
        foreach (var spots in choices)
        {
            // To hide another box is worse than any overlap with the data.
            double Overlap(Spot spot) => spot.DepthInData(area, room) + area.Height * taken.Count(spot.Touches);

            var best = spots.OrderBy(Overlap).First();
            total += Overlap(best);
            taken.Add(best);
        }

        return (taken, total);
    }

    /// <summary>The shares of the height that are kept empty below and above the present range.</summary>
    private readonly record struct Room(double Below, double Above);

    /// <summary>A place for a box, with the lowest and highest data in its columns.</summary>
    private readonly record struct Spot(Alignment Place, PixelRect Rect, double Lowest, double Highest)
    {
        public bool Touches(Spot other) => Rect.ToSKRect().IntersectsWith(other.Rect.ToSKRect());

        /// <summary>By how many pixels the box fails to stand clear above or below those data.</summary>
        public double DepthInData(PixelRect area, Room room)
        {
            double PixelOf(double height) => area.Bottom - area.Height * (room.Below + height * (1 - room.Below - room.Above));

            double fromAbove = Rect.Bottom + Clearance - PixelOf(Highest);
            double fromBelow = PixelOf(Lowest) - (Rect.Top - Clearance);
            return Math.Max(Math.Min(fromAbove, fromBelow), 0);
        }
    }
}
