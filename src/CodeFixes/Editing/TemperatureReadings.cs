using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.CodeFixes.Editing;

/// <summary>What a formula may mean by a temperature in °C or °F that it adds to another, scales or negates.</summary>
/// <param name="file">The file of the formula.</param>
/// <param name="member">The member of the formula.</param>
/// <param name="refused">The operation that the unit algebra refuses.</param>
internal sealed class TemperatureReadings(SourceFile file, MemberAnalysis member, IOperation refused)
{
    private const string AbsoluteTitle = "Use the absolute temperature, in K";
    private const string CountedTitle = "Count the degrees from 0 °C";

    /// <summary>The readings under which the formula's units agree, or all of them if the formula has another mistake too.</summary>
    public List<Repair> All()
    {
        if (OperandsOf(refused).ToList() is [var left, var right] && IsSumOrDifference(refused))
        {
            return IsMeanStoredAsTemperature() ? [Absolute(TermsOfSum()) with { IsOnlyReading = true }] : Sound(ReadingsOfSum(left, right));
        }

        var points = PointsInProducts();
        if (points.Count == 0)
        {
            return [];
        }

        return Sound([Absolute(points), AsDifferences(points), CountedFromZero(points)]);
    }

    private static bool IsSumOrDifference(IOperation operation) => operation
        is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract }
        or ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract };

    private static bool IsAddition(IOperation operation) => operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add };

    private static bool IsProduct(IOperation operation) =>
        operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide };

    private static IEnumerable<IOperation> OperandsOf(IOperation operation) => operation switch
    {
        IInvocationOperation { Instance: null } call => call.Arguments.Select(argument => argument.Value.AsWritten()),
        IUnaryOperation or ICompoundAssignmentOperation or IBinaryOperation { Type.SpecialType: not SpecialType.System_Boolean } =>
            operation.ChildOperations.Select(operand => operand.AsWritten()),
        _ => [],
    };

    private static Repair Convert(string title, IEnumerable<IOperation> temperatures, string unit)
    {
        string conversion = $".In({Snippets.StringLiteral(unit)})";
        return new(title, [.. temperatures.SelectMany(operand => Edits.AppendMemberAccess(operand.Syntax, conversion))]);
    }

    private static Repair Absolute(IEnumerable<IOperation> points) => Convert(AbsoluteTitle, points, "K");

    /// <summary>Puts an operand into a formula, in parentheses of its own if it needs them.</summary>
    private static TextChange[] Enclose(IOperation operand, string opening, string closing)
    {
        var span = operand.Syntax.Span;
        if (operand.Syntax.IsPrimary())
        {
            return [Edits.Insert(span.Start, opening), Edits.Insert(span.End, closing)];
        }

        return [Edits.Insert(span.Start, opening + "("), Edits.Insert(span.End, ")" + closing)];
    }

    private bool IsPoint(IOperation operand) =>
        member.Facts[operand].KnownUnit is { IsPoint: true } && member.Symbols.IsMeasured(operand.Type);

    private List<Repair> Sound(List<Repair> readings)
    {
        var sound = readings.FindAll(MakesUnitsAgree);
        return sound.Count > 0 ? sound : readings;
    }

    private bool MakesUnitsAgree(Repair reading)
    {
        var formula = WholeFormula().Syntax.Span;
        return !file.FindingsAfter(reading, formula).Exists(finding =>
            finding.Rule == Descriptors.Dimensions || finding.Rule == Descriptors.TemperaturePoint);
    }

    private IOperation WholeFormula()
    {
        var enclosing = refused.Ancestors().TakeWhile(parent => parent is IConversionOperation or IBinaryOperation or IUnaryOperation);
        return enclosing.LastOrDefault() ?? refused;
    }

    private List<Repair> ReadingsOfSum(IOperation left, IOperation right)
    {
        // In 'warm - room', with room in K, it is the right operand that may be either.
        if (IsPoint(left) && !IsPoint(right) && member.Facts[right].KnownUnit is { } either)
        {
            return
            [
                Convert($"Treat {right.Quote()} as a temperature", [right], member.Facts[left].KnownUnit!.Symbol),
                Convert($"Treat {right.Quote()} as a difference", [right], either.AsDifference().Symbol),
            ];
        }

        // The target of += cannot be rewritten.
        if (refused is ICompoundAssignmentOperation)
        {
            return IsPoint(right) ? [AsDifferences([right])] : [];
        }

        var points = TermsOfSum().FindAll(IsPoint);
        return points switch
        {
            [] => [],
            [_] => [AsDifferences(points), Absolute(points), CountedFromZero(points)],
            [var first, var second] => [AsDifferences([second]), AsDifferences([first]), Absolute(points), CountedFromZero(points)],
            _ => [AsDifferences([.. points.Skip(1)]), Absolute(points), CountedFromZero(points)],
        };
    }

    private IOperation WholeSum() =>
        refused.Ancestors().TakeWhile(parent => parent is IConversionOperation || IsAddition(parent)).LastOrDefault(IsAddition) ?? refused;

    private List<IOperation> TermsOfSum()
    {
        var terms = new List<IOperation>();
        var pending = new Stack<IOperation>(OperandsOf(WholeSum()));
        while (pending.Count > 0)
        {
            var term = pending.Pop();
            if (term == refused || (IsAddition(term) && !IsPoint(term)))
            {
                OperandsOf(term).ToList().ForEach(pending.Push);
            }
            else
            {
                terms.Add(term);
            }
        }

        return [.. terms.OrderBy(term => term.Syntax.SpanStart)];
    }

    /// <summary>
    /// The mean of points is the same on every scale. It comes out in K, so a declared type must take it back to its own.
    /// </summary>
    private bool IsMeanStoredAsTemperature()
    {
        var terms = TermsOfSum();
        return IsAddition(refused)
            && terms.TrueForAll(IsPoint)
            && WholeSum().Consumer() is IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide } mean
            && mean.RightOperand.WithoutConversions().ConstantNumber() == terms.Count
            && file.ConvertedTypeAfter(Absolute(terms), mean.Syntax) is { } storage
            && member.Symbols.DeclarationOf(storage)?.Unit is { Role: not TemperatureRole.Difference };
    }

    /// <summary>
    /// One reading holds for all the points that a formula scales, such as each <c>t</c> of <c>1 + a * t + b * t * t</c>.
    /// </summary>
    private List<IOperation> PointsInProducts() => WholeFormula().InEvaluationOrder()
        .Where(operation => operation == refused || IsProduct(operation) || operation.Callee()?.Name == "Pow")
        .SelectMany(OperandsOf)
        .Where(operand => IsPoint(operand) && !IsProduct(operand))
        .ToList();

    /// <summary>A difference of 5 °F that was stored as a point is that point less 0 °F.</summary>
    private Repair AsDifferences(List<IOperation> points)
    {
        var names = points.Select(point => point.Quote()).Distinct().ToList();
        string title = $"Treat {string.Join(" and ", names)} as {(names.Count == 1 ? "a difference" : "differences")}";
        return new(title, [.. points.SelectMany(point => LessZeroOf(member.Facts[point].KnownUnit!.Symbol, point))]);
    }

    /// <summary>A coefficient per kelvin needs the degrees as a difference, and a plain one needs them as a plain number.</summary>
    private Repair CountedFromZero(List<IOperation> points)
    {
        var difference = new Repair(CountedTitle, [.. points.SelectMany(point => LessZeroOf("°C", point))]);
        return MakesUnitsAgree(difference) ? difference : new(CountedTitle, [.. points.SelectMany(AsNumberOfDegrees)]);
    }

    private TextChange[] LessZeroOf(string scale, IOperation point) => Enclose(point, "(", $" - {Exact(point, 0, scale)})");

    private TextChange[] AsNumberOfDegrees(IOperation point) =>
        Enclose(point, "((", $" - {Exact(point, 0, "°C")}) / {Exact(point, 1, "Δ°C")})");

    /// <summary>The code for an exact temperature, of the point's own type if that is declared in the unit.</summary>
    private string Exact(IOperation point, int degrees, string unit)
    {
        if (member.Symbols.DeclarationOf(point.Type)?.Unit?.Symbol == unit)
        {
            return $"{file.NameOf(point.Type!, point.Syntax)}.Exact({degrees})";
        }

        var measurement = file.Model.Compilation.GetTypeByMetadataName("UncGen.Measurement")!;
        return $"{file.NameOf(measurement, point.Syntax)}.Exact({degrees}, {Snippets.StringLiteral(unit)})";
    }
}
