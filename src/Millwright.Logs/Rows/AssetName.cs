using System.Text;

namespace Millwright.Logs;

/// <summary>When two spellings are one asset's name.</summary>
public static class AssetName
{
    /// <summary>The name without case, and without spaces and hyphens except between two digits.</summary>
    public static string Key(string name)
    {
        var key = new StringBuilder(name.Length);
        var isAfterGap = false;
        foreach (var typed in name)
        {
            // An East Asian keyboard has full-width forms of the ASCII characters.
            var letter = typed is >= '\uFF01' and <= '\uFF5E' ? (char)(typed - 0xFEE0) : typed;
            if (char.IsWhiteSpace(letter) || letter is '-' or '\u00AD' or '\u2212' or (>= '\u200B' and <= '\u2015'))
            {
                isAfterGap = true;
                continue;
            }

            if (isAfterGap && key.Length > 0 && char.IsDigit(key[^1]) && char.IsDigit(letter))
            {
                key.Append('-');
            }

            isAfterGap = false;
            key.Append(letter is 'İ' or 'ı' ? 'i' : char.ToLowerInvariant(letter));
        }

        return key.ToString();
    }

    /// <summary>Whether a system writes 0 for no vehicle: the others are not numbered 1, 2 and 3.</summary>
    internal static bool ZeroIsNone(Table table, ColumnPlan plan) =>
        plan.Asset is [var column] && !table.Sample(RowSample.ToGlance).Exists(row => table[row, column].Text is [>= '1' and <= '9']);
}
