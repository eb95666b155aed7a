using UncGen.Generator.ModelCompiler.IntermediateForm;

namespace UncGen.Generator.Emit.Models;

/// <summary>
/// Writes the body of one of a kernel's methods. An instruction gets a variable if it has a name, is used twice or would make
/// a long line. Otherwise it is written inside the expression that uses it.
/// </summary>
internal sealed class LoopWriter(KernelLoop loop)
{
    private const int LongestExpression = 60;

    private readonly IReadOnlyList<Instruction> _instructions = loop.Graph.Instructions;
    private readonly NameTable _names = new("rows", "i", "results", "resultDeviations", "trusted");
    private readonly List<string> _beforeLoop = [];
    private readonly List<string> _loopBody = [];

    /// <summary>The C# expression that stands for each instruction written so far, by index.</summary>
    private readonly Dictionary<int, Expression> _written = [];
    private int _unnamedVariables;

    /// <summary>C#'s, from the loosest to the tightest.</summary>
    private enum Precedence
    {
        Bitwise,
        Sum,
        Product,
        Unary,
        Primary,
    }

    public void Write(CodeWriter code)
    {
        var uses = CountUses();
        for (int index = 0; index < _instructions.Count; index++)
        {
            if (uses[index] > 0 && !_written.ContainsKey(index) && !TryWriteSinCos(index, uses))
            {
                WriteInstruction(index, uses[index]);
            }
        }

        _beforeLoop.Add("var results = rows.Results;");
        _loopBody.Add($"results[i] = {_written[loop.Value.Index].Text};");
        if (loop.Deviation is { } deviation)
        {
            _beforeLoop.Add("var resultDeviations = rows.ResultDeviations;");
            _loopBody.Add($"resultDeviations[i] = {_written[deviation.Index].Text};");
        }

        for (int k = 0; k < loop.Derivatives.Count; k++)
        {
            string span = _names.Take($"derivatives{k}");
            _beforeLoop.Add($"var {span} = rows.Derivatives({k});");
            _loopBody.Add($"{span}[i] = {_written[loop.Derivatives[k].Index].Text};");
        }

        if (loop.Pass == KernelPass.Propagate)
        {
            _beforeLoop.Add("var trusted = All(true);");
            _loopBody.Add($"trusted &= IsTrusted({_written[loop.Deviation!.Index].Text});");
        }

        code.Lines(_beforeLoop);
        using (code.Block("for (int i = 0; i < results.Length; i++)"))
        {
            code.Lines(_loopBody);
        }

        if (loop.Pass == KernelPass.Propagate)
        {
            code.Separate();
            code.Line("return Everywhere(trusted);");
        }
    }

    /// <summary>How often each instruction is used on the way to the results. One that is not used is not written.</summary>
    private int[] CountUses()
    {
        var uses = new int[_instructions.Count];
        uses[loop.Value.Index]++;
        if (loop.Deviation is { } deviation)
        {
            uses[deviation.Index]++;
        }

        foreach (var derivative in loop.Derivatives)
        {
            uses[derivative.Index]++;
        }

        for (int index = _instructions.Count - 1; index >= 0; index--)
        {
            if (uses[index] == 0)
            {
                continue;
            }

            foreach (int operand in _instructions[index].Operands)
            {
                uses[operand]++;
            }
        }

        return uses;
    }

    private void WriteInstruction(int index, int uses)
    {
        var instruction = _instructions[index];
        switch (instruction.Kind)
        {
            case InstructionKind.Input:
                WriteInput(index, instruction.Text, "Values");
                break;
            case InstructionKind.InputDifferential:
                WriteInput(index, NameTable.Prefixed("d", instruction.Text), "Deviations");
                break;
            case InstructionKind.Constant:
                _written[index] = new($"All({instruction.Text})");
                break;
            case InstructionKind.Field:
                _written[index] = new(instruction.Text);
                break;
            default:
                var expression = ExpressionOf(instruction);
                bool needsVariable = uses > 1 || loop.Graph.Names.ContainsKey(index) || expression.Text.Length > LongestExpression;
                _written[index] = needsVariable ? Declare(NameFor(index), expression.Text) : expression;
                break;
        }
    }

