namespace UncGen.Lab;

/// <summary>Changes that suit one size of a plot, and are taken back after it is drawn.</summary>
internal sealed class TemporaryStyle
{
    private readonly Stack<Action> _undo = new();

    public void Change<T>(T from, T to, Action<T> set)
    {
        _undo.Push(() => set(from));
        set(to);
    }

    public void Undo()
    {
        while (_undo.Count > 0)
        {
            _undo.Pop()();
        }
    }
}
