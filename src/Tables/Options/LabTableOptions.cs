using UncGen.CompilerServices;

namespace UncGen.Lab;

/// <summary>Settles what a file leaves open. Whatever is not set is found from the file.</summary>
public sealed partial record LabTableOptions : LabTableSettings;
