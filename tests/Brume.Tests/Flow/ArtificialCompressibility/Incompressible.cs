using Brume.Cases;
using Brume.Cases.ArtificialCompressibility;
using Brume.Flow.ArtificialCompressibility;

namespace Brume.Tests.Flow.ArtificialCompressibility;

/// <summary>What the tests of the incompressible solver share.</summary>
public abstract class Incompressible : Workspace
{
    protected const string Head = "kind: flow\nsolver: artificial-compressibility\n";

    protected const string Channel =
        Head
        + """
            mesh: {type: box, min: [0, 0], max: [4, 1], cells: [24, 12]}
            fluid: {density: 1, viscosity: 0.1}
            boundaries:
              x-min: {type: inlet, velocity: 1, profile: developed}
              x-max: outlet
            time: steady

            """;

    private protected IncompressibleSolver Begin(string text, params string[] overrides) =>
        new(((IncompressibleCase)Simulation.Load(Write(text), overrides).Case).Setup, Team, new(), new());

    /// <summary>The solver at the end of its case.</summary>
    private protected IncompressibleSolver Solve(string text, params string[] overrides)
    {
        IncompressibleSolver solver = Begin(text, overrides);
        while (solver.Unsettled is not null)
            solver.Settle();
        March(solver, solver.EndTime);
        return solver;
    }

    private protected Results RunQuietly(string path, params string[] overrides) =>
        Run(path, ["output.figures=off", "output.fields=none", .. overrides]);

    private protected static double WorstError(
        IncompressibleSolver solver,
        Func<Vec3, Vec3> exact,
        Func<Vec3, bool> where = null
    ) =>
        Cells(solver)
            .Where(cell => where?.Invoke(solver.Faces.Mesh.Centre(cell)) ?? true)
            .Max(cell => (solver.VelocityAt(cell) - exact(solver.Faces.Mesh.Centre(cell))).Length);

    private protected static IEnumerable<int> Cells(IncompressibleSolver solver) =>
        Enumerable.Range(0, solver.Faces.Mesh.CellCount);
}
