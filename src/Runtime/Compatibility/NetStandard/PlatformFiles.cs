using System.Runtime.InteropServices;
using System.Text;

namespace UncGen;

/// <summary>Links and permissions of files.</summary>
internal static class PlatformFiles
{
    private const int MaxPathBytes = 4096;

    /// <summary>Reads where a symbolic link points, or null for a path that is no link.</summary>
    /// <returns>False for a file on Windows that is a link, since .NET Standard cannot read those.</returns>
    public static bool TryReadLink(string path, out string? target)
    {
        target = null;
        if (OperatingSystem.IsWindows())
        {
            // A link to a folder does no harm: the system follows it for the new file and the old one alike.
            return !File.Exists(path) || !File.GetAttributes(path).HasFlag(FileAttributes.ReparsePoint);
        }

        byte[] buffer = new byte[MaxPathBytes];
        int length = (int)ReadLink(Encoding.UTF8.GetBytes(path + '\0'), buffer, MaxPathBytes);
        target = length < 0 ? null : Encoding.UTF8.GetString(buffer, 0, length);
        return true;
    }

    /// <summary>Whether an existing file is marked so that it may not be written.</summary>
    public static bool IsReadOnly(string path) => File.GetAttributes(path).HasFlag(FileAttributes.ReadOnly);

    /// <summary>Creates an empty file with the permissions of <paramref name="model"/>, where that exists.</summary>
    public static FileStream CreateLike(string model, string path, int bufferSize)
    {
        if (OperatingSystem.IsWindows() || !File.Exists(model))
        {
            return new(path, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize);
        }

        // .NET Standard cannot read or set a file's mode, but a copy has that of its original.
        File.Copy(model, path);
        return new(path, FileMode.Truncate, FileAccess.Write, FileShare.None, bufferSize);
    }

    [DllImport("libc", EntryPoint = "readlink")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern nint ReadLink(byte[] path, byte[] buffer, nuint size);
}
