using Brume.Flow.ArtificialCompressibility;

namespace Brume.Tests.Flow.ArtificialCompressibility;

public class BenchmarkFlowTests : Incompressible
{
    private const string CoarseChannel = "mesh.cells={across: 24, along: 40, inlet: 8}";

    /// <summary>Ghia, Ghia and Shin (1982), computed.</summary>
    [Fact]
    public void The_cavity_at_Re_1000_is_within_two_percent_of_Ghia()
    {
        Results run = RunQuietly(
            Example("mixing/cavity"),
            "output.lines.across={from: [0, 0.5], to: [1, 0.5], points: 129}"
        );

        AssertNear(-0.38289, run.Column("u_m_per_s", "lines/centre.csv").Min(), 0.02);
        AssertNear(-0.5155, run.Column("v_m_per_s", "lines/across.csv").Min(), 0.02);
        AssertNear(0.37095, run.Column("v_m_per_s", "lines/across.csv").Max(), 0.02);
    }

    /// <summary>simpleFoam on the same mesh, computed. Ghia's extremes of v lie 2 to 3% below both.</summary>
    [Fact]
    public void The_cavity_at_Re_100_agrees_with_simpleFoam()
    {
        Results run = RunQuietly(
            Example("mixing/cavity"),
            "fluid.viscosity=0.01",
            "output.lines.across={from: [0, 0.5], to: [1, 0.5], points: 129}"
        );

        AssertNear(-0.21365, run.Column("u_m_per_s", "lines/centre.csv").Min(), 0.003);
        AssertNear(-0.25356, run.Column("v_m_per_s", "lines/across.csv").Min(), 0.003);
        AssertNear(0.17928, run.Column("v_m_per_s", "lines/across.csv").Max(), 0.003);
    }

    /// <summary>In an even stream the front is exactly at 2 erfc⁻¹(0.4) √(D x/U). In a parabolic one, see validation/broadening.py.</summary>
    [Theory]
    [InlineData("slip", "uniform", 0.5)]
    [InlineData("wall", "developed", 0.5116)]
    public void A_front_in_a_developed_stream_has_the_exponent_of_theory(string sides, string profile, double exponent)
    {
        Results run = RunQuietly(
            Write(
                Head
                    + $$$"""
                    mesh: {type: box, min: [0, -1], max: [40, 1], refine: {min: [0, -0.4], max: [1, 0.4], cell-size: 0.0125}, growth: [1.04, 1.1]}
                    fluid: {density: 1, viscosity: 0.02, diffusivity: 1e-3, species: {dye: {}, clear: {} } }
                    boundaries:
                      x-min: {type: inlet, peak-velocity: 1, profile: {{{profile}}}, mass-fractions: {dye: step(y), clear: step(-y)} }
                      x-max: outlet
                      y-min: {{{sides}}}
                      y-max: {{{sides}}}
                    front: {species: dye}
                    time: steady
                    """
            )
        );

        AssertNear(exponent, run.Result("front_exponent"), 0.005);
        if (sides == "slip")
            AssertNear(
                2 * 0.595116 * Math.Sqrt(1e-3 * run.Column("distance_m", "front.csv")[80]),
                run.Column("front_m", "front.csv")[80],
                0.005
            );
    }

    /// <summary>Ismagilov et al. (2000): a half in the middle, and a third at the wall, once the flow has developed.</summary>
    [Fact]
    public void A_front_in_a_duct_spreads_by_a_lower_power_at_the_wall()
    {
        Results run = RunQuietly(
            Example("mixing/broadening-3d"),
            "mesh.cells.along=28",
            "mesh.cells.inlet=6",
            "mesh.depth.cells=10"
        );

        Assert.Equal(1.0 / 2, run.Result("front_exponent"), 0.07);
        Assert.Equal(1.0 / 3, run.Result("wall_front_exponent"), 0.07);
    }

    [Fact]
    public void A_faint_wave_grows_at_the_rate_of_Michalke() =>
        AssertNear(0.1897, RunQuietly(Example("mixing/linear-growth")).Result("growth_rate_per_s"), 0.03);

    [Theory]
    [InlineData("2 + tanh(y)", -1)]
    [InlineData("2 - tanh(y)", 1)]
    public void The_vortex_of_a_mixing_layer_moves_towards_the_light_fluid(string density, int light)
    {
        Results run = RunQuietly(
            Example("mixing/mixing-layer"),
            "mesh.max=[14.132, 14.132]",
            "mesh.cells=[32, 64]",
            $"initial.density={density}",
            "output.interval=1"
        );

        Assert.InRange(
            light
                * ReadCsv(Path.Combine(run.Folder, "history.csv"))[^12..]
                    .Average(row => Number(row["vortex_position_m"])),
            0.03,
            2
        );
        Assert.Equal(0.5, run.Column("layer_thickness_m")[0], 0.02);
        Assert.True(run.Column("layer_thickness_m")[^1] > run.Column("layer_thickness_m")[0] + 0.1, "It thickens.");
        Assert.InRange(run.Summary.GetProperty("balance").GetProperty("mass").GetDouble(), 0, 1e-8);
    }

