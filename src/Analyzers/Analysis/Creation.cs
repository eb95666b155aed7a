using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Analysis;

/// <summary>An operation that makes a measurement or a column from plain numbers, and may lose their σ.</summary>
/// <param name="Operation">The call or conversion.</param>
/// <param name="Value">The number or numbers.</param>
/// <param name="Sigma">The σ that it is given; null if there is none.</param>
internal sealed record Creation(IOperation Operation, IOperation Value, IOperation? Sigma)
{
    public bool HasZeroSigma => IsLiteralZero(Sigma);

    public bool IsExact => Sigma is null || HasZeroSigma;

    /// <summary>A measurement or a column that is made with no σ, with a literal 0, or with the σ of other measurements.</summary>
    public static Creation? At(MemberAnalysis member, IOperation operation)
    {
        if (operation is IConversionOperation { OperatorMethod: not null } conversion)
        {
            bool makesMeasurement = member.Symbols.CategoryOf(conversion.Type) == TypeCategory.Measurement
                && member.Symbols.IsNumber(conversion.Operand.Type)
                && !IsMeantAsPlainNumber(member, conversion)
                && !member.Facts.Errors.Exists(error => error.At == conversion);
            return makesMeasurement ? new(conversion, conversion.Operand, Sigma: null) : null;
        }

        // In Distance.Exact(x).AddUncertainty(…), the σ follows at once.
        if (operation.Callee() is not { } method
            || !member.Symbols.IsUncGenApi(method)
            || operation.Consumer().Callee()?.Name == "AddUncertainty")
        {
            return null;
        }

        var sigma = operation.Argument("uncertainty") ?? operation.Argument("uncertainties");
        if (operation is IObjectCreationOperation && operation.Type.IsUncGenType("Column"))
        {
            return sigma is null && operation.Argument("values") is { } column ? new(operation, column, Sigma: null) : null;
        }

        bool mayLoseSigma = method.Name == "Exact" || IsLiteralZero(sigma) || member.Facts[sigma].GrowsWithSigmaOf is not null;
        return mayLoseSigma && member.Symbols.IsMeasured(operation.Type) && operation.Argument("value") is { } value
            ? new(operation, value, sigma)
            : null;
    }

    /// <summary>An operand, or an argument of UncGen, becomes a measurement only because the signature asks for one.</summary>
    private static bool IsMeantAsPlainNumber(MemberAnalysis member, IConversionOperation conversion) => conversion.Consumer() switch
    {
        IBinaryOperation or ICompoundAssignmentOperation => true,
        IArgumentOperation argument => argument.Parent.Callee() is { } callee && member.Symbols.IsUncGenApi(callee),
        _ => false,
    };

    private static bool IsLiteralZero(IOperation? sigma) => sigma?.WithoutConversions() switch
    {
        ILiteralOperation literal => literal.ConstantNumber() == 0,
        IInvocationOperation { TargetMethod: { Name: "Normal" } normal } call when normal.IsFromUncGen() => IsLiteralZero(call.Argument(0)),
        _ => false,
    };
}