    private void WriteInput(int index, string wantedName, string accessor)
    {
        string name = _names.Take(wantedName);
        string span = _names.Take(name + "Rows");
        _beforeLoop.Add($"var {span} = rows.{accessor}({(int)_instructions[index].Number});");
        _written[index] = Declare(name, $"{span}[i]");
    }

    /// <summary>Where both the sine and the cosine of an angle are used, one call gives the two for little more than either.</summary>
    private bool TryWriteSinCos(int index, int[] uses)
    {
        if (_instructions[index] is not { Kind: InstructionKind.Call, Text: "Sin" or "Cos" } call
            || FindUsed(call with { Text = "Sin" }, uses) is not { } sin
            || FindUsed(call with { Text = "Cos" }, uses) is not { } cos)
        {
            return false;
        }

        _written[sin] = new(NameFor(sin, "sin"));
        _written[cos] = new(NameFor(cos, "cos"));
        _loopBody.Add($"var ({_written[sin].Text}, {_written[cos].Text}) = SinCos({_written[call.First].Text});");
        return true;
    }

    private int? FindUsed(Instruction wanted, int[] uses)
    {
        for (int index = 0; index < uses.Length; index++)
        {
            if (uses[index] > 0 && _instructions[index] == wanted)
            {
                return index;
            }
        }

        return null;
    }

    private Expression ExpressionOf(Instruction instruction)
    {
        string text = instruction.Text;
        string arguments = string.Join(", ", instruction.Operands.Select(operand => _written[operand].Text));
        return instruction.Kind switch
        {
            InstructionKind.Conversion => new($"{text}.OfValue({arguments})"),
            InstructionKind.Call when text.StartsWith(VectorFunctions.ScalarPrefix, StringComparison.Ordinal) =>
                new($"Each({text.Substring(VectorFunctions.ScalarPrefix.Length)}, {arguments})"),
            InstructionKind.Call => new($"{text}({arguments})"),
            _ when instruction.Second == Instruction.None => new(text + Bracketed(instruction.First, Precedence.Primary), Precedence.Unary),
            _ => BinaryExpressionOf(instruction),
        };
    }

    private Expression BinaryExpressionOf(Instruction instruction)
    {
        var precedence = instruction.Text switch
        {
            "*" or "/" => Precedence.Product,
            "+" or "-" => Precedence.Sum,
            _ => Precedence.Bitwise,
        };

        // &, | and ^ differ in precedence, so one inside another is always bracketed. Floating-point arithmetic is not
        // associative, so the right operand keeps its brackets even at equal precedence.
        string left = Bracketed(instruction.First, precedence == Precedence.Bitwise ? Precedence.Sum : precedence);
        string right = Bracketed(instruction.Second, precedence + 1);

        // A vector can be multiplied by a plain double, which reads better than All(…).
        var (first, second) = (_instructions[instruction.First], _instructions[instruction.Second]);
        if (instruction.Text == "*" && second.Kind == InstructionKind.Constant)
        {
            right = second.Text;
        }
        else if (instruction.Text == "*" && first.Kind == InstructionKind.Constant)
        {
            left = first.Text;
        }

        return new($"{left} {instruction.Text} {right}", precedence);
    }

    /// <summary>An instruction's expression, in brackets if its precedence is below <paramref name="least"/>.</summary>
    private string Bracketed(int index, Precedence least)
    {
        var expression = _written[index];
        return expression.Precedence >= least ? expression.Text : $"({expression.Text})";
    }

    private string NameFor(int index, string? fallback = null)
    {
        if (loop.Graph.Names.TryGetValue(index, out string? name))
        {
            return _names.Take(name);
        }

        return _names.Take(fallback ?? $"v{++_unnamedVariables}");
    }

    private Expression Declare(string name, string value)
    {
        _loopBody.Add($"var {name} = {value};");
        return new(name);
    }

    private readonly record struct Expression(string Text, Precedence Precedence = Precedence.Primary);
}
