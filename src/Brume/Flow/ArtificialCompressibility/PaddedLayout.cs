using Brume.Meshes.Blocks;

namespace Brume.Flow.ArtificialCompressibility;

/// <summary>
/// Whole bundles of places in one block, which run on through the ghosts between its rows.
/// </summary>
/// <param name="Start">The first place.</param>
/// <param name="End">The place after the last.</param>
/// <param name="Strides">The distance to the next place along each axis.</param>
/// <param name="Axis">For a strip of faces, the axis that they lie across.</param>
internal readonly record struct Strip(int Start, int End, int[] Strides, int Axis);

/// <summary>
/// Where the cells of a grid lie in a field: block after block, each within two layers of ghosts, so that every
/// neighbour is at a fixed distance. A face has the place of the cell above it.
/// </summary>
internal sealed class PaddedLayout
{
    private const int Ghosts = 2;
    private const int PlacesPerStrip = 1024;

    private readonly BlockGrid grid;
    private readonly int[] origins;

    public PaddedLayout(BlockGrid grid)
    {
        (this.grid, origins, Strides) = (grid, new int[grid.Blocks.Length], new int[grid.Blocks.Length][]);
        Length = 2 * Width;
        foreach ((int index, Block block) in grid.Blocks.Index())
        {
            int[] strides = Strides[index] = [1, 0, 0, 0];
            origins[index] = Length;
            for (int axis = 0; axis < grid.Dimensions; axis++)
            {
                strides[axis + 1] = strides[axis] * (block.Counts[axis] + 2 * Ghosts);
                origins[index] += Ghosts * strides[axis];
            }

            Length = RoundUp(Length + strides[grid.Dimensions] + 2 * Width, Width);
        }

        Places = new int[grid.CellCount];
        for (int cell = 0; cell < Places.Length; cell++)
        {
            Block block = grid.Blocks[grid.BlockOf(cell)];
            Places[cell] = Place(grid.BlockOf(cell), block.Index(cell, 0), block.Index(cell, 1), block.Index(cell, 2));
        }

        (List<Strip> cells, List<Strip> faces) = ([], []);
        for (int block = 0; block < origins.Length; block++)
        {
            for (int axis = -1; axis < grid.Dimensions; axis++)
                Cut(block, axis, axis < 0 ? cells : faces);
        }

        // Threads then meet the faces and the cells of the same region.
        faces.Sort((a, b) => a.Start - b.Start);
        (Cells, Faces) = ([.. cells], [.. faces]);
        StripsPerChunk = (int)Math.Ceiling(0.7 * PlacesPerStrip * Cells.Length / grid.CellCount);
    }

    public int Length { get; }

    /// <summary>That of each cell.</summary>
    public int[] Places { get; }

    /// <summary>Those of each block.</summary>
    public int[][] Strides { get; }

    public Strip[] Cells { get; }

    public Strip[] Faces { get; }

    public int StripsPerChunk { get; }

    public int Place(int block, int i, int j, int k) =>
        origins[block] + i + j * Strides[block][1] + k * Strides[block][2];

    /// <summary>The distance from a cell's place to the one beyond a side.</summary>
    public int Outwards(int cell, int side) => (2 * (side % 2) - 1) * Strides[grid.BlockOf(cell)][side / 2];

    /// <summary>The place of the face on a side of a cell.</summary>
    public int FaceOf(int cell, int side) => Places[cell] + side % 2 * Outwards(cell, side);

    private void Cut(int block, int axis, List<Strip> strips)
    {
        int Count(int along) => grid.Blocks[block].Counts[along] + (along == axis ? 1 : 0);
        for (int layer = 0; layer < Count(2); layer++)
        {
            int start = Place(block, 0, 0, layer) / Width * Width;
            int end = RoundUp(Place(block, Count(0), Count(1) - 1, layer), Width);
            for (; start < end; start += PlacesPerStrip)
                strips.Add(new(start, Math.Min(start + PlacesPerStrip, end), Strides[block], axis));
        }
    }
}
