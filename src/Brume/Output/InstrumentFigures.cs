using Brume.Sprays;

namespace Brume.Output;

/// <summary>The report's figures of planes, lines and probes.</summary>
internal static class InstrumentFigures
{
    public static void Add(
        HtmlPage page,
        OutputSettings settings,
        IReadOnlyDictionary<string, CsvTable> tables,
        TimeUnit time
    )
    {
        foreach (PlaneSpec plane in settings.Planes)
        {
            CsvTable table = tables[$"planes/{plane.Name}"];
            var across = new Source(page, table, "Radius, mm", [.. table.Abscissa.Select(radius => 1e3 * radius)]);
            across.Plot(
                $"Sizes at '{plane.Name}'",
                "µm",
                1e6,
                ("D10", "mean_diameter_m"),
                ("D32", "sauter_diameter_m"),
                ("Dv50", "volume_median_diameter_m")
            );
            across.Plot(
                $"Droplet velocity at '{plane.Name}'",
                "m/s",
                1,
                ("By number", "velocity_m_per_s"),
                ("By mass", "mass_weighted_velocity_m_per_s")
            );
            across.Plot($"Mass flux at '{plane.Name}'", "kg/(m² s)", 1, ("", "mass_flux_kg_per_m2_s"));
        }

        foreach (SampleLine line in settings.Lines)
            new Source(
                page,
                tables[$"lines/{line.Name}"],
                "Distance, mm",
                [.. line.Points.Select(point => 1e3 * (point - line.Points[0]).Length)]
            ).PlotGas($"along '{line.Name}'");
        foreach (Probe probe in settings.Probes)
        {
            if (tables.GetValueOrDefault($"probes/{probe.Name}") is CsvTable table)
                new Source(
                    page,
                    table,
                    time.Axis,
                    [.. table.Abscissa.Select(seconds => time.PerSecond * seconds)]
                ).PlotGas($"at '{probe.Name}'");
        }
    }

    private sealed record Source(HtmlPage Page, CsvTable Table, string Axis, double[] Places)
    {
        public void Plot(string caption, string unit, double scale, params (string Title, string Column)[] columns) =>
            Page.AddFigure(
                caption,
                Plots.Lines(
                    Axis,
                    unit,
                    wide: false,
                    [
                        .. columns.Select(
                            (one, colour) =>
                                new Curve(
                                    one.Title,
                                    Places.Zip(Table[one.Column].Select(value => scale * value)),
                                    colour
                                )
                        ),
                    ]
                )
            );

        /// <summary>The means, where there are some.</summary>
        public void PlotGas(string where)
        {
            (string mean, string note) = Table.Has("mean_u_m_per_s") ? ("mean_", ", mean over time") : ("", "");
            Plot($"Velocity {where}{note}", "m/s", 1, [.. "uvw".Select(axis => ($"{axis}", $"{mean}{axis}_m_per_s"))]);
            const string Fraction = "mass_fraction_";
            (string, string)[] fractions =
            [
                .. Table
                    .Columns.Where(name => name.StartsWith(mean + Fraction, StringComparison.Ordinal))
                    .Select(name => (name[(mean + Fraction).Length..], name)),
            ];
            if (Table.Has("temperature_K"))
                Plot($"Temperature {where}{note}", "K", 1, ("T", $"{mean}temperature_K"));
            else if (fractions.Length > 0)
                Plot($"Mass fractions {where}{note}", "", 1, fractions);
        }
    }
}
