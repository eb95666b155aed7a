namespace UncGen.Formulas;

/// <summary>Sets the pieces of a formula on as many lines as the page needs.</summary>
internal static class LatexLines
{
    /// <summary>The text of LaTeX's article class is 32.5 em wide at 12 pt, and wider at the smaller sizes.</summary>
    private const double PageWidth = 32;

    /// <summary>An equals sign, and the indent of the lines after the first.</summary>
    private const double Margin = 2.4;

    /// <summary>With less room than this, a formula would fall into single symbols.</summary>
    public const double LeastWidth = 12;

    /// <summary>A root sign cannot break between pages, so a sum of more lines is written in brackets to the power ½.</summary>
    private const int MostLinesUnderRoot = 10;

    /// <summary>The room on the right of an equation with this left side.</summary>
    public static double RoomAfter(double leftWidth) => Math.Max(LeastWidth, PageWidth - Margin - leftWidth);

    public static List<Tex> Fill(IEnumerable<Tex> pieces, double width)
    {
        List<Tex> lines = [];
        foreach (var piece in pieces)
        {
            if (lines.Count > 0 && lines[lines.Count - 1].Width + piece.Width <= width)
            {
                lines[lines.Count - 1] += piece;
            }
            else
            {
                lines.Add(piece);
            }
        }

        return lines;
    }

    /// <summary>One line as it is, or several as a block.</summary>
    /// <param name="lines">At least one.</param>
    /// <param name="position">Which line is level with what stands beside the block: t for the first, c for the middle.</param>
    public static Tex Block(List<Tex> lines, char position)
    {
        if (lines is [var only])
        {
            return only;
        }

        string rows = string.Join(" \\\\\n", lines.Select(line => "  & " + line.Code));
        return new($"\\begin{{aligned}}[{position}]\n{rows}\n\\end{{aligned}}", lines.Max(line => line.Width));
    }

    /// <summary>The square root of a sum, on several lines under one root sign where it is too wide for one.</summary>
    public static List<Tex> RootOfSum(IEnumerable<List<Tex>> terms, double width)
    {
        var pieces = terms.SelectMany((term, index) => LatexFormula.Between(index == 0 ? Tex.Empty : Tex.Plus, term, Tex.Empty)).ToList();
        if (pieces.Count == 0)
        {
            return [new("0", 0.5)];
        }

        var lines = Fill(pieces, width - Tex.Empty.Root().Width);
        return lines.Count <= MostLinesUnderRoot
            ? [Block(lines, 'c').Root()]
            : Fill(LatexFormula.Between(new(@"\biggl[", 0.6), pieces, new(@"\biggr]^{1/2}", 1.8)), width);
    }
}
