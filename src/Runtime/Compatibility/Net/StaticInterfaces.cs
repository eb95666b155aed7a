using System.Numerics;

namespace UncGen;

public readonly partial struct SignificantNumber
    : IParsable<SignificantNumber>, IEqualityOperators<SignificantNumber, SignificantNumber, bool>;

public readonly partial record struct AsymmetricMeasurement : IParsable<AsymmetricMeasurement>;

public readonly partial struct ComplexMeasurement : IParsable<ComplexMeasurement>;
