using Brume.Flow.ArtificialCompressibility;

namespace Brume.Output;

/// <summary>The table and the figures of how an incompressible flow converged.</summary>
internal static class ResidualHistory
{
    public const string Header = "time_s,cycles,volume,momentum,species,change";

    private const int MostPoints = 1000;

    public static void Write(List<ResidualRow> log, string path) =>
        CsvTable.WriteAll(
            path,
            Header.Split(','),
            log.Select(row =>
                (object[])
                    [
                        row.Time,
                        row.Cycles,
                        row.Residuals.Volume,
                        row.Residuals.Momentum,
                        row.Residuals.Species,
                        row.Residuals.Change,
                    ]
            )
        );

    public static Figure[] Figures(List<ResidualRow> log, IncompressibleSetup setup)
    {
        ResidualRow[] rows = [.. log.Where((_, index) => (log.Count - 1 - index) % (log.Count / MostPoints + 1) == 0)];
        TimeUnit unit = TimeUnit.For(setup.EndTime);
        Curve Trace(string title, int colour, Func<ResidualRow, double> value) =>
            new(
                title,
                rows.Select(row => (setup.IsSteady ? row.Cycles : unit.PerSecond * row.Time, value(row))),
                colour
            );
        Curve[] curves =
        [
            Trace("Volume", 0, row => row.Residuals.Volume),
            Trace("Momentum", 1, row => row.Residuals.Momentum),
            .. setup.Unknowns.Count > setup.Unknowns.Density
                ? [Trace("Density and species", 2, row => row.Residuals.Species)]
                : (Curve[])[],
            Trace("Largest change", 3, row => row.Residuals.Change),
        ];
        return setup.IsSteady
            ? [new("Residuals", () => Plots.Logarithmic("Cycle", "", bothAxes: false, curves))]
            :
            [
                new("Residuals at the end of each step", () =>
                    Plots.Logarithmic(unit.Axis, "", bothAxes: false, curves)
                ),
                new("Cycles in each step", () =>
                    Plots.Lines(unit.Axis, "", wide: false, Trace("Cycles", 0, row => row.Cycles))
                ),
            ];
    }
}
