using Brume.Input;
using Brume.Meshes;
using Brume.Numerics;

namespace Brume.Cases;

/// <summary>Reads <c>kind: flow</c>: what its solvers share, and which of them is meant.</summary>
internal static class FlowCase
{
    public static readonly string[] Keys =
    [
        "format-version",
        "kind",
        "solver",
        "species",
        "mesh",
        "gas",
        "gravity",
        "boundaries",
        "injectors",
        "models",
        "time",
        "output",
    ];

    private const double MostSteps = 1e9;
    private const double NonOrthogonalityLimit = 70 * Math.PI / 180;

    public static ICase Read(Section root, WarningLog warnings) =>
        root["solver"].Choice(["low-mach", "compressible", "artificial-compressibility"], "low-mach") switch
        {
            "low-mach" => LowMachCase.Read(root, warnings),
            "compressible" => Compressible.CompressibleCase.Read(root, warnings),
            _ => ArtificialCompressibility.IncompressibleCase.Read(root, warnings),
        };

    /// <summary>The mesh with its periodic patches joined, and the section of <c>boundaries</c>.</summary>
    public static (FaceRuns Faces, Section Patches) ReadMesh(
        Section root,
        WarningLog warnings,
        bool withCorrections = false
    )
    {
        Mesh mesh = MeshSection.Read(root["mesh"], warnings);
        Section patches = BoundariesSection.Open(root["boundaries"], mesh);
        var faces = new FaceRuns(mesh, PeriodicPatches.Read(patches, mesh), withCorrections);
        warnings
            .Declare(
                $"Faces are up to {faces.LargestNonOrthogonality * 180 / Math.PI:F0} deg from orthogonal, where the correction of the fluxes is poor."
            )
            .Raise(faces.LargestNonOrthogonality > NonOrthogonalityLimit ? 1 : 0);
        return (faces, patches);
    }

    /// <summary>The end, and the step unless it is automatic.</summary>
    public static (double End, double? Step) ReadTimes(Section time)
    {
        double end = time["end"].Quantity(Dimension.Time, Allowed.Between(1e-12, 1e9, "s"));
        double? step = time["step"].Is("auto", byDefault: true)
            ? null
            : time["step"].Quantity(Dimension.Time, Allowed.Between(end / MostSteps, end, "s"));
        return (end, step);
    }
}
