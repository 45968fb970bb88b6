using Brume.Meshes.Import;
using Brume.Numerics;

namespace Brume.Meshes.Blocks;

/// <summary>Meshes curved blocks, and joins the sides that have no patch wherever their points coincide.</summary>
internal sealed class MultiBlockMesh
{
    public const string Walls = "walls";

    public static readonly string[] SideNames = ["i-min", "i-max", "j-min", "j-max", "k-min", "k-max"];

    /// <summary>Points coincide within this share of the smallest cell.</summary>
    private const double Tolerance = 1e-2;

    private readonly BlockShape[] shapes;
    private readonly int dimensions;
    private readonly double reach;
    private readonly List<Vec3> points = [];
    private readonly List<Element> cells = [];
    private readonly List<Element> sides = [];
    private readonly List<Block> blocks = [];

    /// <summary>The points that may be joined, by the box of four times the reach that holds them.</summary>
    private readonly Dictionary<(long, long, long), int> joints = [];

    private MultiBlockMesh(BlockShape[] shapes)
    {
        (this.shapes, dimensions) = (shapes, shapes[0].Nodes.Length);
        reach = Tolerance * shapes.Min(SmallestCell);
    }

    /// <param name="shapes">The blocks, all 2-D or all 3-D.</param>
    /// <param name="error">Makes the error for a problem.</param>
    /// <param name="warnings">The case's warnings.</param>
    public static Mesh Build(BlockShape[] shapes, Func<string, InputException> error, WarningLog warnings)
    {
        var builder = new MultiBlockMesh(shapes);
        if (!(builder.reach > 0))
            throw error("Two corners of a block coincide.");
        for (int block = 0; block < shapes.Length; block++)
            builder.Add(block);

        var source = new ElementSource(Walls, block => $"a cell of block {block}", error);
        Mesh mesh =
            builder.dimensions == 2
                ? ElementMesh.Extruded(source, [.. builder.points], builder.cells, builder.sides, warnings)
                : new ElementMesh(source, [.. builder.points], builder.cells, builder.sides).Build(
                    MeshSpace.ThreeDimensional,
                    warnings
                );
        return builder.FindMismatch(mesh) is string problem ? throw error(problem) : mesh;
    }

    private static double SmallestCell(BlockShape shape) =>
        (
            from corner in Enumerable.Range(0, shape.Corners.Length)
            from axis in Enumerable.Range(0, shape.Nodes.Length)
            let edge = shape.Corners[corner] - shape.Corners[BlockShape.Bits(BlockShape.Bits(corner) ^ (1 << axis))]
            select edge.Length * shape.Nodes[axis].Skip(1).Zip(shape.Nodes[axis], (b, a) => b - a).Min()
        ).Min();

    private void Add(int index)
    {
        BlockShape shape = shapes[index];
        int[] counts =
        [
            shape.Nodes[0].Length - 1,
            shape.Nodes[1].Length - 1,
            dimensions == 3 ? shape.Nodes[2].Length - 1 : 1,
        ];
        (Block block, Block nodes) = (
            new(cells.Count, counts),
            new(0, [counts[0] + 1, counts[1] + 1, counts[2] + dimensions - 2])
        );
        blocks.Add(block);
        int[] numbers = new int[nodes.End];
        for (int node = 0; node < numbers.Length; node++)
        {
            bool mayJoin = false;
            for (int side = 0; side < 2 * dimensions; side++)
                mayJoin |= shape.Patches[side] is null && nodes.EndsAt(node, side);
            double Share(int axis) => axis < dimensions ? shape.Nodes[axis][nodes.Index(node, axis)] : 0;
            numbers[node] = Number(shape.At(new(Share(0), Share(1), Share(2))), mayJoin);
        }

        for (int cell = block.First; cell < block.End; cell++)
        {
            int origin =
                block.Index(cell, 0)
                + block.Index(cell, 1) * nodes.Strides[1]
                + block.Index(cell, 2) * nodes.Strides[2];
            int[] corners = new int[shape.Corners.Length];
            for (int corner = 0; corner < corners.Length; corner++)
            {
                int bits = BlockShape.Bits(corner);
                corners[corner] = numbers[
                    origin + (bits & 1) + (bits >> 1 & 1) * nodes.Strides[1] + (bits >> 2) * nodes.Strides[2]
                ];
            }

            cells.Add(new(index, corners, null));
            for (int side = 0; side < 2 * dimensions; side++)
            {
                if (shape.Patches[side] is string patch && block.EndsAt(cell, side))
                    sides.Add(new(index, OnSide(corners, side), patch));
            }
        }
    }

