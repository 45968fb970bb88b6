using Brume.Meshes.Blocks;
using Brume.Numerics;

namespace Brume.Flow.ArtificialCompressibility;

/// <summary>Hands a problem down to the next coarser grid, and its correction back up.</summary>
/// <remarks>
/// Equation: the coarse grid starts from the means Ū by volume, and solves N(U) = N(Ū) − Σ R for the fine imbalances R.
///   U − Ū is interpolated along each axis in turn, which on equal cells gives the weights 27, 9, 3 and 1 over 64.
/// Source: the full approximation scheme of Brandt (1977); Shapiro and Drikakis (2005), section 3.
/// </remarks>
internal sealed class GridTransfer
{
    private readonly GridLevel fine;
    private readonly GridLevel coarse;
    private readonly ThreadTeam team;
    private readonly Lean[][][] leans;

    /// <summary>The rows of the fine grid, in the order of the coarse rows that they are part of; and where each of those starts.</summary>
    private readonly Row[] rows;
    private readonly int[] groups;
    private readonly int groupsPerChunk;

    /// <summary>For each fine place, its share of its parent's volume.</summary>
    private readonly double[] shares;

    /// <summary>The ghosts on the edges of the coarse blocks, each with a place next to it that has a value.</summary>
    private readonly int[] edges;
    private readonly double[][] lines;

    /// <summary>Ū, and then the correction.</summary>
    private readonly double[][] means;

    public GridTransfer(GridLevel fine, GridLevel coarse, Coarsening rung, ThreadTeam team)
    {
        (this.fine, this.coarse, this.team, means) = (fine, coarse, team, coarse.NewFields());
        shares = new double[fine.Layout.Length];
        for (int cell = 0; cell < rung.Fine.CellCount; cell++)
            shares[fine.Layout.Places[cell]] = rung.Fine.Volumes[cell] / rung.Coarse.Volumes[rung.Parents[cell]];

        leans = new Lean[rung.Layers.Length][][];
        (List<Row> all, List<int> corners) = ([], []);
        for (int block = 0; block < leans.Length; block++)
        {
            Lean[][] own = leans[block] = [Leans(rung, block, 0), Leans(rung, block, 1), Leans(rung, block, 2)];
            for (int k = 0; k < own[2].Length; k++)
            {
                for (int j = 0; j < own[1].Length; j++)
                    all.Add(
                        new(
                            block,
                            j,
                            k,
                            fine.Layout.Place(block, 0, j, k),
                            coarse.Layout.Place(block, 0, own[1][j].Parent, own[2][k].Parent)
                        )
                    );
            }

            ListEdges(rung.Coarse, block, corners);
        }

        all.Sort((a, b) => a.Coarse != b.Coarse ? a.Coarse - b.Coarse : a.Fine - b.Fine);
        (rows, edges) = ([.. all], [.. corners]);
        groups =
        [
            .. Enumerable
                .Range(0, rows.Length + 1)
                .Where(row => row % rows.Length == 0 || rows[row].Coarse != rows[row - 1].Coarse),
        ];
        groupsPerChunk = (int)Math.Ceiling(2048.0 * groups.Length / rung.Fine.CellCount);
        int longest = rung.Coarse.Blocks.Max(block => block.Counts[0]);
        lines = [.. Enumerable.Range(0, team.Size).Select(_ => new double[longest + 2 + 4 * Width])];
    }

    /// <summary>Gives the coarse grid the mean state, to solve its own equations from.</summary>
    public void HandDownState()
    {
        team.For(groups.Length - 1, groupsPerChunk, this, static (self, chunk) => self.Restrict(chunk));
        foreach (double[] field in (ReadOnlySpan<double[]>)[.. coarse.Sources, .. means])
            Array.Clear(field);
        coarse.HoldsViscosity = false;
        coarse.Changed();
    }

    /// <summary>Replaces the fine state with the coarse one.</summary>
    public void HandUpState()
    {
        for (int field = 0; field < means.Length; field++)
        {
            foreach (int place in fine.Layout.Places)
                fine.State[field][place] = 0;
        }

        Correct(1);
    }

    public void HandDownProblem()
    {
        fine.Measure(RungeKutta.Rates);
        team.For(groups.Length - 1, groupsPerChunk, this, static (self, chunk) => self.Restrict(chunk));
        coarse.Changed();
        if (coarse.HoldsViscosity = coarse.Viscosity is not null)
            coarse.Ghosts.Extend(coarse.Viscosity!);

        // With the fine imbalances as its sources, the coarse grid lacks N(Ū) − Σ R.
        coarse.Measure(RungeKutta.Rates);
        for (int field = 0; field < means.Length; field++)
        {
            coarse.Work[field].CopyTo(coarse.Sources[field], 0);
            coarse.State[field].CopyTo(means[field], 0);
        }
    }

    /// <summary>Adds a share of what the coarse grid has changed.</summary>
    public void Correct(double share)
    {
        for (int field = 0; field < means.Length; field++)
        {
            (double[] correction, double[] state) = (means[field], coarse.State[field]);
            for (int place = 0; place < correction.Length; place += Width)
                correction.Store(place, share * (state.Load(place) - correction.Load(place)));
            for (int pair = 0; pair < edges.Length; pair += 2)
                correction[edges[pair]] = correction[edges[pair + 1]];
        }

        team.For(groups.Length - 1, groupsPerChunk, this, static (self, chunk) => self.Interpolate(chunk));
        fine.Changed();
    }

