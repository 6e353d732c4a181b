using Millwright.Core;

namespace Millwright.Categories;

/// <summary>What a description says of its job's kind.</summary>
/// <param name="Kind">Null where no keyword speaks.</param>
/// <param name="IsPlain">Whether it says so outright, as "bearing seized" and "weekly PM" do, and "bearing" and "cleaned" do not.</param>
internal readonly record struct TextKind(JobKind? Kind, bool IsPlain)
{
    /// <summary>How many different values there are: three kinds or none, each plain or not.</summary>
    public const int Count = 8;

    public static TextKind Silent => default;

    /// <summary>A number of its own, below <see cref="Count"/>.</summary>
    public int Index => (KindNumber * 2) + (IsPlain ? 1 : 0);

    public JobKind? PlainKind => IsPlain ? Kind : null;

    private int KindNumber => Kind is { } kind ? (int)kind + 1 : 0;
}
