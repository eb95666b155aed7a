using System.Text;
using static UncGen.Lab.LabTableException;

namespace UncGen.Lab;

/// <summary>Finds and reads a column's σ: in its cells, in its heading, or in a companion column.</summary>
/// <param name="table">The table.</param>
/// <param name="values">The values. They must still be in the file's units, because a relative σ is computed from them.</param>
internal sealed class SigmaReader(IndexedTable table, ValueColumn values)
{
    private readonly TableData _data = table.Data;
    private readonly ColumnIndex _index = table.Index;

    /// <summary>The σ of each row, in the target unit.</summary>
    public double[] Read(string? uncertaintyColumn, string? uncertaintyUnit)
    {
        if (uncertaintyColumn is not null)
        {
            return FromNamedColumn(_index.Find(uncertaintyColumn), uncertaintyUnit);
        }

        var companions = Companions();
        bool hasOwnSigma = values.SigmasInCells is not null || values.Heading.Uncertainty is not null;
        if (companions.Count > 1 || (companions.Count == 1 && hasOwnSigma))
        {
            throw SeveralSigmasError(companions, hasOwnSigma);
        }

        if (companions.Count == 1)
        {
            return FromCompanion(companions[0], uncertaintyUnit);
        }

        if (values.SigmasInCells is not null)
        {
            return FromCells(values.SigmasInCells);
        }

        if (values.Heading.Uncertainty is not null)
        {
            return FromHeading(values.Heading.Uncertainty);
        }

        throw NoSigmaError();
    }

    /// <summary>Throws if the file has a σ for the column, so that one from the caller does not replace it in silence.</summary>
    public void RequireNone()
    {
        if (PlaceOfSigma() is { } place)
        {
            throw _data.ColumnError(values.Column, $"the file gives its σ in {place}, and a Sigma was passed as well. "
                + "Leave the Sigma out, add it to the file's with Column(…).AddUncertainty(sigma), "
                + "or use it alone with ExactColumn(…).AddUncertainty(sigma).");
        }
    }

    /// <summary>Where the file gives σ, in words for a message. Null if it gives none.</summary>
    private string? PlaceOfSigma()
    {
        int[] sigmaColumns = [.. Companions().Where(CountsAsSigma).Select(companion => companion.Column)];
        if (values.SigmasInCells is not null)
        {
            return "its cells";
        }

        if (values.Heading.Uncertainty is not null)
        {
            return "its heading";
        }

        return sigmaColumns.Length > 0 ? _index.List(sigmaColumns) : null;
    }

    /// <summary>A column such as <c>dt</c>, which may be a quantity of its own, counts only if it can be read as σ.</summary>
    private bool CountsAsSigma(SigmaCompanion companion)
    {
        if (companion.Name.Kind != SigmaNameKind.MayBeQuantity)
        {
            return true;
        }

        try
        {
            FromCompanion(companion, unitArgument: null);
            return true;
        }
        catch (LabTableException)
        {
            return false;
        }
    }

    private List<SigmaCompanion> Companions() => table.Companions.SigmasOf(values.Column).FindAll(IsPlausible);

    /// <summary>
    /// An empty column is not a σ. Nor is a <c>dV</c> in millilitres beside a <c>V</c> in volts, or beside cells that have their own σ.
    /// </summary>
    private bool IsPlausible(SigmaCompanion companion)
    {
        if (_data.LengthOf(companion.Column) == 0 && values.Numbers.Length > 0)
        {
            return false;
        }

        if (companion.Name.Kind != SigmaNameKind.MayBeQuantity)
        {
            return true;
        }

        if (values.SigmasInCells is not null)
        {
            return false;
        }

        var unit = new SigmaColumnReader(table, values, companion.Column).ResolveUnit(unitArgument: null).Unit;
        return unit is null || unit.Dimension == values.Target.Dimension || unit.Dimension.IsPureNumber;
    }

    private double[] FromNamedColumn(int column, string? unitArgument)
    {
        if (column == values.Column)
        {
            throw _data.ColumnError(column, "it cannot be its own σ. Pass another column as uncertaintyColumn:.");
        }

        if (values.SigmasInCells is not null)
        {
            throw _data.ColumnError(values.Column, "its cells already have a σ. Leave out uncertaintyColumn:.");
        }

        // The caller has said that it is a σ, but its name may still say that it is a relative one.
        var heading = _data.Headings[column];
        var interpretations = SigmaName.Interpretations(heading.Name).Concat(SigmaName.Interpretations(heading.Quantity));
        var relativeName = interpretations.FirstOrDefault(name => name.IsRelative);
        return new SigmaColumnReader(table, values, column).Read(relativeName, unitArgument);
    }

