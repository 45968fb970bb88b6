using Brume.Numerics;

namespace Brume.Flow.ArtificialCompressibility;

/// <summary>One species of a <see cref="MiscibleFluid"/>, with the properties that it has when pure.</summary>
internal sealed record FluidSpecies(string Name, double Density, double Viscosity);

/// <summary>An incompressible, isothermal fluid. Its last species makes up the rest, and has no equation.</summary>
/// <remarks>
/// Equation: J_i = −ρ Σ_l D_il ∇Y_l; ln μ = Σ Y_i ln μ_i, or μ = Σ Y_i μ_i. Volumes add where a composition is given;
///   from there the density is carried with the flow and does not diffuse.
/// Source: Shapiro and Drikakis (2005), Eq. 1; the logarithmic rule is Arrhenius's, here by mass.
/// </remarks>
/// <param name="Species">At least one.</param>
/// <param name="Diffusion">D, by rows.</param>
/// <param name="MixesLogarithms">Which rule gives the viscosity.</param>
internal sealed record MiscibleFluid(FluidSpecies[] Species, double[][] Diffusion, bool MixesLogarithms)
{
    private readonly double[] viscosityTerms = Array.ConvertAll(Species, one =>
        MixesLogarithms ? Math.Log(one.Viscosity) : one.Viscosity
    );

    /// <summary>The number of fractions that are transported.</summary>
    public int Fractions => Species.Length - 1;

    public bool ViscosityVaries { get; } = Species.Any(one => one.Viscosity != Species[0].Viscosity);

    public bool IsInviscid => !ViscosityVaries && Species[0].Viscosity == 0;

    /// <summary>A bound on the eigenvalues of D.</summary>
    public double FastestDiffusion { get; } = Diffusion.Select(row => row.Sum(Math.Abs)).DefaultIfEmpty().Max();

    /// <summary>Of a mixture with a fraction for every species.</summary>
    public double Density(ReadOnlySpan<double> fractions)
    {
        double volume = 0;
        for (int species = 0; species < Species.Length; species++)
            volume += fractions[species] / Species[species].Density;
        return 1 / volume;
    }

    /// <summary>A fraction that has overshot counts as zero.</summary>
    public Lanes Viscosity(ReadOnlySpan<double[]> fractions, int place)
    {
        if (!ViscosityVaries)
            return All(Species[0].Viscosity);

        (Lanes rest, Lanes total, Lanes sum) = (Lanes.One, Lanes.Zero, Lanes.Zero);
        for (int species = 0; species < Species.Length; species++)
        {
            Lanes fraction = species < fractions.Length ? fractions[species].Load(place) : rest;
            (rest, total) = (rest - fraction, total + Max(fraction, 0));
            sum += viscosityTerms[species] * Max(fraction, 0);
        }

        return MixesLogarithms ? Exp(sum / total) : sum / total;
    }
}
