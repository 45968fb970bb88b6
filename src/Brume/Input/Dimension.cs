namespace Brume.Input;

/// <summary>The powers of metre, kilogram, second, kelvin, radian and mole in a unit.</summary>
internal readonly record struct Powers(
    int Length = 0,
    int Mass = 0,
    int Time = 0,
    int Temperature = 0,
    int Angle = 0,
    int Amount = 0
)
{
    public Powers Times(Powers other, int power) =>
        new(
            Length + power * other.Length,
            Mass + power * other.Mass,
            Time + power * other.Time,
            Temperature + power * other.Temperature,
            Angle + power * other.Angle,
            Amount + power * other.Amount
        );
}

/// <summary>A kind of quantity that a user can give.</summary>
/// <param name="Name">What messages call it, with its article.</param>
/// <param name="Unit">Its SI unit.</param>
/// <param name="Example">A value as engineers type it.</param>
internal sealed record Dimension(string Name, string Unit, string Example)
{
    public static readonly Dimension Number = new("a plain number", "", "0.5");
    public static readonly Dimension Length = new("a length", "m", "0.25 mm");
    public static readonly Dimension PerLength = new("an inverse length", "1/m", "0.5 1/m");
    public static readonly Dimension Time = new("a time", "s", "1.5 ms");
    public static readonly Dimension Mass = new("a mass", "kg", "3.5 mg");
    public static readonly Dimension Temperature = new("a temperature", "K", "363 K or 90 degC");
    public static readonly Dimension Pressure = new("a pressure", "Pa", "6 MPa or 60 bar");
    public static readonly Dimension Speed = new("a speed", "m/s", "10 m/s");
    public static readonly Dimension Acceleration = new("an acceleration", "m/s2", "-9.81 m/s2");
    public static readonly Dimension MassFlow = new("a mass flow", "kg/s", "2.5 g/s");
    public static readonly Dimension VolumeFlow = new("a volume flow", "m3/s", "10 uL/min");
    public static readonly Dimension Diffusivity = new("a diffusivity", "m2/s", "1e-9 m2/s");
    public static readonly Dimension PressureGradient = new("a pressure gradient", "Pa/m", "-2 kPa/m");
    public static readonly Dimension Density = new("a density", "kg/m3", "22.8 kg/m3");
    public static readonly Dimension Angle = new("an angle", "rad", "20 deg");
    public static readonly Dimension Rate = new("a rate", "1/s", "2e7 1/s");
    public static readonly Dimension MolarMass = new("a molar mass", "kg/mol", "170 g/mol");
    public static readonly Dimension HeatFlux = new("a heat flux", "W/m2", "50 kW/m2");
    public static readonly Dimension HeatCapacity = new("a heat capacity", "J/kg/K", "2.2 kJ/kg/K");
    public static readonly Dimension LatentHeat = new("an energy per mass", "J/kg", "360 kJ/kg");
    public static readonly Dimension Viscosity = new("a viscosity", "Pa s", "1.4 mPa s");
    public static readonly Dimension Conductivity = new("a conductivity", "W/m/K", "0.14 W/m/K");
    public static readonly Dimension SurfaceTension = new("a surface tension", "N/m", "25 mN/m");

    public Powers Powers { get; } = Units.ParseUnit(Unit)!.Value.Powers;
}
