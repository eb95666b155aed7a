namespace UncGen;

internal static class Grid
{
    /// <summary>A two-dimensional array, filled row by row.</summary>
    public static T[,] Of<T>(int rows, int columns, Func<int, int, T> entry)
    {
        var grid = new T[rows, columns];
        for (int i = 0; i < rows; i++)
        {
            for (int j = 0; j < columns; j++)
            {
                grid[i, j] = entry(i, j);
            }
        }

        return grid;
    }
}
