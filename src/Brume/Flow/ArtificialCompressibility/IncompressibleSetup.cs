using Brume.Meshes;
using Brume.Numerics;
using Brume.Sprays;
using Brume.Sprays.Injection;

namespace Brume.Flow.ArtificialCompressibility;

/// <summary>The formulations of Shapiro and Drikakis (2005), which differ in pseudo-time. See <see cref="RungeKutta"/>.</summary>
internal enum Formulation
{
    Transport,
    Hybrid,
    Conservative,
}

/// <summary>The fluid at a point. It has a fraction for every species.</summary>
internal sealed record FluidPoint(double Pressure, Vec3 Velocity, double Density, double[] Fractions);

/// <summary>What a boundary fixes. Where a coarse face covers several kinds, the last of them counts.</summary>
internal enum FluidBoundaryKind
{
    Slip,

    /// <summary>The velocity.</summary>
    Wall,

    /// <summary>The velocity and the composition.</summary>
    Inlet,

    /// <summary>The pressure.</summary>
    Outlet,

    /// <summary>The pressure, and the composition of what enters.</summary>
    Reservoir,
}

/// <summary>The condition on a patch, with the fluid at each of its ghosts and each time.</summary>
internal sealed record FluidBoundary(FluidBoundaryKind Kind, Func<int, double, FluidPoint> At, bool Varies = false);

/// <summary>How the equations are iterated.</summary>
internal sealed record CycleSettings
{
    public static readonly CycleSettings Fast = new();

    /// <summary>Shapiro and Drikakis (2005), section 3, with the Courant number of their 2-D channel.</summary>
    public static readonly CycleSettings Paper = new()
    {
        Levels = 3,
        Visits = 1,
        Before = 10,
        After = 10,
        CoarseBefore = 0,
        CoarseAfter = 10,
        Coarsest = 1500,
        Courant = 0.2,
        IsScaled = false,
    };

    /// <summary>At most so many grids.</summary>
    public int Levels { get; init; } = 30;

    /// <summary>How often a grid calls on the next coarser one: once in a V-cycle, twice in a W-cycle.</summary>
    public int Visits { get; init; } = 2;

    /// <summary>The Runge-Kutta steps before and after a coarse correction, on the finest grid and on the others.</summary>
    public int Before { get; init; } = 2;

    public int After { get; init; } = 2;

    public int CoarseBefore { get; init; } = 1;

    public int CoarseAfter { get; init; } = 1;

    /// <summary>The most steps on the coarsest grid.</summary>
    public int Coarsest { get; init; } = 10;

    public double Courant { get; init; } = 1.7;

    /// <summary>
    /// Whether each equation takes its own pseudo-time step, the pressure's dissipation is scaled to match, and the thinnest
    /// cells are coarsened first.
    /// </summary>
    public bool IsScaled { get; init; } = true;
}

/// <summary>When the cycles of a steady flow, or of one time step, stop.</summary>
/// <param name="Tolerance">See <see cref="Residuals"/>.</param>
/// <param name="ByChange">Whether it applies to the largest change, relative to the first, in place of the imbalances.</param>
/// <param name="MostCycles">After which the run fails.</param>
internal sealed record Convergence(double Tolerance, bool ByChange, int MostCycles);

/// <summary>All that defines a run of the <see cref="IncompressibleSolver"/>.</summary>
internal sealed record IncompressibleSetup
{
    public required FaceRuns Faces { get; init; }

    public required GridLadder Grids { get; init; }

    public required MiscibleFluid Fluid { get; init; }

    /// <summary>For each cell of the mesh.</summary>
    public required FluidPoint[] Initial { get; init; }

    /// <summary>For each patch; null for one that is empty or periodic.</summary>
    public required FluidBoundary?[] Boundaries { get; init; }

    public required FlowScales Scales { get; init; }

    public required Formulation Formulation { get; init; }

    /// <summary>Of the interpolation to the faces: 1, 2 or 3.</summary>
    public required int Order { get; init; }

    /// <summary>β, in Pa.</summary>
    public required double Compressibility { get; init; }

    public required CycleSettings Cycle { get; init; }

    public required Convergence Convergence { get; init; }

    public Vec3 Gravity { get; init; }

    /// <summary>A force on each cubic metre, which stands for the mean pressure gradient of a periodic channel.</summary>
    public Vec3 Drive { get; init; }

    /// <summary>A steady flow is converged first; time then passes only for its particles.</summary>
    public required bool IsSteady { get; init; }

    public double EndTime { get; init; }

    /// <summary>Null for a step that follows from <see cref="Courant"/>.</summary>
    public double? Step { get; init; }

    public double Courant { get; init; } = 1;

    public IReadOnlyList<Injector> Injectors { get; init; } = [];

    public SprayModels? Spray { get; init; }

    public Mesh Mesh => Faces.Mesh;

    public bool HasOutlet => Array.Exists(Boundaries, boundary => boundary?.Kind >= FluidBoundaryKind.Outlet);

    public Unknowns Unknowns => new(Mesh.Space.Axes, Scales.DensityVaries, Fluid.Fractions);
}
