using System.Runtime.CompilerServices;

namespace UncGen;

/// <summary>
/// The rules that one unit used last, in a small table that takes no lock and no hashing. A slot may hold the rule of another
/// operation, so the caller checks what it finds.
/// </summary>
internal readonly struct RecentRules()
{
    private const int Length = 32;

    private readonly Slot[] _slots = new Slot[Length];

    /// <summary>A product with a rate asks for its rule without an argument and then with one, so the two get different slots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref UnitRule? SlotFor(UnitOperation operation, PhysicalUnit other, double argument) =>
        ref _slots[(other.Number * 7 + operation.Number + (argument == 0 ? 0 : Length / 2)) & (Length - 1)].Rule;

    /// <summary>A reference into an array of structs needs no check of the array's type.</summary>
    private struct Slot
    {
        public UnitRule? Rule;
    }
}
