using Brume.Meshes;
using Brume.Numerics;
using Brume.Sprays;

namespace Brume.Flow;

/// <summary>A flow that can be stepped through time, measured and saved.</summary>
internal interface IFlowSolver
{
    FaceRuns Faces { get; }

    double EndTime { get; }

    double Time { get; }

    int Steps { get; }

    double LastStep { get; }

    /// <summary>There may be none without injectors.</summary>
    Spray? Spray { get; }

    /// <summary>In a cell or a ghost.</summary>
    Vec3 VelocityAt(int index);

    /// <summary>How much of the way to a steady flow is left, from 1 to 0; null once time can pass.</summary>
    double? Unsettled => null;

    /// <summary>Takes one iteration towards the steady flow.</summary>
    void Settle() { }

    /// <summary>Takes one of the equal steps that lead to a time.</summary>
    void StepTowards(double target);

    /// <summary>Brings every field and the ghosts up to date.</summary>
    void PrepareOutput();

    /// <summary>Saves or restores all that the next step depends on.</summary>
    void Keep(Archive archive);
}
