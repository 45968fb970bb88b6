using Brume.Input;
using Brume.Numerics;
using static System.FormattableString;

namespace Brume.Output;

/// <summary>Chooses the figures of a flow run's report.</summary>
internal sealed class FlowReport(
    RunRecord run,
    CsvTable history,
    OutputSettings settings,
    GasFindings gas,
    SizeDistribution? sizes,
    IReadOnlyDictionary<string, CsvTable> tables
) : RunReport(run, history)
{
    private static readonly Chart Vapour = new("Vapour penetration", "mm", "vapour_penetration_m", 1e3);
    private static readonly Chart Liquid = new("Liquid length", "mm", "liquid_length_m", 1e3);

    public override IReadOnlyDictionary<string, CsvTable> Tables { get; } =
        gas.Profile is null ? tables : new Dictionary<string, CsvTable>(tables) { [WidthAverage.Name] = gas.Profile };

    public override IReadOnlyList<Chart> Charts =>
        History.Has("parcels")
            ?
            [
                .. HasJet ? [Vapour, Liquid] : (Chart[])[],
                new("Sauter mean diameter", "µm", "sauter_diameter_m", 1e6),
                new(
                    History.Has("gas_temperature_K") ? "Liquid in the air" : "Particles in the liquid",
                    "mg",
                    "liquid_mass_kg",
                    1e6
                ),
                .. History["film_mass_kg"].Max() > 0 ? [new("On the walls", "mg", "film_mass_kg", 1e6)] : (Chart[])[],
                .. gas.Charts,
            ]
            : gas.Charts;

    private bool HasJet => Run.Results.Any(result => result.Key == Vapour.Column);

    protected override void AddFigures(HtmlPage page)
    {
        if (!settings.HasFigures)
            return;

        if (HasJet)
            AddPenetration(page);
        foreach (SlicePicture picture in gas.Pictures.OfType<SlicePicture>())
            page.AddFigure(
                gas.Iterations is null ? $"{picture.Caption}, at {When(Run.Time)}" : picture.Caption,
                Plots.Slice(picture)
            );
        if (sizes is not null)
            page.AddFigure($"Droplet sizes at {When(sizes.Time)}", Plots.Sizes(sizes));
        foreach (Figure figure in gas.Figures)
            page.AddFigure(figure.Caption, figure.Draw());
        foreach (Chart chart in Charts.Except([Vapour, Liquid]))
            AddChart(page, chart);
        if (gas.Profile is not null)
            WidthAverage.AddFigures(page, gas.Profile, When(Run.Time));
        InstrumentFigures.Add(page, settings, tables, Time);
    }

    private void AddPenetration(HtmlPage page) =>
        page.AddFigure(
            "Penetration",
            Plots.Lines(
                Time.Axis,
                "Distance from the nozzle, mm",
                wide: true,
                [
                    Trace(Vapour, Time),
                    .. Measured("Vapour, measured", settings.MeasuredVapourPenetration, 0),
                    Trace(Liquid, Time) with
                    {
                        Colour = 1,
                    },
                    .. Measured("Liquid, measured", settings.MeasuredLiquidLength, 1),
                ]
            )
        );

    private string When(double seconds) =>
        Invariant($"{RoundNumber.ToDigits(Time.PerSecond * seconds, 4)} {Time.Name}");

    private Curve[] Measured(string title, TimeTable? table, int colour) =>
        table is null
            ? []
            :
            [
                new(
                    title,
                    table
                        .Times.Zip(table.Values)
                        .Where(point => point.First <= Run.Time * 1.001)
                        .Select(point => (Time.PerSecond * point.First, 1e3 * point.Second)),
                    colour,
                    IsMeasured: true
                ),
            ];
}
