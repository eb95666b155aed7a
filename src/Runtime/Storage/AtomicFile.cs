namespace UncGen;

/// <summary>Replaces a file all at once, so that a failure or a crash while writing leaves the old one whole.</summary>
internal static class AtomicFile
{
    /// <param name="path">The file to create or replace.</param>
    /// <param name="write">Writes the content, and leaves the stream open.</param>
    public static void Write(string path, Action<Stream> write)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        var target = new FileInfo(path);
        if (target.LinkTarget is not null)
        {
            target = new(target.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        }

        if (target.Directory is not { Exists: true })
        {
            throw new DirectoryNotFoundException($"Cannot write '{path}': its folder does not exist.");
        }

        // Beside the target, since a rename is atomic only within one file system.
        string draft = Path.Combine(target.Directory.FullName, $".{Guid.NewGuid():N}.tmp");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 1 << 16))
            {
                if (target.Exists && !OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, target.UnixFileMode);
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
