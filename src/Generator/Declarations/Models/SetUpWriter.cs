namespace UncGen.Generator.Declarations.Models;

/// <summary>Gathers what a kernel works out once for each call. Plain arithmetic is left to C#, so that <c>n / 2</c> means what it does in the method.</summary>
internal sealed class SetUpWriter
{
    /// <summary>The constructor's first parameter.</summary>
    public const string Units = "units";

    public const string VectorType = "global::System.Numerics.Vector<double>";

    private readonly NameTable _names = new(Units);
    private readonly List<string> _parameters = [];
    private readonly List<string> _statements = [];
    private readonly List<(string Type, string Name)> _fields = [];
    private readonly Dictionary<string, string> _variables = [];
    private readonly Dictionary<string, string> _fieldsByCode = [];

    public string Parameter(string name)
    {
        _parameters.Add(_names.Take(name));
        return _parameters[_parameters.Count - 1];
    }

    /// <summary>A variable that holds the value of <paramref name="code"/>.</summary>
    public string Variable(string kind, string code)
    {
        if (!_variables.TryGetValue(code, out string? name))
        {
            _variables[code] = name = _names.Take($"{kind}{_variables.Count + 1}");
            Statement($"var {name} = {code};");
        }

        return name;
    }

    /// <summary>A field that holds the value of <paramref name="code"/>.</summary>
    public string Field(string type, string kind, string code)
    {
        if (!_fieldsByCode.TryGetValue(code, out string? name))
        {
            _fieldsByCode[code] = name = $"_{kind}{_fields.Count + 1}";
            _fields.Add((type, name));
            Statement($"{name} = {code};");
        }

        return name;
    }

    public void Statement(string code) => _statements.Add(code);

    public KernelSetUp Finish() => new(new(_parameters), new(_statements), new(_fields));
}
