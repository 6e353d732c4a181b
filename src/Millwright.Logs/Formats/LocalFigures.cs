using System.Runtime.CompilerServices;

namespace Millwright.Logs;

/// <summary>Gives a sheet's numbers, dates and durations the digits 0 to 9. Names and texts stay as they were typed.</summary>
internal static class LocalFigures
{
    /// <summary>No number, date or duration is longer.</summary>
    private const int LongestValue = 64;

    [MethodImpl(EveryRow.Loop)]
    public static void Respell(Grid grid)
    {
        if (!grid.MayHold(WesternDigits.Others))
        {
            return;
        }

        for (var row = 0; row < grid.RowCount; row++)
        {
            for (var column = 0; column < grid.WidthOf(row); column++)
            {
                var text = grid.Text(row, column);
                if (text.Length <= LongestValue && text.ContainsAny(WesternDigits.Others))
                {
                    Respell(grid, row, column);
                }
            }
        }
    }

    private static void Respell(Grid grid, int row, int column)
    {
        var typed = grid.Text(row, column);
        var western = WesternDigits.Of(typed);
        if (IsValue(western))
        {
            var isSureNumber = WesternDigits.HasSureDecimalMark(typed) && NumberText.IsPlain(western);
            grid.Respell(row, column, western, isSureNumber ? CellKind.Number : CellKind.Text);
        }
    }

    private static bool IsValue(string text)
    {
        if (!Spelling.HasDigit(text))
        {
            return false;
        }

        return !text.Any(char.IsLetter)
            || DateText.Read(text).Shape != StampShape.Unreadable
            || DurationText.Seconds(text, DecimalMark.Point) is not null;
    }
}
