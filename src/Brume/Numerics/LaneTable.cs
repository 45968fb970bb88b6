namespace Brume.Numerics;

/// <summary>Some constants for each place of a field, in single precision, with all those of a bundle side by side.</summary>
internal readonly struct LaneTable(int places, int columns)
{
    private readonly float[] values = new float[RoundUp(places, Width) * columns];

    /// <summary>A column of the bundle that starts at a multiple of the width.</summary>
    [MethodImpl(Inline)]
    public Lanes Load(int place, int column) => values.Load(place * columns + column * Lanes.Count);

    public void Set(int place, int column, double value) =>
        values[(place - place % Width) * columns + column * Width + place % Width] = (float)value;

    /// <summary>Three columns in a row.</summary>
    public void Set(int place, int column, Vec3 value)
    {
        for (int axis = 0; axis < 3; axis++)
            Set(place, column + axis, value[axis]);
    }
}
