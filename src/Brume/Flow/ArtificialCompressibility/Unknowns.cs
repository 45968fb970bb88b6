using Brume.Numerics;

namespace Brume.Flow.ArtificialCompressibility;

/// <summary>
/// The order of the solver's fields: the pressure, the resolved components of the velocity, the density if it varies,
/// and the fractions. Their equations are those of volume, momentum, mass and species.
/// </summary>
internal readonly record struct Unknowns(int[] Axes, bool HasDensity, int Fractions)
{
    public int Density => 1 + Axes.Length;

    public int FirstFraction => Density + (HasDensity ? 1 : 0);

    public int Count => FirstFraction + Fractions;

    /// <summary>The resolved components of a vector in space, moved to the front.</summary>
    public Vec3 Pack(Vec3 vector) => new(vector[Axes[0]], vector[Axes[1]], Axes.Length > 2 ? vector.Z : 0);

    /// <summary>One field of the fluid at a point.</summary>
    public double Of(FluidPoint point, int field) =>
        field == 0 ? point.Pressure
        : field < Density ? point.Velocity[Axes[field - 1]]
        : field < FirstFraction ? point.Density
        : point.Fractions[field - FirstFraction];

    public double[][] NewFields(int length) => [.. Enumerable.Range(0, Count).Select(_ => new double[length])];
}

/// <summary>The number of dimensions as a type, so that a kernel is written once and compiled for each.</summary>
internal interface IDimensions
{
    static abstract bool HasThird { get; }
}

internal readonly struct TwoDimensions : IDimensions
{
    public static bool HasThird => false;
}

internal readonly struct ThreeDimensions : IDimensions
{
    public static bool HasThird => true;
}
