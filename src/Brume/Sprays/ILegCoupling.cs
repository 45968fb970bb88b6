using Brume.Droplets;

namespace Brume.Sprays;

/// <summary>How the parcels of one injector and the fluid around them act on each other over a round of planned legs.</summary>
internal interface ILegCoupling
{
    InteriorLayout Layout { get; }

    /// <summary>See <see cref="Round.Cuts"/>.</summary>
    int Cuts { get; }

    /// <summary>Comes before any leg is settled.</summary>
    void Propose(Round round, ParcelStore store) { }

    /// <summary>Gives a bundle of parcels their new state, and their legs a displacement. Returns the energy added from outside.</summary>
    double Settle(Round round, Range bundle, ParcelStore store, int worker);

    /// <summary>Sets <see cref="Leg.ChildShare"/>, once a bundle has moved.</summary>
    void FindChildren(Span<Leg> legs, Parcel[] parcels, int worker) { }

    /// <summary>Comes after all legs are settled.</summary>
    void Deliver() { }
}
