using System.IO.Hashing;
using System.Text;
using Xunit.Abstractions;

namespace Millwright.EndToEnd.Tests;

public class TextAccuracyTests(ITestOutputHelper output)
{
    // The labels are the mine's own. scikit-learn's TF-IDF with a linear SVM gets just under 0.86 on the same split.
    [SharedFact]
    public void With_a_quarter_of_the_excavators_labels_hidden_86_percent_are_found_again()
    {
        var rows = File.ReadLines(Repository.Shared("cases/text/excavators.csv")).Skip(1)
            .Select(line => (Cell: line[..line.LastIndexOf(',')], Label: line[(line.LastIndexOf(',') + 1)..]))
            .Select(row => (row.Cell, row.Label,
                IsHidden: Crc32.HashToUInt32(Encoding.UTF8.GetBytes(Unquoted(row.Cell).ToLowerInvariant())) % 4 == 0))
            .ToList();
        using var folder = new ScratchFolder();
        var log = rows.Select((row, at) => $"Digger,{new DateTime(2020, 1, 1).AddHours(at * 5):s},1,{(row.IsHidden ? "" : row.Label)},{row.Cell}");

        var call = Call.Of("read", folder.Write("log.csv", string.Join('\n', log.Prepend("Asset,Start,Downtime (h),Category,Description"))));

        var given = call.Out.Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(line => line.Split(',')[4]).ToList();
        Assert.Equal(rows.Count, given.Count);
        var hidden = rows.Zip(given).Where(pair => pair.First.IsHidden).ToList();
        var right = hidden.Count(pair => pair.First.Label == pair.Second);
        output.WriteLine($"{right} of {hidden.Count} right; {hidden.Count(pair => pair.Second == "uncategorised")} uncategorised.");
        Assert.InRange((double)right / hidden.Count, 0.86, 1);
    }

    private static string Unquoted(string cell) => cell.StartsWith('"') ? cell[1..^1].Replace("\"\"", "\"", StringComparison.Ordinal) : cell;
}
