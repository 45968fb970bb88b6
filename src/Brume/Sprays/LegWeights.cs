using Brume.Meshes;

namespace Brume.Sprays;

/// <summary>Chooses the cells of a gas that each leg couples to: those of the kernel, or else those on its path.</summary>
internal sealed class LegWeights(Mesh mesh, CouplingKernel? kernel, GasExchange exchange)
{
    private readonly int[] lastRound = new int[mesh.CellCount];
    private int round;

    public CellWeight[] Weights { get; private set; } = new CellWeight[1 << 16];

    public GasExchange Exchange => exchange;

    /// <summary>
    /// Gives a row to every cell that the planned legs can reach, and the legs room for their weights.
    /// </summary>
    [MethodImpl(Hot)]
    public void Reserve(Span<Leg> legs)
    {
        exchange.Clear();
        round++;
        int room = 0;
        foreach (ref Leg leg in legs)
        {
            ReadOnlySpan<int> path = [leg.FirstCell, leg.SecondCell];
            ReadOnlySpan<int> cells = kernel is null ? path : kernel.Prepare(leg.Host);
            if (kernel is null || lastRound[leg.Host] != round)
                exchange.Include(cells);
            lastRound[leg.Host] = round;
            (leg.FirstWeight, leg.WeightCount) = (room, cells.Length);
            room += cells.Length;
        }
        if (room > Weights.Length)
            Weights = new CellWeight[2 * room];
    }

    [MethodImpl(Hot)]
    public void Weigh(ref Leg leg)
    {
        Span<CellWeight> weights = Weights.AsSpan(leg.FirstWeight, leg.WeightCount);
        if (kernel is null)
            (weights[0], weights[1]) = (new(leg.FirstCell, leg.FirstShare), new(leg.SecondCell, 1 - leg.FirstShare));
        else
            leg.WeightCount = kernel.Weigh(leg.Host, leg.Middle, weights);

        int lowest = int.MaxValue;
        int highest = 0;
        foreach (ref CellWeight weight in weights[..leg.WeightCount])
        {
            weight.Index = exchange.RowOf(weight.Index);
            (lowest, highest) = (Math.Min(lowest, weight.Index), Math.Max(highest, weight.Index));
        }
        (leg.LowestRow, leg.HighestRow) = (lowest, highest);
    }
}
