using Millwright.Core;

namespace Millwright.Reports.Workbook;

/// <summary>A table's column: its header, what a row puts in it, and the number format.</summary>
internal sealed record SheetColumn<T>(Content Header, Func<T, Content> Of, string Format = Formats.Text)
{
    /// <summary>In a short table, the sheet's columns that this one takes.</summary>
    public int Span { get; init; } = 1;

    /// <summary>In a long table, whether the user is invited to type in it.</summary>
    public bool IsInput { get; init; }
}

/// <summary>Makes groups of columns.</summary>
internal static class Columns
{
    /// <summary>An estimate and the two ends of its interval.</summary>
    public static SheetColumn<T>[] Estimate<T>(string name, string unit, Func<T, Estimate> of, string format) =>
    [
        new(unit.Length == 0 ? name : $"{name} ({unit})", row => of(row).Value, format),
        new($"{name}, 95% low", row => of(row).Low, format),
        new($"{name}, 95% high", row => of(row).High, format),
    ];
}
