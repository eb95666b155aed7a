namespace UncGen;

/// <summary>Links and permissions of files.</summary>
internal static class PlatformFiles
{
    private const UnixFileMode AnyWrite = UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite;

    /// <summary>Reads where a symbolic link points, or null for a path that is no link. Always succeeds on this framework.</summary>
    public static bool TryReadLink(string path, out string? target)
    {
        target = new FileInfo(path).LinkTarget;
        return true;
    }

    /// <summary>Whether an existing file is marked so that no one may write it.</summary>
    public static bool IsReadOnly(string path) => !OperatingSystem.IsWindows() && (File.GetUnixFileMode(path) & AnyWrite) == 0;

    /// <summary>Creates an empty file with the permissions of <paramref name="model"/>, where that exists.</summary>
    public static FileStream CreateLike(string model, string path, int bufferSize)
    {
        var stream = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize);
        try
        {
            if (!OperatingSystem.IsWindows() && File.Exists(model))
            {
                File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(model));
            }

            return stream;
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }
}
