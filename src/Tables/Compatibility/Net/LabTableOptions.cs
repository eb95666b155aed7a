using System.Text;
using UncGen.CompilerServices;

namespace UncGen.Lab;

// The init accessors that programs built for .NET 10 call.
public sealed partial record LabTableOptions
{
    /// <inheritdoc cref="LabTableSettings.Encoding"/>
    public new Encoding? Encoding { get => base.Encoding; init => base.Encoding = value; }

    /// <inheritdoc cref="LabTableSettings.Separator"/>
    public new char? Separator { get => base.Separator; init => base.Separator = value; }

    /// <inheritdoc cref="LabTableSettings.DecimalMark"/>
    public new char? DecimalMark { get => base.DecimalMark; init => base.DecimalMark = value; }

    /// <inheritdoc cref="LabTableSettings.HeaderLine"/>
    public new int? HeaderLine { get => base.HeaderLine; init => base.HeaderLine = value; }

    /// <inheritdoc cref="LabTableSettings.LastLine"/>
    public new int? LastLine { get => base.LastLine; init => base.LastLine = value; }

    /// <inheritdoc cref="LabTableSettings.MissingAsNaN"/>
    public new bool MissingAsNaN { get => base.MissingAsNaN; init => base.MissingAsNaN = value; }

    /// <inheritdoc/>
    protected override bool PrintMembers(StringBuilder builder) => base.PrintMembers(builder);
}
