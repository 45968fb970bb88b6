using Brume.Numerics;

namespace Brume.Meshes.Blocks;

/// <summary>A curved edge of a block: its point at each share of the way from one corner to the other.</summary>
internal sealed record BlockEdge(int From, int To, Func<double, Vec3> At)
{
    /// <summary>The arc of a circle through three points; null if they lie on a line.</summary>
    public static Func<double, Vec3>? Arc(Vec3 start, Vec3 through, Vec3 end)
    {
        (Vec3 a, Vec3 b) = (through - start, end - start);
        Vec3 normal = a.Cross(b);
        if (normal.Length <= 1e-9 * b.Dot(b))
            return null;

        Vec3 centre = start + (a.Dot(a) * b.Cross(normal) + b.Dot(b) * normal.Cross(a)) / (2 * normal.Dot(normal));
        (Vec3 first, Vec3 second) = (start - centre, normal.Unit.Cross(start - centre));
        double angle = Math.PI + Math.Atan2(-(end - centre).Dot(second), -(end - centre).Dot(first));
        return share => centre + Math.Cos(share * angle) * first + Math.Sin(share * angle) * second;
    }

    /// <summary>Straight lines through some points, by length.</summary>
    public static Func<double, Vec3> Lines(Vec3[] points)
    {
        double[] lengths = new double[points.Length];
        for (int point = 1; point < points.Length; point++)
            lengths[point] = lengths[point - 1] + (points[point] - points[point - 1]).Length;
        return share =>
        {
            int end = Math.Max(1, Array.FindIndex(lengths, length => length >= share * lengths[^1]));
            return points[end]
                + (share * lengths[^1] - lengths[end])
                    / (lengths[end] - lengths[end - 1] + Tiny)
                    * (points[end] - points[end - 1]);
        };
    }
}

/// <summary>A block to be meshed, by transfinite interpolation between its edges: Gordon and Hall (1973).</summary>
/// <param name="Corners">Four around the block, the first edge along i and the last against j; in 3-D, four more beyond them along k.</param>
/// <param name="Nodes">For each axis, the planes between cells, from 0 to 1.</param>
/// <param name="Patches">For each side, its patch. One that has none is joined to the blocks that it meets.</param>
internal sealed record BlockShape(Vec3[] Corners, double[][] Nodes, string?[] Patches)
{
    public BlockEdge[] Edges { get; init; } = [];

    /// <summary>A corner's bits: 1 at the far end of i, 2 of j, and 4 of k. Applied to those, it gives the corner.</summary>
    public static int Bits(int corner) => corner ^ (corner >> 1 & 1);

    /// <summary>A 2-D block between z = 0 and a depth, with the patches z-min and z-max.</summary>
    public BlockShape Extruded(double depth, double[] layers)
    {
        var lift = new Vec3(0, 0, depth);
        return new(
            [.. Corners, .. Corners.Select(corner => corner + lift)],
            [.. Nodes, layers],
            [.. Patches, "z-min", "z-max"]
        )
        {
            Edges =
            [
                .. Edges,
                .. Edges.Select(edge => new BlockEdge(edge.From + 4, edge.To + 4, share => edge.At(share) + lift)),
            ],
        };
    }

    /// <summary>The point at some shares of the way along the axes.</summary>
    public Vec3 At(Vec3 shares)
    {
        Vec3 point = default;
        for (int corner = 0; corner < Corners.Length; corner++)
            point += Nearness(corner, shares, ignored: -1) * Corners[corner];
        foreach (BlockEdge edge in Edges)
        {
            int axis = int.Log2(Bits(edge.From) ^ Bits(edge.To));
            double share = Bits(edge.From) < Bits(edge.To) ? shares[axis] : 1 - shares[axis];
            point +=
                Nearness(edge.From, shares, axis)
                * (edge.At(share) - (1 - share) * Corners[edge.From] - share * Corners[edge.To]);
        }

        return point;
    }

    private double Nearness(int corner, Vec3 shares, int ignored)
    {
        double product = 1;
        for (int axis = 0; axis < Nodes.Length; axis++)
            product *=
                axis == ignored ? 1
                : (Bits(corner) >> axis & 1) == 1 ? shares[axis]
                : 1 - shares[axis];
        return product;
    }
}
