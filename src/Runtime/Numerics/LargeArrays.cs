using System.Runtime.InteropServices;

namespace UncGen;

/// <summary>Makes the arrays that hold a number for each row or trial.</summary>
internal static class LargeArrays
{
    private const int LeastBytes = 4 << 20;
    private const int MadviseHugePage = 14;

    private static bool s_enabled = OperatingSystem.IsLinux() && !IsSwitchedOff();

    /// <summary>An array whose contents are undefined until the caller fills it.</summary>
    public static double[] AllocateUninitialized(int length) => AdviseHugePages(GC.AllocateUninitializedArray<double>(length));

    /// <summary>
    /// Asks Linux to back a large array with huge pages, as NumPy does. The first touch of each small page is a fault, and on a
    /// virtual machine those can cost ten times the work of filling the array. It is advice only: nothing depends on it.
    /// </summary>
    public static double[] AdviseHugePages(double[] array)
    {
        long bytes = (long)array.Length * sizeof(double);
        if (bytes < LeastBytes || !s_enabled)
        {
            return array;
        }

        var pin = GCHandle.Alloc(array, GCHandleType.Pinned);
        try
        {
            // The advice is for whole pages, so it covers those that lie inside the array.
            long pageSize = Environment.SystemPageSize;
            long address = pin.AddrOfPinnedObject().ToInt64();
            long start = (address + pageSize - 1) & -pageSize;
            long length = (address + bytes - start) & -pageSize;
            s_enabled = Madvise((nint)start, (nuint)length, MadviseHugePage) == 0;
        }
        catch (Exception missing) when (missing is DllNotFoundException or EntryPointNotFoundException)
        {
            s_enabled = false;
        }
        finally
        {
            pin.Free();
        }

        return array;
    }

    private static bool IsSwitchedOff() => AppContext.TryGetSwitch("UncGen.HugePages", out bool wanted) && !wanted;

    [DllImport("libc", EntryPoint = "madvise")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int Madvise(nint address, nuint length, int advice);
}
