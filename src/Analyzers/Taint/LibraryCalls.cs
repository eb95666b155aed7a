using Microsoft.CodeAnalysis;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Taint;

/// <summary>Recognises the library methods whose result is made of what they are given.</summary>
internal static class LibraryCalls
{
    public static bool MakesText(IMethodSymbol method) =>
        method.ReturnType.IsString()
        && (method.Name == "ToString" || method.ContainingType.IsString() || method.ContainingType.IsSystemType("FormattableString"));

    /// <summary>Whether a method selects or reorders the items of a sequence.</summary>
    public static bool KeepsItems(IMethodSymbol method)
    {
        bool selectsOrReorders = method.Name
            is "ToArray" or "ToList" or "ToImmutableArray" or "ToHashSet" or "AsEnumerable" or "AsReadOnly" or "Cast" or "OfType"
            or "Where" or "Skip" or "Take" or "SkipLast" or "TakeLast" or "Distinct" or "Prepend" or "Append" or "Concat"
            or "Order" or "OrderDescending" or "OrderBy" or "OrderByDescending" or "ThenBy" or "ThenByDescending" or "Reverse"
            or "First" or "FirstOrDefault" or "Last" or "LastOrDefault" or "Single" or "ElementAt" or "MinBy" or "MaxBy" or "GroupBy"
            or "Dequeue" or "Pop" or "Peek";
        return selectsOrReorders && method.IsFromSystem() && !method.ContainingType.IsSystemType("StringBuilder");
    }

    /// <summary>Whether a method puts its argument into a task or takes it out of a task or a nullable.</summary>
    public static bool WrapsOrUnwraps(IMethodSymbol method) =>
        method.Name is "GetValueOrDefault" or "FromResult" or "ConfigureAwait" or "WhenAll" or "GetAwaiter" or "GetResult";

    /// <summary>Whether a method's result is made of what the function that it is given returns.</summary>
    public static bool Projects(IMethodSymbol method) =>
        method.Name is "Select" or "SelectMany" or "Zip" or "ConvertAll" or "ToDictionary"
        || (method.Name == "Run" && method.IsFromSystem());

    /// <summary>Whether a method gives the same number, perhaps rounded or in another unit.</summary>
    public static bool KeepsNumber(IMethodSymbol method, bool isReceiver)
    {
        if (method.IsFromUnitsNet())
        {
            return isReceiver ? method.Name is "As" or "ToUnit" : method.IsStatic && method.NameStartsWith("From");
        }

        return Rounds(method) || method.ContainingType.IsSystemType("Convert");
    }

    /// <summary>Whether a method computes a number from its arguments, as <c>Math.Sqrt</c> and <c>Average</c> do.</summary>
    public static bool Computes(IMethodSymbol method)
    {
        if (method.IsSystemMath())
        {
            return !Rounds(method);
        }

        bool isStatistic = method.Name is "Average" or "Sum" or "Min" or "Max" or "Mean" or "Median" or "StandardDeviation" or "Variance";
        return isStatistic && method.IsStatic;
    }

    private static bool Rounds(IMethodSymbol method) =>
        method.IsSystemMath() && method.Name is "Round" or "Floor" or "Ceiling" or "Truncate";
}
