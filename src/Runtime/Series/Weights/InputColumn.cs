namespace UncGen;

/// <summary>
/// The inputs that play one role in the rows of a list. In reading − blank, the readings are one such column and the blanks another.
/// </summary>
internal sealed class InputColumn
{
    /// <summary>One for each row of the list. It is the default for a row that has no input in this role.</summary>
    private readonly OwnInput[] _byRow;

    private InputColumn(SigmaForm form, int rows)
    {
        Form = form;
        _byRow = new OwnInput[rows];
    }

    public SigmaForm Form { get; }

    /// <summary>The rows that have an input in this role, rising.</summary>
    public int[] Rows => [.. Enumerable.Range(0, _byRow.Length).Where(Has)];

    public ref readonly OwnInput this[int row] => ref _byRow[row];

    /// <summary>Sorts a list's inputs by the form of their σ, by whether they raise or lower the row, and then by their order.</summary>
    public static List<InputColumn> Of(IEnumerable<OwnInput> inputs, int rows)
    {
        var columns = new List<(bool Raises, InputColumn Column)>();
        foreach (var input in inputs)
        {
            bool raises = input.Sensitivity > 0;
            int index = 0;
            while (index < columns.Count && !(columns[index].Raises == raises && columns[index].Column.HasRoomFor(input)))
            {
                index++;
            }

            if (index == columns.Count)
            {
                columns.Add((raises, new InputColumn(input.Form, rows)));
            }

            columns[index].Column._byRow[input.Row] = input;
        }

        return columns.ConvertAll(entry => entry.Column);
    }

    public bool Has(int row) => _byRow[row].Sensitivity != 0;

    /// <inheritdoc cref="OwnInput.Part"/>
    public double PartOf(int row) => _byRow[row].Part;

    /// <summary>
    /// A count of zero has no σ, and outside a column nothing marks it as a count. This adds one to each row that has no σ of its own,
    /// and has the very value that a count of zero gives by the other rows' scale and background.
    /// </summary>
    public void AddZeroCounts(Series series, ReadOnlySpan<double> ownSigmas)
    {
        if (Form != SigmaForm.Counting || !ownSigmas.Contains(0))
        {
            return;
        }

        int[] rows = Rows;
        double[] sensitivities = Array.ConvertAll(rows, row => _byRow[row].Sensitivity);
        double[] backgrounds = Array.ConvertAll(rows, row => series.Values[row] - PartOf(row));
        double rounding = StraightLine.RoundingOf(series.Values);
        if (!StraightLine.IsConstant(sensitivities) || !StraightLine.IsConstant(backgrounds, rounding))
        {
            return;
        }

        for (int row = 0; row < _byRow.Length; row++)
        {
            if (ownSigmas[row] == 0 && !Has(row) && Math.Abs(series.Values[row] - backgrounds[0]) <= rounding)
            {
                _byRow[row] = OwnInput.ZeroCount(row, sensitivities[0]);
            }
        }
    }

    private bool HasRoomFor(in OwnInput input) => Form == input.Form && !Has(input.Row);
}
