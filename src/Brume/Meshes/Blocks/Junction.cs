using Brume.Numerics;

namespace Brume.Meshes.Blocks;

/// <summary>
/// Two inlets that meet in a channel, which runs along x from the origin. The patches are inlet-a at positive y, inlet-b,
/// outlet and walls.
/// </summary>
/// <param name="Width">That of the channel.</param>
/// <param name="Length">That of the channel.</param>
/// <param name="InletWidth">That of each inlet.</param>
/// <param name="InletLength">Along its outer wall.</param>
/// <param name="Along">The nodes along the channel, from 0 to 1.</param>
/// <param name="Across">The cells across the channel; an even number.</param>
/// <param name="InletCells">Those along each inlet.</param>
internal sealed record Junction(
    double Width,
    double Length,
    double InletWidth,
    double InletLength,
    double[] Along,
    int Across,
    int InletCells
)
{
    /// <summary>Each inlet is mitred to half of the channel. At no angle between them, a thin wall parts them.</summary>
    public BlockShape[] Y(double angle)
    {
        (double sin, double cos) = Math.SinCos(angle / 2);
        Vec3 apex = new(angle > 0 ? (0.5 * Width * cos - InletWidth) / sin : 0, 0, 0);
        Vec3 corner = new(0, 0.5 * Width, 0);
        Vec3 mouth = corner + InletLength * new Vec3(-cos, sin, 0);
        double[] across = Grading.Uniform(0, 1, Across / 2);
        var inlet = new BlockShape(
            [mouth - InletWidth * new Vec3(sin, cos, 0), apex, corner, mouth],
            [Grading.Uniform(0, 1, InletCells), across],
            ["inlet-a", null, MultiBlockMesh.Walls, MultiBlockMesh.Walls]
        );
        var half = new BlockShape(
            [apex, new(Length, 0, 0), new(Length, corner.Y, 0), corner],
            [Along, across],
            [null, "outlet", null, MultiBlockMesh.Walls]
        );
        return [inlet, half, Mirrored(inlet), Mirrored(half)];
    }

    /// <summary>The inlets face each other, just before the origin.</summary>
    public BlockShape[] T()
    {
        double[] across = Grading.Uniform(0, 1, Across);
        double[] acrossInlet = Grading.Uniform(0, 1, (int)Grading.CellsOfSize(InletWidth, Width / Across));
        BlockShape inlet = Box(
            -InletWidth,
            0.5 * Width,
            0,
            0.5 * Width + InletLength,
            [acrossInlet, Grading.Uniform(0, 1, InletCells)],
            [null, null, null, "inlet-a"]
        );
        return
        [
            Box(-InletWidth, -0.5 * Width, 0, 0.5 * Width, [acrossInlet, across], new string?[4]),
            Box(0, -0.5 * Width, Length, 0.5 * Width, [Along, across], [null, "outlet", null, null]),
            inlet,
            Mirrored(inlet),
        ];

        static BlockShape Box(
            double left,
            double bottom,
            double right,
            double top,
            double[][] nodes,
            string?[] patches
        ) => new([new(left, bottom, 0), new(right, bottom, 0), new(right, top, 0), new(left, top, 0)], nodes, patches);
    }

    private static BlockShape Mirrored(BlockShape shape) =>
        shape with
        {
            Corners = Array.ConvertAll(shape.Corners, corner => corner with { Y = -corner.Y }),
            Patches = Array.ConvertAll(shape.Patches, patch => patch == "inlet-a" ? "inlet-b" : patch),
        };
}
