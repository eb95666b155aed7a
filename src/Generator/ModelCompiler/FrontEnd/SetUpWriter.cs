using UncGen.Generator.ModelCompiler.IntermediateForm;

namespace UncGen.Generator.ModelCompiler.FrontEnd;

/// <summary>
/// Gathers what a kernel's constructor works out once for each call. Plain arithmetic is left to C#, so that <c>n / 2</c> means
/// what it does in the method.
/// </summary>
internal sealed class SetUpWriter
{
    private readonly NameTable _names = new(KernelSetUp.Units);
    private readonly List<string> _parameters = [];
    private readonly List<string> _statements = [];
    private readonly List<(string Type, string Name)> _fields = [];
    private readonly Dictionary<string, string> _variablesByCode = [];
    private readonly Dictionary<string, string> _fieldsByCode = [];

    /// <summary>Adds a parameter, and returns the name that it got.</summary>
    public string Parameter(string wantedName)
    {
        string name = _names.Take(wantedName);
        _parameters.Add(name);
        return name;
    }

    /// <summary>The name of a variable that holds the value of <paramref name="code"/>.</summary>
    public string Variable(string prefix, string code)
    {
        if (!_variablesByCode.TryGetValue(code, out string? name))
        {
            name = _names.Take($"{prefix}{_variablesByCode.Count + 1}");
            _variablesByCode[code] = name;
            Statement($"var {name} = {code};");
        }

        return name;
    }

    /// <summary>The name of a field that holds the value of <paramref name="code"/>.</summary>
    public string Field(string type, string prefix, string code)
    {
        if (!_fieldsByCode.TryGetValue(code, out string? name))
        {
            name = $"_{prefix}{_fields.Count + 1}";
            _fieldsByCode[code] = name;
            _fields.Add((type, name));
            Statement($"{name} = {code};");
        }

        return name;
    }

    public void Statement(string code) => _statements.Add(code);

    public KernelSetUp Finish() => new(new(_parameters), new(_statements), new(_fields));
}
