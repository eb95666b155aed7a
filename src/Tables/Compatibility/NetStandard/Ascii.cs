namespace UncGen.Lab;

/// <summary>Stands in for System.Text.Ascii.</summary>
internal static class Ascii
{
    public static bool IsValid(ReadOnlySpan<byte> bytes)
    {
        foreach (byte b in bytes)
        {
            if (b > 127)
            {
                return false;
            }
        }

        return true;
    }
}
