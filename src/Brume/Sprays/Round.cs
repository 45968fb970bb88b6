namespace Brume.Sprays;

/// <summary>The legs that a cloud's parcels travel together, with what each carries beside its fixed part.</summary>
/// <param name="stride">The size of a parcel's interior.</param>
/// <param name="cuts">The number of vapours to keep apart; none for a pure liquid.</param>
internal sealed class Round(int stride, int cuts)
{
    public const int LegsPerChunk = 64;

    private double[] interiors = [];
    private double[] vapours = [];

    public Leg[] Legs { get; private set; } = [];

    public int Count { get; set; }

    public int Cuts => cuts;

    /// <summary>The interior that a leg would leave. A mixture's mean fractions are replaced by the masses lost.</summary>
    [MethodImpl(Inline)]
    public Span<double> Interior(int leg) => interiors.AsSpan(leg * stride, stride);

    /// <summary>The mass of each vapour that a leg offers, and then that it delivers over the accepted share.</summary>
    [MethodImpl(Inline)]
    public Span<double> Vapours(int leg) => vapours.AsSpan(leg * cuts, cuts);

    /// <summary>Makes room, and keeps the legs.</summary>
    public void Reserve(int capacity)
    {
        if (Legs.Length >= capacity)
            return;
        Legs = [.. Legs, .. new Leg[capacity - Legs.Length]];
        (interiors, vapours) = (new double[capacity * stride], new double[capacity * cuts]);
    }
}
