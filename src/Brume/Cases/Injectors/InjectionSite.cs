using Brume.Meshes;
using Brume.Numerics;

namespace Brume.Cases.Injectors;

/// <summary>What the readers of injectors need to know of the rest of a case.</summary>
internal sealed record InjectionSite(
    FaceRuns Faces,
    Inflow?[] Inlets,
    double GasDensity,
    double GasPressure,
    double EndTime,
    WarningLog Warnings
)
{
    /// <summary>The moles of O₂ that a kilogram of the ambient gas can give.</summary>
    public double OxygenSupply { get; init; }

    /// <summary>Whether the mesh moves with a front.</summary>
    public bool Moves { get; init; }

    /// <summary>The speed into the mesh at a ghost, where inlets have profiles.</summary>
    public Func<int, double>? InletSpeed { get; init; }

    public Mesh Mesh => Faces.Mesh;

    public Tracker Tracker { get; } = new(Faces);

    /// <summary>How many components a vector must have.</summary>
    public int Components => Mesh.Space.Axes[^1] + 1;

    public string Extent =>
        string.Join(
            ", ",
            Mesh.Space.Axes.Select(axis => $"{"xyz"[axis]} from {Mesh.Lowest[axis]:G5} to {Mesh.Highest[axis]:G5} m")
        );
}
