using Brume.Numerics;

namespace Brume.Meshes;

/// <summary>
/// A round part of one side of a block, which becomes a patch of its own: the faces centred within it.
/// </summary>
internal sealed record Opening(string Name, string Side, Vec3 Centre, double Diameter);

/// <summary>Generates rectilinear meshes from the node positions along each direction.</summary>
internal static class BlockMesh
{
    /// <summary>A box of one, two or three dimensions, 1 m deep in the others, with patches x-min to z-max.</summary>
    public static Mesh Box(double[][] nodes, params Opening[] openings)
    {
        double thickness = SmallestCell(nodes);
        int dimensions = nodes.Length;
        var space = new MeshSpace(
            new(1, dimensions > 1 ? 1 : 0, dimensions > 2 ? 1 : 0),
            default,
            Math.Pow(thickness, dimensions - 3)
        );
        return Build(
            [.. nodes, .. Enumerable.Repeat<double[]>([-thickness / 2, thickness / 2], 3 - dimensions)],
            [
                .. Enumerable
                    .Range(0, 6)
                    .Select(side =>
                        side / 2 < dimensions ? $"{"xyz"[side / 2]}-{(side % 2 == 0 ? "min" : "max")}" : null
                    ),
            ],
            space,
            openings
        );
    }

    /// <summary>A cylinder about the z axis, with patches r-max, z-min and z-max. The radii start at zero.</summary>
    public static Mesh Axisymmetric(double[] radii, double[] heights, params Opening[] openings)
    {
        double thickness = SmallestCell([radii, heights]);
        return Build(
            [radii, [-thickness / 2, thickness / 2], heights],
            [null, "r-max", null, null, "z-min", "z-max"],
            new(new(1, 0, 1), default, 2 * Math.PI / thickness, IsAxisymmetric: true),
            openings
        );
    }

    private static double SmallestCell(double[][] nodes) =>
        nodes.Min(axis => axis.Zip(axis.Skip(1), (a, b) => b - a).Min());

    /// <param name="nodes">The node positions along x, y and z.</param>
    /// <param name="names">The patches of the six sides; null for an empty one.</param>
    /// <param name="space">What the block stands for.</param>
    /// <param name="openings">Parts of the sides.</param>
    private static Mesh Build(double[][] nodes, string?[] names, MeshSpace space, Opening[] openings)
    {
        int[] n = [.. nodes.Select(axis => axis.Length - 1)];
        int[] cellStride = [1, n[0], n[0] * n[1]];
        int[] pointStride = [1, n[0] + 1, (n[0] + 1) * (n[1] + 1)];
        int cells = n[0] * n[1] * n[2];
        int boundary = 2 * (cells / n[0] + cells / n[1] + cells / n[2]);
        int faceCount = 3 * cells + boundary / 2;
        int face = 0;

        var points = new Vec3[pointStride[2] * (n[2] + 1)];
        for (int point = 0; point < points.Length; point++)
            points[point] = new(
                nodes[0][point % (n[0] + 1)],
                nodes[1][point / pointStride[1] % (n[1] + 1)],
                nodes[2][point / pointStride[2]]
            );

        int[] corners = new int[4 * faceCount];
        int[] owners = new int[faceCount];
        int[] neighbours = new int[faceCount - boundary];
        int[] origins = new int[cells];
        for (int row = 0, cell = 0; row < n[1] * n[2]; row++)
        {
            (int k, int j) = Math.DivRem(row, n[1]);
            for (int i = 0; i < n[0]; i++, cell++)
            {
                origins[cell] = i + j * pointStride[1] + k * pointStride[2];
                for (int axis = 0; axis < 3; axis++)
                {
                    if (
                        (
                            axis == 0 ? i
                            : axis == 1 ? j
                            : k
                        )
                        == n[axis] - 1
                    )
                        continue;
                    neighbours[face] = cell + cellStride[axis];
                    AddFace(cell, axis, upper: true);
                }
            }
        }

        List<Patch> patches = [];
        for (int side = 0; side < 6; side++)
        {
            (int axis, bool upper) = (side / 2, side % 2 == 1);
            Opening[] own = [.. openings.Where(opening => opening.Side == names[side])];
            for (int part = -1; part < own.Length; part++)
            {
                int first = face;
                for (
                    int start = upper ? (n[axis] - 1) * cellStride[axis] : 0;
                    start < cells;
                    start += n[axis] * cellStride[axis]
                )
                {
                    for (int cell = start; cell < start + cellStride[axis]; cell++)
                    {
                        if (own.Length == 0 || OpeningOf(own, cell, axis) == part)
                            AddFace(cell, axis, upper);
                    }
                }

                string? name = part < 0 ? names[side] : own[part].Name;
                patches.Add(new(name ?? "", name is null ? PatchKind.Empty : PatchKind.Physical, first, face - first));
            }
        }

        int[] starts = new int[faceCount + 1];
        for (int index = 0; index <= faceCount; index++)
            starts[index] = 4 * index;
        return new(points, new(starts, corners), owners, neighbours, patches, space, isRectilinear: true);

        int Index(int cell, int axis) => cell / cellStride[axis] % n[axis];

        int OpeningOf(Opening[] own, int cell, int normal) =>
            Array.FindIndex(own, opening => Covers(opening, cell, normal));

        bool Covers(Opening opening, int cell, int normal) =>
            space
                .Axes.Where(axis => axis != normal)
                .Sum(axis =>
                    Math.Pow(
                        nodes[axis][Index(cell, axis)] + nodes[axis][Index(cell, axis) + 1] - 2 * opening.Centre[axis],
                        2
                    )
                )
            < opening.Diameter * opening.Diameter;

        void AddFace(int cell, int axis, bool upper)
        {
            int origin = origins[cell] + (upper ? pointStride[axis] : 0);
            int along = pointStride[(axis + (upper ? 1 : 2)) % 3];
            int across = pointStride[(axis + (upper ? 2 : 1)) % 3];
            (corners[4 * face], corners[4 * face + 1]) = (origin, origin + along);
            (corners[4 * face + 2], corners[4 * face + 3]) = (origin + along + across, origin + across);
            owners[face++] = cell;
        }
    }
}
