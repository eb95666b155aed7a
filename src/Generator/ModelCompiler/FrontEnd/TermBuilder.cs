using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using UncGen.Generator.ModelCompiler.IntermediateForm;
using UncGen.Units;

namespace UncGen.Generator.ModelCompiler.FrontEnd;

/// <summary>
/// Builds a model's <see cref="PrintedFormula"/> while the binder builds its kernel. A null term stands for something that no formula
/// can show, and any operation on it gives null.
/// </summary>
internal sealed class TermBuilder
{
    private const string Recorder = PrintedFormula.Recorder;

    /// <summary>Locals are written out wherever they are read, so a few lines can expand to millions of symbols.</summary>
    private const int LargestSize = 500;

    private readonly NameTable _variables = new(Recorder);
    private readonly List<Entry> _entries = [];
    private bool _hasPi;
    private PrintedTerm? _euler;

    /// <summary>Whether a term is null because it would have been too long.</summary>
    public bool IsTooLong { get; private set; }

    public static bool IsBranch(string function) => function is "Min" or "Max";

    public PrintedTerm? Parameter(IParameterSymbol parameter, bool isMeasured)
    {
        if (isMeasured)
        {
            return Declare(parameter, "Input", "");
        }

        string isWhole = ModelTypes.IsFractional(parameter.Type) ? "false" : "true";
        return ModelTypes.IsNumber(parameter.Type) ? Declare(parameter, "Plain", $", isWhole: {isWhole}") : null;
    }

    /// <summary>A static field or property, or its <c>.Value</c>, which <paramref name="code"/> reads.</summary>
    public PrintedTerm Static(ISymbol member, string code) => Declare(member, "Constant", $", () => {code}");

    /// <summary>A <c>const</c> field or local.</summary>
    public PrintedTerm? Constant(ISymbol constant, object value)
    {
        if (PrintedTerm.LiteralOf(value) is not { } literal)
        {
            return null;
        }

        bool isMathematical = constant.ContainingType?.ToDisplayString() is "System.Math" or "System.MathF" or "double" or "float";
        return (isMathematical ? constant.Name : "") switch
        {
            "PI" or "Pi" => Pi(),
            "Tau" => Arithmetic(PrintedTerm.OfNumber(2), "*", Pi()),
            "E" => _euler = Declare(constant, "Constant", $", () => {literal}", name: "e"),
            _ => Static(constant, literal),
        };
    }

    /// <summary>Null for any operator but + − × ÷.</summary>
    public PrintedTerm? Arithmetic(PrintedTerm? left, string symbol, PrintedTerm? right)
    {
        if (left is null || right is null || symbol is not ("+" or "-" or "*" or "/"))
        {
            return null;
        }

        var precedence = symbol is "+" or "-" ? Precedence.Sum : Precedence.Product;
        return Combine($"{left.AsOperand(precedence)} {symbol} {right.AsOperand(precedence + 1)}", precedence, left, right);
    }

    public PrintedTerm? Negate(PrintedTerm? operand) =>
        operand is null ? null : Combine("-" + operand.AsOperand(Precedence.Primary), Precedence.Negation, operand);

    /// <summary>Null for a function that measurements do not have, and for Min and Max, which are branches.</summary>
    public PrintedTerm? Function(string name, PrintedTerm?[] arguments)
    {
        PrintedTerm[] terms = [.. arguments.OfType<PrintedTerm>()];
        if (terms.Length == 0 || terms.Length != arguments.Length || terms.Length != MathFunctions.Arity(name) || IsBranch(name))
        {
            return null;
        }

        if (name == "Pow" && terms[0] == _euler)
        {
            return Function("Exp", [terms[1]]);
        }

        return Combine($"{Recorder}.Call(\"{name}\", {string.Join(", ", terms.Select(term => term.Code))})", Precedence.Primary, terms);
    }

    /// <summary><c>type.Exact(number, text)</c>.</summary>
    public PrintedTerm? Exact(ITypeSymbol type, PrintedTerm? number, string? text)
    {
        // The type reads the text, and Exact converts to its unit. In(text) gives back the unit that the number is in.
        string unit = $"{CodeLiteral.Of(type)}.Exact(1.0{(text is null ? ")" : $", {Literal(text)}).In({Literal(text)})")}.Unit";
        return number is null ? null : Combine($"{Recorder}.Exact({number.Code}, {unit})", Precedence.Primary, number);
    }

    /// <summary>Where two things have one name, the later gets a number: <c>k_2</c>. Parameters come first.</summary>
    public PrintedFormula Finish(string resultName, PrintedTerm result)
    {
        HashSet<string> taken = _hasPi ? ["pi"] : [];
        List<string> declarations =
            [.. _entries.Select(entry => $"var {entry.Variable} = {Recorder}.{entry.Method}({Literal(Unique(entry.Name))}{entry.Rest});")];
        return new(Unique(resultName), new(declarations), result.Code);

        string Unique(string name)
        {
            string unique = name;
            for (int number = 2; !taken.Add(unique); number++)
            {
                unique = $"{name}_{number}";
            }

            return unique;
        }
    }

    private static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    private PrintedTerm Pi()
    {
        _hasPi = true;
        return new($"{Recorder}.Pi()");
    }

    private PrintedTerm Declare(ISymbol symbol, string method, string rest, string? name = null)
    {
        var entry = _entries.Find(known => ModelTypes.Same(known.Symbol, symbol) && known.Rest == rest);
        if (entry is null)
        {
            entry = new(symbol, name ?? symbol.Name, _variables.Take(symbol.Name), method, rest);
            _entries.Add(entry);
        }

        return new(entry.Variable);
    }

    private PrintedTerm? Combine(string code, Precedence precedence, params PrintedTerm[] operands)
    {
        int size = 1 + operands.Sum(operand => operand.Size);
        IsTooLong |= size > LargestSize;
        return size > LargestSize ? null : new(code, size, precedence);
    }

    /// <param name="Symbol">What the source names.</param>
    /// <param name="Name">Its name in the formula.</param>
    /// <param name="Variable">Its name in the generated code.</param>
    /// <param name="Method">The recorder's method that adds it.</param>
    /// <param name="Rest">That method's arguments after the name, with their commas.</param>
    private sealed record Entry(ISymbol Symbol, string Name, string Variable, string Method, string Rest);
}
