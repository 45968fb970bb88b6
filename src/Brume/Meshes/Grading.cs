namespace Brume.Meshes;

/// <summary>The positions of the cell boundaries along one direction of a block mesh.</summary>
internal static class Grading
{
    public static double[] Uniform(double from, double to, int cells) =>
        [.. Enumerable.Range(0, cells + 1).Select(node => node == cells ? to : from + (to - from) * node / cells)];

    /// <summary>From 0 to 1, in cells that grow geometrically until the last is a multiple of the first.</summary>
    public static double[] Clustered(int cells, double ratio) =>
        Summed(cells, cell => Math.Pow(ratio, cell / Math.Max(cells - 1.0, 1)));

    /// <summary>From 0 to 1, in cells that grow from both ends until those in the middle are a multiple of theirs.</summary>
    public static double[] TowardsEnds(int cells, double ratio) =>
        Summed(cells, cell => Math.Pow(ratio, Math.Min(cell, cells - 1 - cell) / Math.Max((cells - 1) / 2, 1.0)));

    /// <summary>The ratio, from 1 to 1000, with which the first <see cref="Clustered"/> cell is nearest to a size.</summary>
    public static double RatioFor(double first, int cells)
    {
        (double low, double high) = (1, 1000);
        for (int iteration = 0; iteration < 30; iteration++)
            (low, high) =
                Clustered(cells, Math.Sqrt(low * high))[1] > first
                    ? (Math.Sqrt(low * high), high)
                    : (low, Math.Sqrt(low * high));
        return low;
    }

    /// <summary>The number of equal cells whose size is nearest to the one asked for.</summary>
    public static double CellsOfSize(double length, double size) => Math.Max(1, Math.Round(length / size));

    /// <summary>
    /// The fewest cells that fill a length when each is at most <paramref name="growth"/> times the last.
    /// </summary>
    public static double GrowingCells(double length, double size, double growth)
    {
        if (length < 1e-6 * size)
            return 0;
        double cells =
            growth > 1 ? Math.Log(1 + length * (growth - 1) / (size * growth)) / Math.Log(growth) : length / size;
        return Math.Max(1, Math.Ceiling(cells - 1e-6));
    }

    /// <summary>
    /// Equal cells in the fine part, and on either side cells that grow geometrically. The growth is lowered a
    /// little so that a whole number of them fits.
    /// </summary>
    public static double[] Refined(double from, double to, double fineFrom, double fineTo, double size, double growth)
    {
        double[] fine = Uniform(fineFrom, fineTo, (int)CellsOfSize(fineTo - fineFrom, size));
        size = fine[1] - fine[0];
        double[] nodes =
        [
            .. Growing(fineFrom - from, size, growth).Reverse().Select(distance => fineFrom - distance),
            .. fine,
            .. Growing(to - fineTo, size, growth).Select(distance => fineTo + distance),
        ];
        (nodes[0], nodes[^1]) = (from, to);
        return nodes;
    }

    private static double[] Summed(int cells, Func<int, double> width)
    {
        double[] nodes = new double[cells + 1];
        for (int cell = 0; cell < cells; cell++)
            nodes[cell + 1] = nodes[cell] + width(cell);
        return Array.ConvertAll(nodes, node => node / nodes[^1]);
    }

    private static IEnumerable<double> Growing(double length, double size, double growth)
    {
        int cells = (int)GrowingCells(length, size, growth);
        double low = 0;
        double high = growth + 1e-3;
        for (int iteration = 0; iteration < 60; iteration++)
        {
            double middle = (low + high) / 2;
            (low, high) = Distances(middle).LastOrDefault() > length ? (low, middle) : (middle, high);
        }
        return Distances(low);

        IEnumerable<double> Distances(double ratio)
        {
            double distance = 0;
            double width = size;
            for (int cell = 0; cell < cells; cell++)
                yield return distance += width *= ratio;
        }
    }
}