    private double[] FromCompanion(SigmaCompanion companion, string? unitArgument)
    {
        var (column, name) = companion;
        string valueName = Quote(values.Heading.Name);
        string howToConfirm = $"If it is, pass uncertaintyColumn: \"{_index.Names[column]}\"";
        if (name.Kind == SigmaNameKind.NotStandard)
        {
            throw _data.ColumnError(column, "its name suggests an expanded, one-sided or partial uncertainty, "
                + $"so it may not be the σ of {valueName}. {howToConfirm}.");
        }

        double[] sigmas = new SigmaColumnReader(table, values, column).Read(name, unitArgument);
        bool mayBeSteps = name is { Kind: SigmaNameKind.MayBeQuantity, ValueName.Length: > 0 };
        if (mayBeSteps && StepDetector.AreChangesIn(values, sigmas))
        {
            throw _data.ColumnError(column, $"its numbers are the changes in {valueName}, so it may not be a σ. "
                + $"{howToConfirm}; if not, pass a Sigma or call ExactColumn.");
        }

        return sigmas;
    }

    /// <summary>Converts the σ from the values' own cells, in place.</summary>
    private double[] FromCells(double[] sigmas)
    {
        var converter = new SigmaConverter(values);
        for (int row = 0; row < sigmas.Length; row++)
        {
            sigmas[row] = converter.Convert(sigmas[row], sigmaUnit: null, row);

            // A unit that does not fit is reported later, when the values are converted.
            bool unitFits = converter.Problem is null;
            if (unitFits && !double.IsFinite(sigmas[row]) && double.IsFinite(values.Numbers[row]))
            {
                throw SigmaColumnReader.NoSigmaError(_data, values, values.Column, row);
            }
        }

        return sigmas;
    }

    private double[] FromHeading(string text)
    {
        var format = new NumberFormat(text.Contains(',') ? ',' : '.');
        var sigma = new CellParser(format, columnUnit: null).Parse(text);
        var converter = new SigmaConverter(values);
        double[] sigmas = new double[values.Numbers.Length];
        for (int row = 0; row < sigmas.Length; row++)
        {
            sigmas[row] = converter.Convert(sigma.Number, sigma.Unit, row);
        }

        if ((sigma.Problem ?? converter.Problem) is { } problem)
        {
            throw _data.ColumnError(values.Column, $"the σ in its heading, {Quote(text)}, is of no use: {problem} "
                + "Correct it, or call ExactColumn(…).AddUncertainty(sigma).");
        }

        // A relative σ overflows on a large enough value.
        for (int row = 0; row < sigmas.Length; row++)
        {
            if (!double.IsFinite(sigmas[row]) && double.IsFinite(values.Numbers[row]))
            {
                throw SigmaColumnReader.NoSigmaError(_data, values, values.Column, row);
            }
        }

        return sigmas;
    }

    private LabTableException SeveralSigmasError(List<SigmaCompanion> companions, bool hasOwnSigma)
    {
        string columns = _index.List(companions.Select(companion => companion.Column));
        string places = hasOwnSigma ? $"the column itself or in {columns}" : $"any of {columns}";
        string advice = values.SigmasInCells is null ? "Choose with uncertaintyColumn:." : "Remove or rename that column.";
        return _data.ColumnError(values.Column, $"its σ may be in {places}. {advice}");
    }

    private LabTableException NoSigmaError()
    {
        // Read in the wrong encoding, a name such as ΔL is not recognised.
        bool mayBeGarbled = _index.Names.Any(name => !name.All(char.IsAscii));
        string ending = mayBeGarbled ? "; if a name is garbled, set LabTableOptions.Encoding." : ".";
        string example = Quote(values.Heading.Quantity + "_err");
        int[] unpaired = table.Companions.UnpairedSigmasFor(values.Column);
        string hint = unpaired.Length == 0
            ? ""
            : $"{_index.List(unpaired)} may hold it: if so, pass uncertaintyColumn: \"{_index.Names[unpaired[0]]}\". ";
        return _data.ColumnError(values.Column, $"it has no σ: no ± in its cells, and no column such as {example} with numbers in it. "
            + hint
            + "Name the column with uncertaintyColumn:, pass a Sigma, or call ExactColumn or Readings. "
            + $"The header has {_index.ListAll()}{ending}");
    }
}