    private static int[] OnSide(int[] corners, int side) =>
        [.. corners.Where((_, corner) => (BlockShape.Bits(corner) >> (side / 2) & 1) == side % 2)];

    private int Number(Vec3 point, bool mayJoin)
    {
        (long, long, long) Box(Vec3 at) =>
            (
                (long)Math.Floor(at.X / (4 * reach)),
                (long)Math.Floor(at.Y / (4 * reach)),
                (long)Math.Floor(at.Z / (4 * reach))
            );
        for (int corner = 0; mayJoin && corner < 8; corner++)
        {
            if (
                joints.TryGetValue(
                    Box(point + reach * new Vec3(2 * (corner & 1) - 1, (corner & 2) - 1, (corner & 4) / 2 - 1)),
                    out int known
                )
            )
                return known;
        }

        if (mayJoin)
            joints[Box(point)] = points.Count;
        points.Add(point);
        return points.Count - 1;
    }

    /// <summary>A side that touches another block but was not joined to it would be a wall that nobody asked for.</summary>
    private string? FindMismatch(Mesh mesh)
    {
        const int ProbesPerSide = 7;
        (Vec3 Lowest, Vec3 Highest)[] boxes =
        [
            .. blocks
                .Select(block =>
                    cells[block.First..block.End].SelectMany(cell => cell.Points).Select(point => points[point])
                )
                .Select(own => (own.Aggregate(Vec3.Min), own.Aggregate(Vec3.Max))),
        ];
        Tracker? tracker = null;
        foreach ((int index, Block block) in blocks.Index())
        {
            for (int side = 0; side < 2 * dimensions && shapes.Length > 1; side++)
            {
                (Vec3 Point, Vec3 Outside)[] loose = shapes[index].Patches[side] is null
                    ? [.. Loose(mesh, block, side)]
                    : [];
                for (int probe = 0; probe < ProbesPerSide && loose.Length > 0; probe++)
                {
                    (Vec3 point, Vec3 outside) = loose[probe * (loose.Length - 1) / (ProbesPerSide - 1)];
                    if (
                        boxes
                            .Where((box, other) => other != index && mesh.Space.Holds(box.Lowest, box.Highest, outside))
                            .Any() && (tracker ??= new(new(mesh))).Locate(outside) is >= 0 and int cell
                    )
                        return $"Side {SideNames[side]} of block {index} touches or overlaps block {cells[cell].Tag} at {point.Scale(mesh.Space.Resolved)} m, but their cells do not meet face to face there.";
                }
            }
        }

        return null;
    }

    /// <summary>The centres of a side's faces that were not joined, each with a point just outside it.</summary>
    private IEnumerable<(Vec3, Vec3)> Loose(Mesh mesh, Block block, int side) =>
        from cell in Enumerable.Range(block.First, block.End - block.First)
        where block.EndsAt(cell, side)
        let corners = OnSide(cells[cell].Points, side)
        from face in mesh.CellFaces[cell].ToArray()
        where
            face >= mesh.Neighbours.Length
            && Array.TrueForAll(corners, corner => mesh.Faces[face].Contains(corner))
            && mesh.Across(cell, face) >= 0
        let centre = mesh.Face(face).Centre
        select (centre, centre + 0.1 * (centre - mesh.Centre(cell)));
}