    private static Lean[] Leans(Coarsening rung, int index, int axis)
    {
        if (axis >= rung.Fine.Dimensions)
            return [default];

        (int[] parents, Block block) = (rung.Layers[index][axis], rung.Fine.Blocks[index]);
        (double[] widths, double[] wholes) = (rung.Fine.Widths(block, axis), new double[parents[^1] + 1]);
        for (int layer = 0; layer < parents.Length; layer++)
            wholes[parents[layer]] += widths[layer];

        var leans = new Lean[parents.Length];
        for (int layer = 0; layer < parents.Length; layer++)
        {
            int parent = parents[layer];
            int towards = layer > 0 && parents[layer - 1] == parent ? 1 : -1;
            double beyond =
                parent + towards >= 0 && parent + towards < wholes.Length ? wholes[parent + towards]
                : rung.Fine.Side(towards < 0 ? block.First : block.End - 1, 2 * axis + (towards + 1) / 2).IsBoundary ? 0
                : wholes[parent];
            leans[layer] = new(parent, towards, (wholes[parent] - widths[layer]) / (wholes[parent] + beyond));
        }

        return leans;
    }

    private void ListEdges(BlockGrid grid, int block, List<int> pairs)
    {
        (int[] counts, int depth) = (grid.Blocks[block].Counts, grid.Dimensions - 2);
        for (int k = -depth; k < counts[2] + depth; k++)
        {
            for (int j = -1; j <= counts[1]; j++)
            {
                (int row, int layer) = (Math.Clamp(j, 0, counts[1] - 1), Math.Clamp(k, 0, counts[2] - 1));
                for (int i = -1; (row != j || layer != k) && i <= counts[0]; i++)
                {
                    int column = Math.Clamp(i, 0, counts[0] - 1);
                    if (column != i || (row != j && layer != k))
                        pairs.AddRange(
                            coarse.Layout.Place(block, i, j, k),
                            coarse.Layout.Place(block, column, j, row == j ? k : layer)
                        );
                }
            }
        }
    }

    private void Restrict(Chunk chunk)
    {
        for (int index = groups[chunk.Start]; index < groups[chunk.End]; index++)
        {
            (Row row, bool isFirst) = (rows[index], index == 0 || rows[index - 1].Coarse != rows[index].Coarse);
            for (int field = 0; field < means.Length; field++)
            {
                Add(row, isFirst, fine.State[field], coarse.State[field], shares);
                Add(row, isFirst, fine.Work[field], coarse.Sources[field], null);
            }

            if (fine.Viscosity is not null)
                Add(row, isFirst, fine.Viscosity, coarse.Viscosity!, shares);
        }
    }

    [MethodImpl(Hot)]
    private void Add(Row row, bool isFirst, double[] parts, double[] sums, double[]? weights)
    {
        Lean[] along = leans[row.Block][0];
        if (isFirst)
            sums.AsSpan(row.Coarse, along[^1].Parent + 1).Clear();
        for (int i = 0; i < along.Length; i++)
            sums.At(row.Coarse + along[i].Parent) +=
                (weights is null ? 1 : weights.At(row.Fine + i)) * parts.At(row.Fine + i);
    }

    private void Interpolate(Chunk chunk)
    {
        double[] line = lines[chunk.Worker];
        foreach (Row row in rows.AsSpan(groups[chunk.Start]..groups[chunk.End]))
        {
            (Lean[] along, Lean up, Lean over) = (
                leans[row.Block][0],
                leans[row.Block][1][row.J],
                leans[row.Block][2][row.K]
            );
            (int next, int beyond) = (
                up.Towards * coarse.Layout.Strides[row.Block][1],
                over.Towards * coarse.Layout.Strides[row.Block][2]
            );
            for (int field = 0; field < means.Length; field++)
            {
                (double[] correction, double[] state) = (means[field], fine.State[field]);
                for (int i = 0; i < along[^1].Parent + 3; i += Width)
                {
                    int place = row.Coarse - 1 + i;
                    line.Store(
                        i,
                        Vector.Lerp(
                            Vector.Lerp(correction.Load(place), correction.Load(place + next), All(up.Weight)),
                            Vector.Lerp(
                                correction.Load(place + beyond),
                                correction.Load(place + beyond + next),
                                All(up.Weight)
                            ),
                            All(over.Weight)
                        )
                    );
                }

                for (int i = 0; i < along.Length; i++)
                    state.At(row.Fine + i) += double.Lerp(
                        line.At(1 + along[i].Parent),
                        line.At(1 + along[i].Parent + along[i].Towards),
                        along[i].Weight
                    );
            }
        }
    }

    /// <summary>A fine layer's parent, and the side and weight of the parent's neighbour in interpolating to it.</summary>
    private readonly record struct Lean(int Parent, int Towards, double Weight);

    /// <summary>A row of a fine block, with the places of its first cell and of that one's parent.</summary>
    private readonly record struct Row(int Block, int J, int K, int Fine, int Coarse);
}
