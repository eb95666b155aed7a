namespace UncGen.Units;

/// <summary>Why a unit is refused: no factor and offset take it to SI.</summary>
internal enum Nonlinearity
{
    None,
    Logarithm,
    FuelEconomy,
    Sine,
    Elevation,
    Square,
    Gauge,
}