    [Theory]
    [InlineData("multigrid={model: none, before: 20}")]
    [InlineData("multigrid.cycle=v")]
    [InlineData("multigrid.levels=2")]
    public void The_cycles_do_not_change_the_solution(string cycles)
    {
        string[] common = ["mesh.cells=[23, 17]", "fluid.viscosity=0.01", "convergence.tolerance=1e-9"];
        string cavity = File.ReadAllText(Example("mixing/cavity"));
        (IncompressibleSolver usual, IncompressibleSolver other) = (
            Solve(cavity, common),
            Solve(cavity, [.. common, cycles])
        );

        Assert.InRange(Cells(usual).Max(cell => (usual.VelocityAt(cell) - other.VelocityAt(cell)).Length), 0, 1e-7);
    }

    [Theory]
    [InlineData("models.scheme=transport")]
    [InlineData("models.scheme=conservative")]
    [InlineData("models.scheme=conservative", "multigrid={model: paper, coarsest: 200, courant: 0.8}")]
    public void The_schemes_and_the_cycles_of_the_paper_agree(params string[] changes)
    {
        (Results usual, Results other) = (
            RunQuietly(Example("mixing/broadening-2d"), CoarseChannel),
            RunQuietly(Example("mixing/broadening-2d"), [CoarseChannel, .. changes])
        );

        AssertNear(usual.Result("pressure_drop_Pa"), other.Result("pressure_drop_Pa"), 0.003);
        AssertNear(usual.Result("mixing_index"), other.Result("mixing_index"), 0.01);
    }

    [Fact]
    public void The_cycles_do_not_grow_with_the_mesh()
    {
        int Cycles(int cells) =>
            Solve(
                File.ReadAllText(Example("mixing/cavity")),
                $"mesh.cells=[{cells}, {cells}]",
                "fluid.viscosity=0.01"
            ).Cycles;

        Assert.InRange(Cycles(201), 1, Cycles(25) + 2);
    }

    /// <summary>The share that settles across a streamline is its speed times the length, over the flow of the feed.</summary>
    [Fact]
    public void Particles_settle_into_the_lower_outlet_as_Stokes_has_it()
    {
        Results run = RunQuietly(
            Example("mixing/separator"),
            "fluid={density: 1000, viscosity: 1e-3}",
            "injectors.1.droplet-diameter=8 um",
            "time.end=6 s"
        );

        double Share(double diameter) => 1500 * 9.81 * diameter * diameter / 18e-3 * 0.01 / 1e-6;
        Assert.Equal(Share(4e-6), run.Result("share_of_fine_by_lower"), 0.012);
        Assert.Equal(Share(8e-6), run.Result("share_of_coarse_by_lower"), 0.02);
        AssertNear(
            run.Result("injected_mass_kg"),
            run.Result("escaped_mass_kg") + run.Column("liquid_mass_kg")[^1],
            1e-10
        );
    }

    /// <summary>In a rigid turn, a small sphere drifts outwards at (ρ_p − ρ) d² ω² r/(18 μ).</summary>
    [Theory]
    [InlineData(2, "steady")]
    [InlineData(1, "steady")]
    [InlineData(0.5, "unsteady")]
    public void A_turning_liquid_flings_out_only_what_is_denser(double ratio, string flow)
    {
        const string Turn = "{type: inlet, velocity: [-y, x]}";
        IncompressibleSolver solver = Begin(
            Head
                + $$$"""
                mesh: {type: box, min: [-1, -1], max: [1, 1], cells: [32, 32]}
                fluid: {density: 1000, viscosity: 10}
                initial: {velocity: [-y, x]}
                boundaries: {x-min: {{{Turn}}}, x-max: {{{Turn}}}, y-min: {{{Turn}}}, y-max: {{{Turn}}} }
                injectors: [{type: cloud, solid: {density: {{{1000
                    * ratio}}} }, droplet-diameter: 30 mm, mass: 1 g, parcels: 20, min: [0.5, 0], max: [0.6, 0.1]}]
                time: {flow: {{{flow}}}, end: 10, step: 0.02}
                """
        );
        double Radius() =>
            solver
                .Spray.Clouds[0]
                .Parcels.ToArray()
                .Average(parcel => Math.Log(double.Hypot(parcel.Position.X, parcel.Position.Y)));
        while (solver.Unsettled is not null)
            solver.Settle();
        March(solver, 1);
        double first = Radius();
        March(solver, 10);

        Assert.Equal(9 * 1000 * (ratio - 1) * 9e-4 / 180, Radius() - first, 0.004);
    }
}
