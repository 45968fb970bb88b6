using Brume.Numerics;

namespace Brume.Droplets;

/// <summary>The exact solution of du/dt = (u_f − u)/τ + a over a step in which the fluid, τ and a are steady.</summary>
internal static class Motion
{
    /// <summary>Advances the velocity, given 1/τ, and adds the path to a response.</summary>
    [MethodImpl(Inline)]
    public static void Advance(
        ref Vec3Lanes velocity,
        in Vec3Lanes fluid,
        Lanes rate,
        in Vec3Lanes acceleration,
        Lanes step,
        ref DropletResponse response
    )
    {
        Lanes relaxation = step * rate;
        Lanes mean = MeanDecay(relaxation);
        Lanes share = relaxation * mean;
        Vec3Lanes slip = fluid - velocity;
        Lanes settling = Select(relaxation < 1e-4, 0.5 * Square(step), step * (1 - mean) / rate);
        response.Displacement = response
            .Displacement.Plus(step, fluid)
            .Plus(-step * mean, slip)
            .Plus(settling, acceleration);
        velocity = velocity.Plus(share, slip).Plus(step * mean, acceleration);
        response.Fall = response.Fall.Plus(step, acceleration);
        response.Following += share * (1 - response.Following);
    }

    /// <summary>1/τ of a sphere that has to accelerate this density.</summary>
    [MethodImpl(Inline)]
    public static Lanes Rate(Drag.IDragLaw drag, in Aerodynamics flow, Lanes distortion, Lanes density) =>
        18 * flow.FilmViscosity * drag.StokesMultiple(flow, distortion) / (density * Square(flow.Diameter));
}
