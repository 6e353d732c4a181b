using Millwright.Core;

namespace Millwright.Logs.Tests;

/// <summary>One log of six repairs, with another table beside it.</summary>
public class TableKindTests
{
    private static readonly string Log = "Ticket,Machine,Start,End,Problem\n" + Lines(
        i => $"T{i},M-{i % 3},2024-03-{10 + (3 * i)} 08:00,2024-03-{10 + (3 * i)} 09:30,fault {i}");

    public static TheoryData<string, string> OtherTables => new()
    {
        { "a list of equipment", "Code,Name,Make,Date\n" + Lines(i => $"M-{i},Mixer,Acme,201{i}-05-20") },
        { "meter readings", "Date,Machine,Running hours\n" + Lines(i => $"2024-03-0{i + 1},M-{i % 2},{12_000 + (17 * i)}") },
        { "notes on the jobs", "Ticket,Timestamp,Status,Comments\n" + Lines(i => $"T{i},2024-03-{10 + (3 * i)} 10:15,closed,thanks {i}") },
        { "a copy", "Equipment,From,Minutes,Remarks\n" + Lines(i => $"M-{i % 3},2024-03-{10 + (3 * i)} 08:00,90,tidied {i}") },
        { "totals", "Date,From,To,Downtime (h),Good count\n" + Lines(i => $"2024-03-10,1{i}:00,1{i + 1}:00,0.{i},40{i}") },
        { "a schedule", "Machine,Planned date,Task\n" + Lines(i => $"M-{i % 3},2024-03-0{i + 1},grease {i}") },
    };

    [Theory]
    [MemberData(nameof(OtherTables))]
    public void Only_a_log_gives_jobs(string kind, string other)
    {
        var plant = Plant.Of(("log.csv", Log), ("other.csv", other));

        Assert.Equal(new RowCounts(6, 0, 0, 0), plant.Rows);
        Assert.Contains($"looks like {kind}", plant.Note(Codes.PassedOver).Message);
    }

    [Fact]
    public void A_log_of_other_work_is_read_too()
    {
        var pm = "Date,Machine,Work done,Hours\n" + Lines(i => $"2024-03-{11 + (3 * i)},M-{i % 3},service {i},2");

        var plant = Plant.Of(("log.csv", Log), ("PM.csv", pm));

        Assert.Equal(12, plant.Rows.Used);
        Assert.Empty(plant.Survey.Questions);
    }

    [Fact]
    public void Use_and_skip_overrule_the_evidence()
    {
        (string, object)[] files = [("log.csv", Log), ("plan.csv", "Machine,Planned date,Task\nM-1,2024-03-02,grease")];

        Assert.Equal(7, Plant.Of(Plant.Settings with { Use = ["plan.csv"] }, files).Rows.Used);
        Assert.Equal(["grease"], Plant.Of(Plant.Settings with { Skip = ["LOG.csv"] }, files).Texts);
        Assert.Contains("\"plans.csv\"", Plant.Of(Plant.Settings with { Use = ["plans.csv"] }, files).Note(Codes.FilterMisses).Message);
    }

    [Fact]
    public void A_register_gives_names_types_and_places()
    {
        var register = "Code,Name,Type,Area,Make\n" + Lines(i => $"M-{i},Dough mixer {(char)('A' + i)},Spiral,Bakery,Acme");

        var plant = Plant.Of(("log.csv", Log), ("machines.csv", register));

        Assert.Equal(("Dough mixer B", "Spiral", "Bakery"), (plant.Account.Titles["M-1"], plant.Account.Types["M-1"], plant.Account.Places["M-1"]));
        Assert.Empty(plant.Complaints);
    }

    private static string Lines(Func<int, string> line) => string.Join('\n', Enumerable.Range(0, 6).Select(line));
}
