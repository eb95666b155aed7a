namespace UncGen;

/// <summary>
/// Follows links as the system does when it opens a file. <c>File.ResolveLinkTarget</c> does not: it takes a <c>..</c> in a
/// link from the folder as the path spells it, which is another folder where that is itself a link.
/// </summary>
internal static class SymbolicLinks
{
    /// <summary>Windows follows this many links in one path, and Linux 40.</summary>
    private const int MostLinks = 63;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <summary>
    /// The full path, free of links, of the file that <paramref name="path"/> leads to. That file need not exist.
    /// Null where the path stands for a file that a process has open, as <c>/dev/stdout</c> does, or has a link that cannot be read.
    /// </summary>
    public static string? Resolve(string path)
    {
        var remaining = new Stack<string>();
        string resolved = PushNames(Path.GetFullPath(path), remaining);
        int links = 0;
        while (remaining.Count > 0)
        {
            if (!Directory.Exists(resolved))
            {
                throw new DirectoryNotFoundException($"Cannot write '{path}': the folder '{resolved}' does not exist.");
            }

            if (remaining.Count == 1 && IsDescriptorFolder(resolved))
            {
                return null;
            }

            // No link is left in the resolved part, so a ".." can be taken off as text.
            string next = Path.GetFullPath(Path.Combine(resolved, remaining.Pop()));
            if (!PlatformFiles.TryReadLink(next, out string? target))
            {
                return null;
            }

            if (target is null)
            {
                resolved = next;
                continue;
            }

            if (++links > MostLinks)
            {
                throw new IOException($"Cannot write '{path}': its links lead in a circle.");
            }

            resolved = Path.Combine(resolved, PushNames(target, remaining));
        }

        return resolved;
    }

    /// <summary>
    /// Puts the names of a path on the stack, the first on top, and returns its root, which is empty for a relative path.
    /// </summary>
    private static string PushNames(string path, Stack<string> names)
    {
        string root = Path.GetPathRoot(path) ?? "";
        foreach (string name in Enumerable.Reverse(path.Substring(root.Length).Split(Separators, StringSplitOptions.RemoveEmptyEntries)))
        {
            names.Push(name);
        }

        return root;
    }

    private static bool IsDescriptorFolder(string folder) =>
        folder == "/dev/fd" || (folder.StartsWith("/proc/", StringComparison.Ordinal) && Path.GetFileName(folder) == "fd");
}
