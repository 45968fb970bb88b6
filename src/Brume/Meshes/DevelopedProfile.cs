using Brume.Numerics;

namespace Brume.Meshes;

/// <summary>The laminar flow of a long duct whose section is a patch, of any shape.</summary>
/// <remarks>Equation: ∇²w = −1 across the layer of cells on the patch, with w = 0 on walls. Between two it is a parabola.</remarks>
internal static class DevelopedProfile
{
    /// <summary>The speed at each of the patch's ghosts, with a mean of one; null if no wall borders it.</summary>
    /// <param name="faces">The mesh.</param>
    /// <param name="patch">The section.</param>
    /// <param name="slips">Whether the fluid slips along a patch.</param>
    public static double[]? Of(FaceRuns faces, int patch, Func<int, bool> slips)
    {
        (Mesh mesh, (int first, int end)) = (faces.Mesh, faces.Mesh.Ghosts(patch));
        int[] cells = faces.Inside(first, end).ToArray();
        Dictionary<int, int> rows = [];
        (List<int> starts, List<int> columns, List<float> links, float[] grounding) = (
            [0],
            [],
            [],
            new float[cells.Length]
        );
        double unit = mesh.Volumes[cells[0]];
        double conductance = faces.Boundary(first).AreaOverDistance;
        for (int row = 0; row < cells.Length; row++)
            rows.TryAdd(cells[row], row);
        for (int row = 0; row < cells.Length; starts.Add(columns.Count), row++)
        {
            (int cell, Vec3 normal) = (cells[row], faces.Boundary(first + row).Area.Unit);
            for ((int slot, int last) = faces.Slots(cell); slot < last; slot++)
            {
                (FaceSide side, int other) = (
                    faces.Side(slot, cell % Width),
                    faces.Layout.Neighbour(slot, cell % Width)
                );
                float link = (float)(side.AreaOverDistance / conductance);
                if (link == 0 || other == first + row)
                    continue;
                if (rows.TryGetValue(other, out int column))
                {
                    columns.Add(column);
                    links.Add(link);
                }
                else if (
                    other >= mesh.PaddedCells ? !slips(mesh.PatchOf(other)) : Math.Abs(side.Area.Unit.Dot(normal)) < 0.1
                )
                {
                    // The rim of an opening lies halfway to the next cell.
                    grounding[row] += other >= mesh.PaddedCells ? link : 2 * link;
                }
            }
        }

        if (grounding.Max() == 0)
            return null;
        using var team = new ThreadTeam(1);
        var solver = new PoissonSolver(new(new([.. starts], [.. columns]), [.. links], grounding), team);
        for (int row = 0; row < cells.Length; row++)
            solver.Source[row] = (float)(mesh.Volumes[cells[row]] / unit);
        solver.Solve(1e-12 * cells.Length);
        double[] areas = [.. Enumerable.Range(first, cells.Length).Select(ghost => faces.Boundary(ghost).Area.Length)];
        double mean = areas.Select((area, row) => area * solver.Solution[row]).Sum() / areas.Sum();
        return [.. areas.Select((_, row) => solver.Solution[row] / mean)];
    }
}
