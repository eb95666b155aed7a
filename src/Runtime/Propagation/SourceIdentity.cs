namespace UncGen;

/// <summary>Names a source in every process: the process that made it, and its id there. A group is named by its first member.</summary>
internal readonly record struct SourceIdentity(Guid Origin, long Number)
{
    private static readonly Guid ThisProcess = Guid.NewGuid();
    private static readonly Lock Gate = new();

    // Two entries for each foreign source or group ever met. They stay, since a column may know a source by its id alone.
    // The count is part of the key, so that two files which disagree on a group's size cannot make its ids overlap those of others.
    private static readonly Dictionary<(SourceIdentity, int Count), long> LocalIds = [];
    private static readonly Dictionary<long, SourceIdentity> Identities = [];

    /// <summary>The identity of a source outside any group, or of a group, from its id here.</summary>
    public static SourceIdentity Of(long localId)
    {
        lock (Gate)
        {
            return Identities.TryGetValue(localId, out var identity) ? identity : new(ThisProcess, localId);
        }
    }

    /// <summary>The id here of this source, or the first of <paramref name="count"/> ids of this group. The same at each call.</summary>
    public long LocalId(int count = 1)
    {
        if (Origin == ThisProcess)
        {
            return Number;
        }

        lock (Gate)
        {
            if (!LocalIds.TryGetValue((this, count), out long id))
            {
                id = Source.ReserveIds(count);
                LocalIds[(this, count)] = id;
                Identities[id] = this;
            }

            return id;
        }
    }
}
