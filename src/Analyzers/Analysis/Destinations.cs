using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.Analyzers.Analysis;

/// <summary>What one member does with a measurement that it computes: through locals, sums and choices, up to the next product.</summary>
internal sealed class Destinations
{
    private const int MaxSteps = 64;

    private bool _hasOtherUse;
    private bool _hasNumberRead;

    private Destinations()
    {
    }

    /// <summary>The units that it is converted to. The argument of a sine is converted to radians.</summary>
    public List<UnitSpec> Units { get; } = [];

    /// <summary>The names of the variables and members that it is stored in or returned from.</summary>
    public List<string> Names { get; } = [];

    /// <summary>Only its <c>Value</c> or <c>Uncertainty</c> is read, so its own unit plays no part.</summary>
    public bool IsReadAsNumber => _hasNumberRead && !_hasOtherUse && Units.Count == 0;

    public static Destinations Of(MemberAnalysis member, IOperation value)
    {
        var destinations = new Destinations();
        var pending = new Stack<IOperation>([value]);
        for (int step = 0; step < MaxSteps && pending.Count > 0; step++)
        {
            destinations.Follow(member, pending.Pop(), pending);
        }

        return destinations;
    }

    /// <summary>The unit that the operation around a measurement converts it to; null if it converts nothing.</summary>
    public static UnitSpec? ConversionOf(MemberAnalysis member, IOperation value)
    {
        var symbols = member.Symbols;
        switch (value.Parent)
        {
            case IConversionOperation conversion:
                return symbols.DeclarationOf(conversion.Type)?.Unit;

            case IInvocationOperation { TargetMethod.Name: "In" } call:
                return member.Facts[call].KnownUnit;

            case IArgumentOperation { Parent: { } call } argument when call.Callee() is { } method:
                if (method is { Name: "Sin" or "Cos" or "Tan" } && method.IsFromUncGen())
                {
                    return UnitSpec.Radian;
                }

                bool converts = method is { Name: "NominalIn" } or { MethodKind: MethodKind.Constructor, Parameters.Length: 1 };
                return converts ? member.Facts[call].KnownUnit : symbols.AnnotationOf(argument.Parameter);

            default:
                return null;
        }
    }

    /// <summary>The variable or member that a value is stored in or returned from.</summary>
    public static ISymbol? HolderOf(MemberAnalysis member, IOperation value) => value.Parent switch
    {
        IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => declarator.Symbol,
        ISimpleAssignmentOperation assignment => assignment.Target.ReferencedSymbol(),
        IReturnOperation or ISymbolInitializerOperation => value.EnclosingFunction().FunctionSymbol() ?? member.Body.Owner.PropertyOrSelf(),
        _ => null,
    };

    private void Follow(MemberAnalysis member, IOperation value, Stack<IOperation> pending)
    {
        if (ConversionOf(member, value) is { } unit)
        {
            Units.Add(unit);
            AddName(member, value.Parent!);
            return;
        }

        AddName(member, value);
        if (member.Body.WritesOf(value).ToList() is [var write])
        {
            foreach (var read in member.Body.ReadsOf(write).Where(read => read.Parent != value))
            {
                pending.Push(read);
            }

            return;
        }

        switch (value.Parent)
        {
            case IConversionOperation or IUnaryOperation or IConditionalOperation { Type: not null }:
            case IBinaryOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract }:
            case IInvocationOperation { TargetMethod.Name: "ToMeasurement" }:
                pending.Push(value.Parent);
                break;

            case IArgumentOperation { Parent: IInvocationOperation { TargetMethod.Name: "Abs" } call }:
                pending.Push(call);
                break;

            case IReturnOperation when member.Context?.ResultUnit is { } resultUnit && !member.Body.IsInNestedFunction(value):
                Units.Add(resultUnit);
                break;

            case IPropertyReferenceOperation { Property.Name: "Value" or "Uncertainty" }:
                _hasNumberRead = true;
                break;

            default:
                _hasOtherUse = true;
                break;
        }
    }

    private void AddName(MemberAnalysis member, IOperation value)
    {
        if (HolderOf(member, value) is { } holder)
        {
            Names.Add(holder.Name);
        }
    }
}
