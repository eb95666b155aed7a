using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;
using UncGen.Analyzers.Text;
using UncGen.Analyzers.Vocabulary;

namespace UncGen.Analyzers.Provenance;

/// <summary>Why a bare value is followed no further.</summary>
internal enum BarrierKind
{
    /// <summary>It is sent to an instrument.</summary>
    Command,

    /// <summary>It names or places something: a file, an address, a point of a drawing.</summary>
    NoResult,

    /// <summary>It gets a σ from elsewhere, or is part of a σ that is worked out by hand.</summary>
    Sigma,
}

/// <summary>The places of a member where a bare value is right.</summary>
internal sealed class ValueBarriers(MemberAnalysis member)
{
    private Dictionary<IOperation, (List<TextPiece> Text, int Index)>? _holes;

    public BarrierKind? At(FlowNode node)
    {
        if (node.State.Holder is not null)
        {
            return Instruments.IsCommandObject(node.Operation) ? BarrierKind.Command : null;
        }

        if (Instruments.Takes(node.Operation))
        {
            return BarrierKind.Command;
        }

        if (HasSigmaBeside(node.Operation))
        {
            return BarrierKind.Sigma;
        }

        return InText(node) ?? ByName(node) ?? InArithmetic(node);
    }

    /// <summary>The name of the variable, parameter, member or function that takes a value.</summary>
    private static string? NameOfDestination(IOperation value, ISymbol owner) => value.Parent switch
    {
        IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => declarator.Symbol.Name,
        IAssignmentOperation { Target: ILocalReferenceOperation target } => target.Local.Name,
        IReturnOperation => (value.EnclosingFunction().FunctionSymbol() ?? owner.PropertyOrSelf()).Name,
        _ when Stores.MemberTaking(value) is { } store => store.Name,
        IArgumentOperation argument => argument.Parameter?.Name,
        _ => null,
    };

    private static bool GoesToScreen(IOperation value)
    {
        var taker = value.Ancestors().FirstOrDefault(parent =>
            parent is IAssignmentOperation or IReturnOperation || parent.Callee() is { ReturnsVoid: true, Name: not "AppendFormatted" });
        return taker switch
        {
            IInvocationOperation call => OutputApis.IsConsole(call.TargetMethod) || OutputApis.IsLogCall(call, call.TargetMethod),
            IAssignmentOperation assignment => assignment.Target is IPropertyReferenceOperation,
            _ => false,
        };
    }

    /// <summary>Neither the σ nor the value of another measurement counts.</summary>
    private bool IsFromElsewhere(IOperation sigma) =>
        member.Facts[sigma] is { GrowsWithSigmaOf: null, Constant: not 0 } && !member.BareValues.Reach(sigma);

    /// <summary>Whether the next argument, or another member of the same initializer, is a σ from elsewhere.</summary>
    private bool HasSigmaBeside(IOperation value)
    {
        if (value.Parent is IArgumentOperation { Parameter: { } parameter, Parent: { } call })
        {
            return call.Argument(parameter.Ordinal + 1)?.Parent is IArgumentOperation { ArgumentKind: ArgumentKind.Explicit } next
                && IsSigmaFromElsewhere(next.Parameter!.Name, next.Value);
        }

        return value is ISimpleAssignmentOperation { Parent: IAnonymousObjectCreationOperation or IObjectOrCollectionInitializerOperation }
            && value.Parent.ChildOperations.Any(sibling =>
                sibling is ISimpleAssignmentOperation { Target: IMemberReferenceOperation target } assignment
                && IsSigmaFromElsewhere(target.Member.Name, assignment.Value));
    }

    private bool IsSigmaFromElsewhere(string name, IOperation sigma) =>
        sigma.Type.IsFractional() && Purposes.MayBeSigma(name) && IsFromElsewhere(sigma);

    private BarrierKind? InText(FlowNode node)
    {
        _holes ??= HolesOfMember();
        if (!_holes.TryGetValue(node.Operation, out var hole))
        {
            return null;
        }

        var text = new MachineText(hole.Text, hole.Index);
        if (text.IsCommand || (text.MayBeCommand && !GoesToScreen(node.Operation)))
        {
            return BarrierKind.Command;
        }

        if (text.IsInName || (node.State.IsComputed && text.IsLayout))
        {
            return BarrierKind.NoResult;
        }

        return IsPairedWithSigma(node, hole.Text, hole.Index) ? BarrierKind.Sigma : null;
    }

    private Dictionary<IOperation, (List<TextPiece>, int)> HolesOfMember()
    {
        var holes = new Dictionary<IOperation, (List<TextPiece>, int)>();
        foreach (var text in member.Texts)
        {
            for (int index = 0; index < text.Count; index++)
            {
                if (text[index] is Hole hole)
                {
                    holes[hole.Value] = (text, index);
                }
            }
        }

        return holes;
    }

    /// <summary>Whether a text goes on with a σ from elsewhere, such as a Monte Carlo run, or has a computed number beside a ±.</summary>
    private bool IsPairedWithSigma(FlowNode node, List<TextPiece> text, int index)
    {
        int next = text.FindIndex(index + 1, piece => piece is Hole);
        int previous = index == 0 ? -1 : text.FindLastIndex(index - 1, piece => piece is Hole);
        if (node.State.IsComputed && previous >= 0 && new NumberPair(text, previous, index).IsJoinedByPlusMinus)
        {
            return true;
        }

        if (next < 0)
        {
            return false;
        }

        var pair = new NumberPair(text, index, next);
        var sigma = pair.Second.Value;
        if (pair.IsJoinedByPlusMinus)
        {
            return node.State.IsComputed || IsFromElsewhere(sigma);
        }

        return Expressions.NameOf(sigma) is { } name && Purposes.IsSpread(name) && IsSigmaFromElsewhere(name, sigma);
    }

    private BarrierKind? ByName(FlowNode node)
    {
        var value = node.Operation;
        bool isText = Sinks.IsText(value.Type);
        if (!isText && !node.State.IsComputed)
        {
            return null;
        }

        string name = NameOfDestination(value, member.Body.Owner) ?? "";
        if (isText && Purposes.IsMachineText(name))
        {
            return Purposes.IsInstrument(name) ? BarrierKind.Command : BarrierKind.NoResult;
        }

        if (!node.State.IsComputed)
        {
            return null;
        }

        if (Purposes.IsSpread(name) || Purposes.IsSpread(value.Callee()?.Name ?? ""))
        {
            return BarrierKind.Sigma;
        }

        bool isDrawing = isText && NameWords.InSmallLetters(member.Body.Owner.Name).Contains("svg");
        return Purposes.IsLayout(name) || isDrawing ? BarrierKind.NoResult : null;
    }

    /// <summary>A number that is computed from a σ too, as a limit or a z-score is, does not hide that σ.</summary>
    private BarrierKind? InArithmetic(FlowNode node)
    {
        bool involvesSigma = node.Operation is IBinaryOperation binary
            && !binary.IsConcatenation()
            && binary.ChildOperations.Any(operand => member.Facts[operand].GrowsWithSigmaOf is not null);
        return involvesSigma ? BarrierKind.NoResult : null;
    }
}
