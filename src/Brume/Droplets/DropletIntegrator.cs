using Brume.Droplets.Breakup;
using Brume.Droplets.Drag;
using Brume.Numerics;

namespace Brume.Droplets;

/// <summary>
/// Advances droplets of one liquid in steady surroundings, each lane with its own time step. An instance holds
/// scratch, and serves one thread.
/// </summary>
/// <remarks>
/// Equation: du/dt = (u_g − u)/τ_M + (1 − ρ_g/ρ_l) g; dD/dt = −(D − D_stable)/τ_B; and <see cref="PhaseChange"/>.
/// Source: Diviš et al., Eqs. 1 to 8 and 12. In place of their Euler and trapezoid steps (Eqs. 14 to 18), motion and
///   breakup get their exact solutions for frozen coefficients.
/// </remarks>
internal sealed class DropletIntegrator(DropletSystem system, Precision precision, WarningLog warnings)
{
    private readonly DropletModels models = system.Models;
    private readonly bool distorts = system.Models.Drag.UsesDistortion;
    private readonly bool bursts = system.Models.Breakup is { UsesDistortion: true };

    public PhaseChange Thermal { get; } = new(system, precision, warnings);

    public InteriorLayout Layout => Thermal.Layout;

    /// <summary>Room for the surroundings of this liquid.</summary>
    public Surroundings NewSurroundings() =>
        new() { Vapours = new Lanes[system.Liquid.Count], Inerts = new Lanes[system.Inerts.Count] };

    /// <summary>Advances over an interval, in steps that follow the limits of the models.</summary>
    /// <param name="droplet">The droplets; every lane must hold one.</param>
    /// <param name="gas">Their surroundings.</param>
    /// <param name="duration">How long to advance each lane.</param>
    /// <param name="primary">The lanes that are in the primary breakup region.</param>
    /// <param name="response">The result.</param>
    public void Advance(
        ref DropletState droplet,
        in Surroundings gas,
        Lanes duration,
        Mask primary,
        out DropletResponse response
    )
    {
        response = DropletResponse.None;
        StepLimits limits = models.Limits;
        Lanes remaining = duration;
        Lanes fastest = limits.MostSteps / (duration + Tiny);
        Lanes gone = droplet.Mass * (2 * PhaseChange.Remnant);
        do
        {
            Describe(droplet, gas, primary, out Snapshot now);
            Lanes pace = Max(
                limits.Pace.Of(Thermal.Rates(), now.MomentumRate),
                now.Breakup.Rate * (1 / limits.Breakup)
            );

            // What remains is cut into equal steps.
            Lanes step = remaining / Max(Vector.Ceiling(remaining * Min(pace, fastest) - 1e-6), 1);
            Step(ref droplet, gas, now, step, ref response);

            // What is left of an evaporated droplet goes with the gas.
            remaining -= step;
            Lanes idle = Where(droplet.Mass < gone, remaining);
            response.Displacement = response.Displacement.Plus(idle, gas.Velocity);
            remaining -= idle;
        } while (Any(remaining > 0.0));
    }

    /// <summary>Makes one step of first order, and adds what happened to a response.</summary>
    public void Step(ref DropletState droplet, in Surroundings gas, Lanes step, ref DropletResponse response)
    {
        Describe(droplet, gas, Mask.Zero, out Snapshot now);
        Step(ref droplet, gas, now, step, ref response);
    }

    private void Describe(in DropletState droplet, in Surroundings gas, Mask primary, out Snapshot now)
    {
        Thermal.Describe(droplet, gas, out now.Flow);
        ref Aerodynamics flow = ref now.Flow;
        now.MomentumRate = Motion.Rate(models.Drag, flow, droplet.Distortion, flow.LiquidDensity);
        flow.Acceleration = flow.Slip * now.MomentumRate;
        now.Primary = primary;
        now.Breakup = models.Breakup?.Target(flow, primary) ?? default;
    }

    private void Step(
        ref DropletState droplet,
        in Surroundings gas,
        in Snapshot now,
        Lanes step,
        ref DropletResponse response
    )
    {
        Vec3Lanes gravity = (1 - gas.Density / now.Flow.LiquidDensity) * new Vec3Lanes(models.Gravity);
        Motion.Advance(ref droplet.Velocity, gas.Velocity, now.MomentumRate, gravity, step, ref response);
        Thermal.Advance(ref droplet, step, ref response);
        Lanes kept = bursts ? models.Breakup!.Burst(droplet, now.Flow, now.Primary, step) : Lanes.One;
        if (distorts || bursts)
            TaylorOscillator.Advance(ref droplet, now.Flow, step);
        if (bursts)
            (droplet.Number, droplet.Distortion, droplet.DistortionRate) = (
                droplet.Number / Cube(kept),
                Where(~(kept < 1.0), droplet.Distortion),
                Where(~(kept < 1.0), droplet.DistortionRate)
            );
        if (Any(now.Breakup.Rate > 0.0))
            BreakUp(ref droplet, now, step, ref response);
    }

    private static void BreakUp(ref DropletState droplet, in Snapshot now, Lanes step, ref DropletResponse response)
    {
        Lanes progress = step * now.Breakup.Rate;
        Mask breaks = progress > 0.0;
        Lanes stable = now.Breakup.StableDiameter / now.Flow.Diameter;
        Lanes shrinkage = Select(breaks, stable + (1 - stable) * Exp(-progress), Lanes.One);
        droplet.Number /= Cube(shrinkage);
        response.ChildSizeRatio = Select(breaks, stable / shrinkage, response.ChildSizeRatio);
    }

    /// <summary>The properties and rates of one droplet at the start of a step.</summary>
    private struct Snapshot
    {
        public Aerodynamics Flow;
        public BreakupTarget Breakup;
        public Mask Primary;
        public Lanes MomentumRate;
    }
}
