using System.IO;
using UncGen;
using UncGen.Lab;

namespace Portable
{
    /// <summary>The part of the analysis that needs UncGen.Lab.</summary>
    public static class LabWork
    {
        public static void Run(TextWriter output, string folder)
        {
            string messy = Path.Combine(folder, "messy.csv");
            File.WriteAllText(messy, "Pendulum\nL (cm);σ L (mm);T (s)\n40,0;2;1,27 ± 0,01\n60,0;2;1,55 ± 0,01\n80,0;2;1,80 ± 0,02\n");
            var table = LabTable.Read(messy, new LabTableOptions { Separator = ';', DecimalMark = ',' });
            Column<Distance> lengths = table.Column<Distance>("L");
            Column<Time> periods = table.Column<Time>("T");
            var g = Analysis.G(lengths, periods);

            string written = Path.Combine(folder, "written.csv");
            LabTable.Write(written, ("L", lengths), ("g", g));
            bool readsBack = LabTable.Read(written).Column<Gravity>("g")[2] == g[2];
            output.Write($"table: {g}; {readsBack}\n");

            foreach (string format in new[] { "xlsx", "xls", "ods" })
            {
                var sheet = LabTable.Read(Path.Combine(folder, "..", "bench." + format), new LabTableOptions { Sheet = "Run 1" });
                output.Write($"{format}: {sheet.Column<Distance>("L")[0]}; {sheet.Column<Time>("T")[0]}\n");
            }

            string figure = Path.Combine(folder, "figure.png");
            var side = UnitsNet.Length.FromMillimeters(85);
            new FitFigure(LeastSquares.Line(lengths, periods)).SaveForPrint(figure, side, side, dotsPerInch: 100);
            output.Write($"figure: {new FileInfo(figure).Length > 1000}\n");

            var plot = new ScottPlot.Plot();
            plot.AddMeasurements(lengths, periods);
            plot.AddFit(LeastSquares.Line(lengths, periods));
            output.Write($"plot: {plot.Axes.Left.Label.Text}; {plot.GetSvgXml(400, 300).Contains("<svg")}\n");
        }
    }
}
