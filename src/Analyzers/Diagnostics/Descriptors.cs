using Microsoft.CodeAnalysis;
using static Microsoft.CodeAnalysis.DiagnosticSeverity;

namespace UncGen.Analyzers;

/// <summary>The rules about declarations, units and uncertainties.</summary>
internal static class Descriptors
{
    public static readonly DiagnosticDescriptor UnitText = Rule.Create("UNC001", "Unit text cannot be read", Error);

    public static readonly DiagnosticDescriptor Declaration = Rule.Create("UNC002", "A measured type cannot be generated", Error, "'{0}' cannot be generated: {1}");

    public static readonly DiagnosticDescriptor SigmaUnit = Rule.Create("UNC101", "A value and its uncertainty are in different units", Error);

    public static readonly DiagnosticDescriptor NumberUnit = Rule.Create("UNC102", "A number is not in the declared unit", Error);

    public static readonly DiagnosticDescriptor Dimensions = Rule.Create("UNC103", "Dimensions disagree", Error);

    public static readonly DiagnosticDescriptor TemperaturePoint = Rule.Create("UNC104", "A temperature point is used as a difference", Error);

    public static readonly DiagnosticDescriptor ThrowingConstant = Rule.Create("UNC105", "A constant will throw", Error);

    public static readonly DiagnosticDescriptor Unreported = Rule.Create("UNC201", "A value is reported without its uncertainty", Warning);

    public static readonly DiagnosticDescriptor Dropped = Rule.Create("UNC202", "An uncertainty is dropped", Warning);

    public static readonly DiagnosticDescriptor HandPropagation = Rule.Create("UNC203", "An uncertainty is propagated by hand", Warning);

    public static readonly DiagnosticDescriptor HandFormatting = Rule.Create("UNC204", "A measurement is formatted by hand", Info);

    public static readonly DiagnosticDescriptor ValueEquality = Rule.Create("UNC205", "Measured values are compared for equality", Warning);
}
