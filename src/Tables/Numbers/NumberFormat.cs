namespace UncGen.Lab;

/// <summary>How the numbers of one column are written.</summary>
/// <param name="DecimalMark">A point or a comma.</param>
/// <param name="GroupsThousands">The other of the two marks is known to group thousands.</param>
internal readonly record struct NumberFormat(char DecimalMark, bool GroupsThousands = false);
