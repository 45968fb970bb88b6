namespace Brume.Numerics;

/// <summary>A few linear equations, solved in place by Gauss's elimination with row pivoting. Nothing is allocated.</summary>
internal sealed class DenseSystem(int size)
{
    private readonly double[] matrix = new double[size * size];
    private readonly int[] pivots = new int[size];

    /// <summary>The right-hand side, which the solution replaces.</summary>
    public double[] Right { get; } = new double[size];

    public ref double this[int row, int column] => ref matrix[row * size + column];

    /// <summary>False if the matrix is singular.</summary>
    public bool Solve()
    {
        if (!Factorise())
            return false;
        Substitute();
        return true;
    }

    /// <summary>Replaces the matrix with its factors; false if it is singular.</summary>
    public bool Factorise()
    {
        for (int column = 0; column < size; column++)
        {
            int pivot = column;
            for (int row = column + 1; row < size; row++)
                pivot = Math.Abs(this[row, column]) > Math.Abs(this[pivot, column]) ? row : pivot;
            if (!(Math.Abs(this[pivot, column]) > 0))
                return false;
            for (int other = column; other < size; other++)
                (this[pivot, other], this[column, other]) = (this[column, other], this[pivot, other]);
            pivots[column] = pivot;
            for (int row = column + 1; row < size; row++)
            {
                double factor = this[row, column] /= this[column, column];
                for (int other = column + 1; other < size; other++)
                    this[row, other] -= factor * this[column, other];
            }
        }
        return true;
    }

    /// <summary>Solves with the factors, which serve any number of right-hand sides.</summary>
    public void Substitute()
    {
        for (int column = 0; column < size; column++)
        {
            (Right[pivots[column]], Right[column]) = (Right[column], Right[pivots[column]]);
            for (int row = column + 1; row < size; row++)
                Right[row] -= this[row, column] * Right[column];
        }
        for (int row = size - 1; row >= 0; row--)
        {
            for (int column = row + 1; column < size; column++)
                Right[row] -= this[row, column] * Right[column];
            Right[row] /= this[row, row];
        }
    }
}
