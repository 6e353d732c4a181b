namespace Millwright.Logs.Tests;

public class CountingTests
{
    private const string Header = "No,Date,Machine,From,To,Priority,Problem";

    /// <summary>Lines that must be counted. {0} is a number of the line's own, and {1} a day.</summary>
    private static readonly string[] Rows =
    [
        "{0},2024-03-{1},Saw,08:00,09:30,High,belt torn {0}",
        "{0},2024-03-{1},Fan,23:00,01:00,Media,total loss of power {0}",
        "{0},2024-03-{1},,10:00,,Average,no machine given {0}",
        "{0},2024-03-05,Saw,06:00,07:00,Low,pasted twice",
        "{0},2024-03-{1},Saw,13:40,13:10,Low,ends too soon {0}",
        "{0},last week,Fan,,,Media,no date {0}",
        "{0},,Fan,,,3 Media,date forgotten {0}",
        "{0},2024-03-{1},Saw,,,,no breakdown",
        "{0},2024-03-{1},Saw,,,,OK",
        "{0},2024-03-{1},,,,,",
        ",,,,,,words alone {0}",
        "Night shift {0},,,,,,",
        "Prepared by:,the planner,,,,,",
    ];

    private static readonly string[] NoRows = ["", ",,,,,,", Header, "Total,,,,,,", ",,Daily total,,,,", "{0},,,,,,", "---,---,---,---,---,---,---"];

    [Fact]
    public void Every_row_under_a_header_is_counted_exactly_once()
    {
        for (var seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            List<string> lines = [Header];
            var counted = new List<int>();
            for (var number = 1; number <= 60; number++)
            {
                // Half the lines are plain jobs, so that the table is still a log.
                var forms = number <= 3 || random.Next(2) == 0 ? Rows[..2] : random.GetItems([Rows, Rows, NoRows], 1)[0];
                lines.Add(string.Format(forms[random.Next(forms.Length)], number, random.Next(10, 29)));
                counted.AddRange(forms == NoRows ? [] : [lines.Count]);
            }

            var plant = Plant.Of(string.Join('\n', lines));

            var accounted = plant.Entries.Select(job => job.Row).Concat(plant.Account.Unused.Select(row => row.Place.Row ?? 0)).Order().ToList();
            var odd = counted.Except(accounted).Concat(accounted.Except(counted)).Select(row => lines[row - 1]);
            Assert.True(counted.SequenceEqual(accounted), $"Seed {seed}: {string.Join(" | ", odd)}");
            Assert.Equal(counted.Count, plant.Rows.Total);
        }
    }
}
