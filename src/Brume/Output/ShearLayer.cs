using Brume.Flow.ArtificialCompressibility;
using Brume.Meshes;

namespace Brume.Output;

/// <summary>Measures a layer between two streams along x, which lie above each other in a box that is periodic along them.</summary>
/// <remarks>Equation: the momentum thickness θ = ∫ (U₂ − ū)(ū − U₁) dy/(U₂ − U₁)², with ū the mean of u at each y.</remarks>
internal sealed class ShearLayer
{
    private const string Thickness = "layer_thickness_m";
    private const string Disturbance = "cross_velocity_m_per_s";
    private const string Vortex = "vortex_position_m";

    /// <summary>A disturbance below this share of U₂ − U₁ grows as linear theory has it.</summary>
    private const double Small = 0.005;

    private readonly Mesh mesh;
    private readonly int[][] rows;
    private readonly double lower;
    private readonly double upper;

    private ShearLayer(IncompressibleSetup setup)
    {
        mesh = setup.Mesh;
        rows = [.. Enumerable.Range(0, mesh.CellCount).GroupBy(cell => mesh.Y[cell]).Select(row => row.ToArray())];
        (lower, upper) = (
            Mean(rows[0], cell => setup.Initial[cell].Velocity.X),
            Mean(rows[^1], cell => setup.Initial[cell].Velocity.X)
        );
    }

    public static Chart[] Charts { get; } =
    [
        new("Momentum thickness of the layer", "mm", Thickness, 1e3),
        new("Velocity across the layer, root mean square", "m/s", Disturbance),
        new("Lowest pressure, from y = 0", "mm", Vortex, 1e3),
    ];

    /// <summary>Null unless the flow starts as such a layer.</summary>
    public static ShearLayer? Find(IncompressibleSetup setup) =>
        !setup.IsSteady
        && setup.Mesh is { IsRectilinear: true, Space.IsAxisymmetric: false }
        && setup.Faces.Periodic.Joins(0)
        && new ShearLayer(setup) is { } layer
        && Math.Abs(layer.upper - layer.lower) > 0.1 * setup.Scales.Speed
            ? layer
            : null;

    public (string, double)[] Columns(FluidFields fields)
    {
        (double thickness, double squares, double width) = (0, 0, (mesh.Highest - mesh.Lowest).Y / mesh.TotalVolume);
        foreach (int[] row in rows)
        {
            (double speed, double volume) = (
                Mean(row, cell => fields.VelocityAt(cell).X),
                row.Sum(cell => mesh.Volumes[cell])
            );
            thickness += (upper - speed) * (speed - lower) * volume * width;
            squares += volume * Mean(row, cell => Math.Pow(fields.VelocityAt(cell).Y, 2));
        }

        // The lowest point of the parabola through the least pressures of three rows.
        double[] least = Array.ConvertAll(rows, row => row.Min(cell => fields[0][cell]));
        int low = Array.IndexOf(least, least.Min());
        double vortex =
            low == 0 || low == rows.Length - 1
                ? double.NaN
                : mesh.Y[rows[low][0]]
                    + (mesh.Y[rows[low + 1][0]] - mesh.Y[rows[low - 1][0]])
                        * (least[low - 1] - least[low + 1])
                        / (4 * (least[low - 1] + least[low + 1] - 2 * least[low]));
        return
        [
            (Thickness, thickness / Math.Pow(upper - lower, 2)),
            (Disturbance, Math.Sqrt(squares / mesh.TotalVolume)),
            (Vortex, vortex),
        ];
    }

    public Result[] Results(CsvTable history)
    {
        // The later half of the small disturbances, by when the fastest wave has outgrown the others.
        (double Time, double Size)[] linear =
        [
            .. history["time_s"]
                .Zip(history[Disturbance])
                .TakeWhile(row => row.Second < Small * Math.Abs(upper - lower))
                .Where(row => row.Second > 0),
        ];
        linear = linear[(linear.Length / 2)..];
        return
        [
            new(Thickness, history[Thickness][^1], "Momentum thickness", "mm", 1e3),
            new(Vortex, history[Vortex][^1], "Vortex, from y = 0", "mm", 1e3),
            new(
                "growth_rate_per_s",
                linear.Length < 3
                    ? double.NaN
                    : MathNet
                        .Numerics.Fit.Line(
                            [.. linear.Select(row => row.Time)],
                            [.. linear.Select(row => Math.Log(row.Size))]
                        )
                        .B,
                "Linear growth rate",
                "1/s"
            ),
        ];
    }

    private double Mean(int[] row, Func<int, double> value) =>
        row.Sum(cell => mesh.Volumes[cell] * value(cell)) / row.Sum(cell => mesh.Volumes[cell]);
}
