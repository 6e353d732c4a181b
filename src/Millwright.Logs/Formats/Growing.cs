namespace Millwright.Logs;

/// <summary>
/// A list of plain structs for the millions of cells of a grid. Unlike <see cref="List{T}"/> it does not clear its memory first, and
/// can be compiled ahead of time into its callers.
/// </summary>
internal sealed class Growing<T>
    where T : unmanaged
{
    private T[] _items = [];

    /// <summary>May be lowered, to drop the last items.</summary>
    public int Count { get; set; }

    public Span<T> Items => _items.AsSpan(0, Count);

    public ref T this[int index] => ref _items[index];

    public void Add(T item)
    {
        if (Count == _items.Length)
        {
            Reserve(Math.Max(16, 2 * Count));
        }

        _items[Count++] = item;
    }

    public void AddRange(ReadOnlySpan<T> items)
    {
        Reserve(Count + items.Length);
        items.CopyTo(_items.AsSpan(Count));
        Count += items.Length;
    }

    public void Reserve(int capacity)
    {
        if (capacity > _items.Length)
        {
            var larger = GC.AllocateUninitializedArray<T>(capacity);
            Items.CopyTo(larger);
            _items = larger;
        }
    }
}
