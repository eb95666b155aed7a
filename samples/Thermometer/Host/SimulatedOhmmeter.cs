using Thermometry;

/// <summary>Stands in for the instrument, with made-up replies.</summary>
internal sealed class SimulatedOhmmeter : IConnection
{
    private readonly Queue<string> _replies = new(
    [
        "+1.08010E+02", "+1.07980E+02", "+1.08000E+02", "+1.08020E+02", "+1.07990E+02",
        "+1.08110E+02", "+1.08090E+02", "+1.08120E+02", "+1.08100E+02", "+1.08080E+02",
    ]);

    public string Query(string command) => _replies.Dequeue();
}
