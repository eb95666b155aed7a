namespace UncGen;

/// <summary>
/// Writes where <see cref="File.WriteAllText(string, string)"/> would, but replaces an ordinary file all at once, so that a failure
/// or a crash while writing leaves the old one whole.
/// </summary>
internal static class AtomicFile
{
    private const int BufferSize = 1 << 16;

    /// <param name="path">The file to create or replace, or the pipe or device to write into.</param>
    /// <param name="write">Writes the content, and leaves the stream open.</param>
    public static void Write(string path, Action<Stream> write)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);

        // A rename asks nothing of the file that it replaces. Opening that file lets the system say whether it may be written.
        using (var existing = OpenExisting(path))
        {
            if (existing is not null && !IsOrdinaryFile(existing))
            {
                write(existing);
                return;
            }
        }

        if (SymbolicLinks.Resolve(path) is not { } target)
        {
            using var inPlace = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.Read, BufferSize);
            write(inPlace);
            return;
        }

        // The system lets root open any file.
        if (File.Exists(target) && PlatformFiles.IsReadOnly(target))
        {
            throw new UnauthorizedAccessException($"Cannot write '{path}': it is read-only.");
        }

        Replace(target, write);
    }

    private static FileStream? OpenExisting(string path)
    {
        try
        {
            return new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, BufferSize);
        }
        catch (FileNotFoundException)
        {
            return null;
        }
        catch (DirectoryNotFoundException cause)
        {
            throw new DirectoryNotFoundException($"Cannot write '{path}': its folder does not exist.", cause);
        }
    }

    /// <summary>.NET does not tell a file's type. A pipe cannot seek; a device that can has no length, and cannot be given one.</summary>
    private static bool IsOrdinaryFile(FileStream file)
    {
        if (!file.CanSeek)
        {
            return false;
        }

        if (file.Length > 0)
        {
            return true;
        }

        try
        {
            file.SetLength(0);
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private static void Replace(string target, Action<Stream> write)
    {
        // Beside the target, since a rename is atomic only within one file system.
        string draft = Path.Combine(Path.GetDirectoryName(target)!, $".{Guid.NewGuid():N}.tmp");
        try
        {
            using (var stream = CreateDraft(draft, target))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    private static FileStream CreateDraft(string draft, string target)
    {
        try
        {
            return PlatformFiles.CreateLike(target, draft, BufferSize);
        }
        catch (UnauthorizedAccessException cause)
        {
            throw new UnauthorizedAccessException($"Cannot write '{target}': no new file may be made in its folder.", cause);
        }
    }
}
