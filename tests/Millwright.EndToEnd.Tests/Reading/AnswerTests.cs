namespace Millwright.EndToEnd.Tests.Reading;

public class AnswerTests
{
    /// <summary>Columns that leave something open, each with its cell for a row's number.</summary>
    private static readonly (string Header, Func<int, string> Cell)[] Doubts =
    [
        ("Line", row => $"L{row % 2}"),
        ("Machine", row => new[] { "Filler", "Capper", "Fillr", "Filler", "Capper" }[row % 5]),
        ("\"Bay #1: [x]\"", row => $"B-{row % 7}"),
        ("Begin", row => row % 4 == 0 ? "" : $"2024-04-{row:00} 07:{row:00}"),
        ("Completed", row => $"2024-{4 + (row % 2):00}-{row:00}"),
        ("Downtime", row => $"{11 + (3 * row)}"),
        ("Stoppage duration (h)", row => $"{1 + (row % 3)}"),
        ("Labour hours", row => $"{2 + (row % 2)}"),
        ("Department", row => new[] { "Mechanical", "PRD", "Electrical" }[row % 3]),
    ];

    [Fact]
    public void Any_option_of_any_question_is_accepted_and_closes_it()
    {
        var topics = new HashSet<string>();
        for (var seed = 0; seed < 12; seed++)
        {
            var random = new Random(seed);
            var columns = Doubts.Where(_ => random.Next(2) == 0).Prepend((Header: "Created", Cell: row => $"2024-04-{row:00}")).ToList();
            var rows = Enumerable.Range(1, 28).Select(row => string.Join(',', columns.Select(column => column.Cell(row))) + $",stop {row}");
            using var folder = new ScratchFolder();
            folder.Write("logs/log.csv", string.Join(',', columns.Select(column => column.Header)) + $",Problem\n{string.Join('\n', rows)}");
            var notes = Enumerable.Range(1, seed).Select(day => $"2024-04-{2 * day:00},X-{day % 2},note {day},{5 * day}\n");
            folder.Write("logs/other.csv", $"Date,Equipment,Remarks,Minutes\n{string.Concat(notes)}");

            topics.UnionWith(Answering.EveryOptionCloses(folder.Path("logs")).Select(question => (string)question["about"]!));
        }

        Assert.Superset(new HashSet<string> { "table", "column", "kind", "unit", "assets" }, topics);
    }
}
