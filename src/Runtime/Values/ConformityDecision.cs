namespace UncGen;

/// <summary>The four statements of ILAC G8 for a measured value and a tolerance with a guard band.</summary>
public enum ConformityDecision
{
    /// <summary>Inside the tolerance by at least the guard band.</summary>
    Pass,

    /// <summary>Inside the tolerance, but within the guard band of a limit.</summary>
    ConditionalPass,

    /// <summary>Outside the tolerance, but within the guard band of a limit.</summary>
    ConditionalFail,

    /// <summary>Outside the tolerance by more than the guard band.</summary>
    Fail,
}
