using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Rules;
using UncGen.CodeFixes.Editing;

namespace UncGen.CodeFixes.Fixes;

/// <summary>UNC111: reads the total of a <c>TimeSpan</c>, or the <c>Elapsed</c> of a stopwatch.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class TimeSpanFix() : TextFix(Descriptors.TimeSpanPart)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.FindEvidence<StopwatchTicks>(diagnostic) is var (_, ticks) && Edits.MemberNameOf(ticks.Read) is { } read)
        {
            return [new("Use Elapsed.Ticks", [Edits.Replace(read, "Elapsed.Ticks")]) { IsOnlyReading = true }];
        }

        if (file.FindEvidence<PartAsWhole>(diagnostic) is not var (_, found)
            || found.Part.Syntax is not MemberAccessExpressionSyntax access)
        {
            return [];
        }

        string total = "Total" + found.Part.Property.Name;
        List<TextChange> changes = [Edits.Replace(access.Name, total)];

        // A total is a double. Where the part stays an integer, a cast keeps the type that the code around it relies on.
        bool isCast = found.Part.Parent is IConversionOperation conversion
            && (!conversion.IsImplicit || conversion.Type?.SpecialType == SpecialType.System_Double);
        if (!isCast)
        {
            bool isReceiver = access.Parent is MemberAccessExpressionSyntax;
            changes.Add(Edits.Insert(access.SpanStart, isReceiver ? "((int)" : "(int)"));
            changes.Add(Edits.Insert(access.Span.End, isReceiver ? ")" : ""));
        }

        // In new { span.Seconds }, the member would lose its name.
        return access.Parent is AnonymousObjectMemberDeclaratorSyntax { NameEquals: null }
            ? []
            : [new($"Use {total}", changes) { IsOnlyReading = true }];
    }
}
