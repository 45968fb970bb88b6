using Brume.Droplets;
using Brume.Numerics;
using Brume.Sprays.Injection;

namespace Brume.Sprays;

/// <summary>A liquid that carries particles, and does not feel them.</summary>
internal interface ISuspendingLiquid
{
    /// <summary>At a point of the slab, in or near a cell. The acceleration is that of the liquid itself, Du/Dt.</summary>
    (Vec3 Velocity, Vec3 Acceleration, double Density, double Viscosity) At(int cell, Vec3 point);
}

/// <summary>Moves solid spheres through a liquid, which each sees as it is in the middle of its leg.</summary>
/// <remarks>
/// Equation: (ρ_p + ρ/2) dv/dt = 18 μ f (u − v)/d² + (3/2) ρ Du/Dt + (ρ_p − ρ) g.
/// Source: Maxey and Riley (1983), Phys. Fluids 26, 883, without the history and Faxén terms, and with the drag law's f.
/// Valid: dilute particles, far smaller than the channel. There is no lift, and so no inertial focusing.
/// </remarks>
internal sealed class Suspension(Injector injector, DropletModels models, ISuspendingLiquid liquid) : ILegCoupling
{
    private readonly double density = injector.LiquidDensity;

    public InteriorLayout Layout => new(1, 0, 0);

    public int Cuts => 0;

    public double Settle(Round round, Range bundle, ParcelStore store, int worker)
    {
        Span<Leg> legs = round.Legs.AsSpan(bundle);
        (Vec3Lanes velocity, Vec3Lanes fluid, Vec3Lanes push, Lanes duration, Aerodynamics flow) = (
            default,
            default,
            default,
            default,
            default
        );
        for (int lane = 0; lane < Width; lane++)
        {
            ref Leg leg = ref legs[Math.Min(lane, legs.Length - 1)];
            ref Parcel parcel = ref store.Parcels[leg.Parcel];
            (Vec3 stream, Vec3 acceleration, flow.GasDensity.Lane(lane), flow.FilmViscosity.Lane(lane)) = liquid.At(
                leg.Host,
                leg.Middle
            );
            (velocity[lane], fluid[lane], push[lane]) = (
                parcel.Velocity,
                leg.Frame.ToSpace(stream),
                leg.Frame.ToSpace(acceleration)
            );
            (duration.Lane(lane), flow.Diameter.Lane(lane)) = (leg.Duration, parcel.Diameter(density));
        }

        flow.Reynolds = flow.GasDensity * (fluid - velocity).Length() * flow.Diameter / flow.FilmViscosity + Tiny;
        Lanes inertia = density + 0.5 * flow.GasDensity;
        push = (1.5 * flow.GasDensity / inertia * push).Plus(
            (density - flow.GasDensity) / inertia,
            new(models.Gravity)
        );
        DropletResponse response = DropletResponse.None;
        Motion.Advance(
            ref velocity,
            fluid,
            Motion.Rate(models.Drag, flow, Lanes.Zero, inertia),
            push,
            duration,
            ref response
        );
        for (int lane = 0; lane < legs.Length; lane++)
            (store.Parcels[legs[lane].Parcel].Velocity, legs[lane].Outcome.Displacement) = (
                velocity[lane],
                response.Displacement[lane]
            );
        return 0;
    }
}
