using Brume.Flow.ArtificialCompressibility;

namespace Brume.Tests.Flow.ArtificialCompressibility;

public class ExactFlowTests : Incompressible
{
    public static MatrixTheoryData<string, int> Schemes => new(["transport", "hybrid", "conservative"], [1, 2, 3]);

    [Theory]
    [MemberData(nameof(Schemes))]
    public void Poiseuille_flow_converges_at_second_order(string scheme, int order)
    {
        double Error(int cells) =>
            WorstError(
                Solve(
                    Channel,
                    $"mesh.cells=[{2 * cells}, {cells}]",
                    $"models={{scheme: {scheme}, order: {order}}}",
                    "convergence.tolerance=1e-8"
                ),
                point => new(6 * point.Y * (1 - point.Y), 0, 0),
                point => Math.Abs(point.X - 2.5) < 0.5
            );

        Assert.InRange(Error(32), 0, order == 1 ? 1e-2 : 3e-3);
        Assert.InRange(Math.Log2(Error(16) / Error(32)), 1.7, 2.3);
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e3)]
    public void A_channel_loses_the_exact_pressure_at_any_viscosity(double viscosity) =>
        AssertNear(
            12 * viscosity * 4,
            RunQuietly(Write(Channel), $"fluid.viscosity={viscosity}", "mesh.cells=[32, 32]")
                .Result("pressure_drop_Pa"),
            0.003
        );

    [Fact]
    public void A_difference_of_pressure_drives_the_exact_flow() =>
        AssertNear(
            6 / (12 * 0.1 * 4),
            RunQuietly(
                    Write(Channel),
                    "mesh.cells=[32, 32]",
                    "boundaries={x-min: {type: open, pressure: 100006 Pa}, x-max: {type: outlet, pressure: 1 bar}}"
                )
                .Result("mean_speed_m_per_s"),
            0.003
        );

    /// <summary>The series for a square duct gives f Re = 56.91, and a peak of 2.096 times the mean.</summary>
    [Fact]
    public void A_square_duct_has_the_exact_friction_and_peak()
    {
        Results run = RunQuietly(
            Write(Channel),
            "mesh={type: box, min: [0, 0, 0], max: [4, 1, 1], cells: [6, 25, 25]}"
        );

        AssertNear(56.91 / 2 * 0.1 * 4, run.Result("pressure_drop_Pa"), 0.01);
        AssertNear(2.096, run.Result("largest_speed_m_per_s"), 0.01);
    }

    [Fact]
    public void Flow_that_enters_a_pipe_evenly_becomes_the_parabola()
    {
        IncompressibleSolver solver = Solve(
            Channel,
            "mesh={type: axisymmetric, radius: 1, length: 12, cells: [24, 60]}",
            "boundaries={z-min: {type: inlet, flow: 3.14159265 m3/s}, z-max: outlet}"
        );

        Assert.All(Cells(solver).Where(cell => solver.Faces.Mesh.Z[cell] > 10), cell =>
            Assert.InRange(
                (solver.VelocityAt(cell) - new Vec3(0, 0, 2 * (1 - Math.Pow(solver.Faces.Mesh.X[cell], 2)))).Length,
                0,
                0.005
            )
        );
    }

    /// <summary>The stagnation flow u = (−r, 2z) is exact with any viscosity, and needs both hoop terms.</summary>
    [Fact]
    public void An_axisymmetric_strain_has_its_exact_pressure()
    {
        const string Strain = "{type: inlet, velocity: [-r, 0, 2 * z]}";
        IncompressibleSolver solver = Solve(
            Channel,
            "mesh={type: axisymmetric, radius: 1, length: 1, cells: [24, 24]}",
            $"boundaries={{r-max: {Strain}, z-max: {Strain}, z-min: slip}}"
        );

        double[] heads =
        [
            .. Cells(solver).Select(cell => solver.Fields[0][cell] + 0.5 * Math.Pow(solver.VelocityAt(cell).Length, 2)),
        ];
        Assert.InRange(WorstError(solver, point => new(-point.X, 0, 2 * point.Z)), 0, 0.005);
        Assert.InRange(heads.Max() - heads.Min(), 0, 0.02);
    }

    /// <summary>Kovasznay (1948) at Re = 40, on a stretched mesh whose lines rise and fall by up to 32 degrees.</summary>
    [Fact]
    public void Kovasznay_flow_converges_at_second_order_on_a_skewed_mesh()
    {
        double lambda = 20 - Math.Sqrt(400 + 4 * Math.PI * Math.PI);
        string exact =
            $"[1 - exp({lambda} * x) * cos(2 * pi * y), {lambda} / (2 * pi) * exp({lambda} * x) * sin(2 * pi * y)]";
        string Wave(int y) =>
            string.Join(
                ", ",
                Enumerable
                    .Range(1, 999)
                    .Select(step => $"[{step / 1e3}, {y + 0.1 - 0.1 * Math.Cos(2e-3 * Math.PI * step)}]")
            );
        double Error(int cells)
        {
            IncompressibleSolver solver = Solve(
                Head
                    + $$$"""
                    mesh:
                      type: blocks
                      blocks:
                        - {corners: [[0, 0], [1, 0], [1, 1], [0, 1]], edges: [{between: [0, 1], through: [{{{Wave(
                        0
                    )}}}]}, {between: [3, 2], through: [{{{Wave(
                        1
                    )}}}]}], cells: [{{{cells}}}, {{{cells}}}], clustering: [2, 1], patches: {i-min: in, i-max: out, j-min: low, j-max: high}}
                    fluid: {density: 1, viscosity: 0.025}
                    boundaries:
                      in: {type: inlet, velocity: {{{exact}}}}
                      out: {type: inlet, velocity: {{{exact}}}}
                      low: periodic
                    time: steady
                    """
            );
            return WorstError(solver, point =>
                new Vec3(1, 0, 0)
                + Math.Exp(lambda * point.X)
                    * new Vec3(
                        -Math.Cos(2 * Math.PI * point.Y),
                        lambda / (2 * Math.PI) * Math.Sin(2 * Math.PI * point.Y),
                        0
                    )
            );
        }

        Assert.InRange(Error(48), 0, 0.005);
        Assert.InRange(Math.Log2(Error(24) / Error(48)), 1.7, 3);
    }

    /// <summary>Between a turning cylinder of radius 1 and a still one of radius 2, the speed is (4/r − r)/3.</summary>
    [Fact]
    public void Circular_Couette_flow_is_exact_on_a_ring_of_blocks()
    {
        IncompressibleSolver solver = Solve(
            Head
                + """
                mesh:
                  type: blocks
                  blocks:
                    - corners: [[1, 0], [2, 0], [-2, 0], [-1, 0]]
                      cells: [16, 47]
                      edges: [{between: [0, 3], arc: [0, 1]}, {between: [1, 2], arc: [0, 2]}]
                      patches: {i-min: rotor}
                    - corners: [[2, 0], [-2, 0], [-1, 0], [1, 0]]
                      cells: [50, 16]
                      edges: [{between: [0, 1], arc: [0, -2]}, {between: [2, 3], arc: [0, -1]}]
                      patches: {j-max: rotor}
                fluid: {density: 1, viscosity: 0.05}
                boundaries: {rotor: {type: wall, velocity: [-y, x]}}
                time: steady
                """
        );

        Assert.InRange(
            WorstError(solver, point =>
                (4 / (point.X * point.X + point.Y * point.Y) - 1) / 3 * new Vec3(-point.Y, point.X, 0)
            ),
            0,
            0.004
        );
    }

    /// <summary>With ln μ = y ln 10, the shear stress is uniform where u = (1 − 10^−y)/0.9.</summary>
    [Fact]
    public void Couette_flow_follows_a_viscosity_that_depends_on_composition()
    {
        IncompressibleSolver solver = Solve(
            Head
                + """
                mesh: {type: box, min: [0, 0], max: [1, 1], cells: [4, 32]}
                fluid: {density: 1, diffusivity: 0, species: {thick: {viscosity: 10}, thin: {viscosity: 1}}}
                initial: {mass-fractions: {thick: y, thin: 1 - y}}
                boundaries: {x-min: periodic, y-max: {type: wall, velocity: [1, 0]}}
                time: {end: 2, step: 0.1}
                """
        );

        Assert.InRange(WorstError(solver, point => new((1 - Math.Pow(10, -point.Y)) / 0.9, 0, 0)), 0, 0.002);
    }

    /// <summary>A rigid turn has no stress, whatever the viscosity does; μ ∇u alone would have.</summary>
    [Fact]
    public void A_rigid_turn_passes_through_a_varying_viscosity()
    {
        const string Turn = "{type: inlet, velocity: [-y, x], mass-fractions: {thick: r^2, thin: 2 - r^2}}";
        IncompressibleSolver solver = Solve(
            Head
                + $$$"""
                mesh: {type: box, min: [-1, -1], max: [1, 1], cells: [24, 24]}
                fluid: {density: 1, diffusivity: 0.01, species: {thick: {viscosity: 20}, thin: {viscosity: 1}} }
                boundaries: {x-min: {{{Turn}}}, x-max: {{{Turn}}}, y-min: {{{Turn}}}, y-max: {{{Turn}}} }
                time: steady
                """
        );

        Assert.InRange(WorstError(solver, point => new(-point.Y, point.X, 0)), 0, 0.01);
    }

    /// <summary>With ρ = 1 + 0.2 (x − ½) between walls at x = 0 and 1, μ v'' = 0.2 g (x − ½).</summary>
    [Fact]
    public void Buoyancy_and_a_pressure_gradient_drive_the_exact_flow_in_a_slot()
    {
        IncompressibleSolver solver = Solve(
            Head
                + """
                mesh: {type: box, min: [0, 0], max: [1, 1], cells: [32, 4]}
                fluid: {density: 1, viscosity: 1}
                gravity: [0, -300]
                pressure-gradient: [0, -2 Pa/m]
                initial: {density: 1 + 0.2 * (x - 0.5)}
                boundaries: {y-min: periodic}
                time: {end: 2, step: 0.1}
                """
        );

        Assert.InRange(
            WorstError(solver, point => new(0, (10 * (0.5 - point.X) + 1) * point.X * (1 - point.X), 0)),
            0,
            0.005
        );
    }

    /// <summary>Stokes's second problem: u = exp(−k y) cos(ω t − k y), with k = √(ω/2ν) = 5.</summary>
    [Fact]
    public void An_oscillating_wall_converges_at_second_order_in_time()
    {
        double Error(double step) =>
            WorstError(
                Solve(
                    Head
                        + $$$"""
                        mesh: {type: box, min: [0, 0], max: [1, 2], cells: [3, 400]}
                        fluid: {density: 1, viscosity: 0.02}
                        initial: {velocity: [exp(-5 * y) * cos(5 * y), 0]}
                        boundaries: {x-min: periodic, y-min: {type: wall, velocity: [cos(t), 0]}}
                        time: {end: 6, step: {{{step}}} }
                        convergence: {tolerance: 1e-8}
                        """
                ),
                point => new(Math.Exp(-5 * point.Y) * Math.Cos(6 - 5 * point.Y), 0, 0)
            );

        Assert.InRange(Error(0.15), 0, 0.003);
        Assert.InRange(Math.Log2(Error(0.3) / Error(0.15)), 1.7, 2.3);
    }

    [Fact]
    public void A_drifting_Taylor_Green_vortex_decays_at_the_exact_rate()
    {
        IncompressibleSolver solver = Solve(
            Head
                + """
                mesh: {type: box, min: [0, 0], max: [6.283185307, 6.283185307], cells: [48, 48]}
                fluid: {density: 1, viscosity: 0.05}
                initial: {velocity: [1 + sin(x) * cos(y), -cos(x) * sin(y)]}
                boundaries: {x-min: periodic, y-min: periodic}
                time: {end: 2}
                """
        );

        Assert.InRange(
            WorstError(solver, point =>
                new Vec3(1, 0, 0)
                + Math.Exp(-0.2)
                    * new Vec3(Math.Sin(point.X - 2) * Math.Cos(point.Y), -Math.Cos(point.X - 2) * Math.Sin(point.Y), 0)
            ),
            0,
            0.01
        );
    }

    /// <summary>A wave of the first species decays as exp(−D₁₁ t), and raises one of the second by D₂₁.</summary>
    [Fact]
    public void A_diffusion_matrix_couples_the_species_exactly()
    {
        IncompressibleSolver solver = Solve(
            Head
                + """
                mesh: {type: box, min: [0, 0], max: [3.14159265, 1], cells: [48, 2]}
                fluid: {density: 1, viscosity: 1, species: {a: {}, b: {}, c: {}}, diffusion-matrix: [[1, 0], [0.4, 0.5]]}
                initial: {mass-fractions: {a: 0.3 + 0.1 * cos(x), b: 0.3, c: 0.4 - 0.1 * cos(x)}}
                time: {end: 1, step: 0.02}
                """
        );

        Assert.All(Cells(solver), cell =>
        {
            double wave = 0.1 * Math.Cos(solver.Faces.Mesh.X[cell]);
            Assert.Equal(0.3 + wave * Math.Exp(-1), solver.Fields.Fraction(0, cell), 1e-4);
            Assert.Equal(0.3 + wave * 0.8 * (Math.Exp(-1) - Math.Exp(-0.5)), solver.Fields.Fraction(1, cell), 1e-4);
        });
    }
}
