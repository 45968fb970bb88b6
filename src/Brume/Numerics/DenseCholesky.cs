namespace Brume.Numerics;

/// <summary>
/// Solves the coarsest multigrid level directly, in preallocated storage. A vanishing pivot marks a region with no
/// fixed value; its last unknown is set to zero.
/// </summary>
internal sealed class DenseCholesky(int size)
{
    private readonly double[] factor = new double[size * size];
    private readonly double[] inversePivot = new double[size];
    private readonly double[] work = new double[size];

    public void Factorise(GraphLaplacian matrix)
    {
        Array.Clear(factor);
        for (int row = 0; row < size; row++)
        {
            Span<double> own = factor.AsSpan(row * size, size);
            double diagonal = matrix.Grounding[row];
            for ((int slot, int end) = matrix.Slots(row); slot < end; slot++)
            {
                diagonal += matrix.Link(row, slot);
                if (matrix.Column(row, slot) < row)
                    own[matrix.Column(row, slot)] -= matrix.Link(row, slot);
            }
            for (int column = 0; column < row; column++)
                own[column] = (own[column] - Dot(own, factor.AsSpan(column * size, column))) * inversePivot[column];
            double pivot = diagonal - Dot(own, own[..row]);
            inversePivot[row] = pivot > 1e-4 * diagonal ? 1 / Math.Sqrt(pivot) : 0;
        }
    }

    [MethodImpl(Hot)]
    public void Solve(float[] source, float[] solution)
    {
        for (int row = 0; row < size; row++)
            work[row] = (source[row] - Dot(work, factor.AsSpan(row * size, row))) * inversePivot[row];
        for (int row = size - 1; row >= 0; row--)
        {
            double value = work[row] * inversePivot[row];
            solution[row] = (float)value;
            for (int column = 0; column < row; column++)
                work[column] -= factor[row * size + column] * value;
        }
    }

    private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int index = 0; index < b.Length; index++)
            sum += a[index] * b[index];
        return sum;
    }
}
