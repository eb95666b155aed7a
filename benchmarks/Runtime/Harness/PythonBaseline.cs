using System.Diagnostics;

namespace UncGen.Benchmarks;

/// <summary>
/// A Python function timed in the same run as the C# it is compared with. The interpreter stays alive between calls,
/// so a call costs the function and one line through a pipe. The variable PYTHON names another interpreter.
/// </summary>
internal sealed class PythonBaseline : IDisposable
{
    private const string Loop = "\nimport sys\nfor _ in sys.stdin:\n    run()\n    print('done', flush=True)\n";

    private readonly Process _python;

    /// <param name="script">Set-up code that defines <c>run()</c>.</param>
    public PythonBaseline(string script)
    {
        string interpreter = Environment.GetEnvironmentVariable("PYTHON") ?? (File.Exists("/usr/bin/python3") ? "/usr/bin/python3" : "python3");
        _python = Process.Start(new ProcessStartInfo(interpreter, ["-c", script + Loop]) { RedirectStandardInput = true, RedirectStandardOutput = true })!;
    }

    public void Run()
    {
        _python.StandardInput.WriteLine();
        if (_python.StandardOutput.ReadLine() != "done")
        {
            throw new InvalidOperationException(
                "Python stopped. The baselines need NumPy, SciPy and uncertainties " +
                "(Debian: python3-numpy, python3-scipy, python3-uncertainties).");
        }
    }

    public void Dispose()
    {
        _python.StandardInput.Close();
        _python.WaitForExit();
        _python.Dispose();
    }
}
