using UncGen.Generator.Declarations.Models;

namespace UncGen.Generator.Emit.Models;

/// <summary>Writes the body of one of a kernel's methods. A step gets a variable where it has a name, is used twice or would make a long line.</summary>
internal sealed class LoopWriter(KernelLoop loop)
{
    private const int LongestExpression = 60;

    private readonly IReadOnlyList<Step> _steps = loop.Graph.Steps;
    private readonly NameTable _names = new("rows", "i", "results", "resultDeviations", "trusted");
    private readonly List<string> _spans = [];
    private readonly List<string> _body = [];
    private readonly Dictionary<int, (string Text, Binding Binding)> _written = [];
    private int _unnamed;

    /// <summary>How tightly an expression holds together.</summary>
    private enum Binding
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
        for (int index = 0; index < _steps.Count; index++)
        {
            if (uses[index] > 0 && !_written.ContainsKey(index) && !TrySinCos(index, uses))
            {
                WriteStep(index, uses[index]);
            }
        }

        _spans.Add("var results = rows.Results;");
        _body.Add($"results[i] = {_written[loop.Value.Index].Text};");
        if (loop.Deviation is { } deviation)
        {
            _spans.Add("var resultDeviations = rows.ResultDeviations;");
            _body.Add($"resultDeviations[i] = {_written[deviation.Index].Text};");
        }

        if (loop.Pass == KernelPass.Propagate)
        {
            _spans.Add("var trusted = All(true);");
            _body.Add($"trusted &= IsTrusted({_written[loop.Deviation!.Index].Text});");
        }

        code.Line(string.Join("\n", _spans));
        using (code.Block("for (int i = 0; i < results.Length; i++)"))
        {
            code.Line(string.Join("\n", _body));
        }

        if (loop.Pass == KernelPass.Propagate)
        {
            code.Separate();
            code.Line("return Everywhere(trusted);");
        }
    }

    private int[] CountUses()
    {
        var uses = new int[_steps.Count];
        foreach (var result in new[] { loop.Value, loop.Deviation }.OfType<Lane>())
        {
            uses[result.Index]++;
        }

        for (int index = _steps.Count - 1; index >= 0; index--)
        {
            foreach (int operand in uses[index] == 0 ? [] : _steps[index].Operands)
            {
                uses[operand]++;
            }
        }

        return uses;
    }

    private void WriteStep(int index, int uses)
    {
        var step = _steps[index];
        if (step.Kind is StepKind.Input or StepKind.InputChange)
        {
            bool isValue = step.Kind == StepKind.Input;
            string name = _names.Take(isValue ? step.Text : "d" + char.ToUpperInvariant(step.Text[0]) + step.Text.Substring(1)), span = _names.Take(name + "Rows");
            _spans.Add($"var {span} = rows.{(isValue ? "Values" : "Deviations")}({(int)step.Number});");
            Declare(index, name, span + "[i]");
            return;
        }

        _written[index] = Expression(step);
        if (step.Kind is not (StepKind.Constant or StepKind.Field) && (uses > 1 || loop.Graph.Names.ContainsKey(index) || _written[index].Text.Length > LongestExpression))
        {
            Declare(index, NameFor(index), _written[index].Text);
        }
    }

    /// <summary>The sine and cosine of one angle cost little more than either.</summary>
    private bool TrySinCos(int index, int[] uses)
    {
        if (_steps[index] is not { Kind: StepKind.Call, Text: "Sin" or "Cos" } step)
        {
            return false;
        }

        int Find(string function) => Enumerable.Range(0, uses.Length).Where(other => uses[other] > 0 && _steps[other] == step with { Text = function }).DefaultIfEmpty(-1).First();
        var (sin, cos) = (Find("Sin"), Find("Cos"));
        if (sin < 0 || cos < 0)
        {
            return false;
        }

        (_written[sin], _written[cos]) = ((NameFor(sin, "sin"), Binding.Primary), (NameFor(cos, "cos"), Binding.Primary));
        _body.Add($"var ({_written[sin].Text}, {_written[cos].Text}) = SinCos({_written[step.A].Text});");
        return true;
    }

    private (string Text, Binding Binding) Expression(Step step)
    {
        string arguments = string.Join(", ", step.Operands.Select(operand => _written[operand].Text));
        return step.Kind switch
        {
            StepKind.Constant => ($"All({step.Text})", Binding.Primary),
            StepKind.Field => (step.Text, Binding.Primary),
            StepKind.Conversion => ($"{step.Text}.OfValue({arguments})", Binding.Primary),
            StepKind.Call when step.Text.StartsWith(VectorFunctions.EachLane, StringComparison.Ordinal) =>
                ($"Each({step.Text.Substring(VectorFunctions.EachLane.Length)}, {arguments})", Binding.Primary),
            StepKind.Call => ($"{step.Text}({arguments})", Binding.Primary),
            _ when step.B < 0 => (step.Text + Operand(step.A, Binding.Primary), Binding.Unary),
            _ => Infix(step),
        };
    }

    // Floating-point arithmetic is not associative, so the right operand keeps its brackets among equals.
    private (string Text, Binding Binding) Infix(Step step)
    {
        var binding = step.Text is "*" or "/" ? Binding.Product : step.Text is "+" or "-" ? Binding.Sum : Binding.Bitwise;
        bool IsScalar(int operand) => binding == Binding.Product && _steps[operand].Kind == StepKind.Constant;
        string left = step.Text == "*" && IsScalar(step.A) && !IsScalar(step.B) ? _steps[step.A].Text : Operand(step.A, binding == Binding.Bitwise ? Binding.Sum : binding);
        string right = IsScalar(step.B) ? _steps[step.B].Text : Operand(step.B, binding + 1);
        return ($"{left} {step.Text} {right}", binding);
    }

    private string Operand(int index, Binding least) => _written[index].Binding >= least ? _written[index].Text : $"({_written[index].Text})";

    private string NameFor(int index, string? otherwise = null) => _names.Take(loop.Graph.Names.TryGetValue(index, out string? name) ? name : otherwise ?? $"v{++_unnamed}");

    private void Declare(int index, string name, string code)
    {
        _body.Add($"var {name} = {code};");
        _written[index] = (name, Binding.Primary);
    }
}
