using Millwright.Core;

namespace Millwright.Logs.Tests;

/// <summary>The rules for rows. Expected hours are clock arithmetic done by hand.</summary>
public class RowTests
{
    private const string Header = "Machine,Start,End\n";

    [Theory]
    [InlineData("22:00,06:00,", "8")]
    [InlineData("14:00,06:00,", "16")]
    [InlineData("22:00,00:00,", "2")]
    [InlineData("08:00,06:00,22", "22")]
    [InlineData("08:00,10:00,26", "26")]
    [InlineData("11:30,01:00,1.5", "1.5")]
    [InlineData("08:00,08:00,", "0")]
    [InlineData("08:00,,2", "2")]
    [InlineData("08:00,open,", "-")]
    [InlineData("08:00,,0", "-")]
    public void An_end_is_worked_out_from_clock_times_and_the_duration(string cells, string hours) => Assert.EndsWith(
        $" {hours}", Plant.Of($"Machine,Date,From,To,Hours\nSaw,2024-03-14,{cells}\nSaw,2024-03-20,08:00,09:00,1").Jobs[0]);

    [Theory]
    [InlineData("2024-03-14 13:59,2024-03-14 06:00,", Codes.EndsBeforeStart)]
    [InlineData("2024-03-14 22:00,2024-03-13 23:00,", Codes.EndsBeforeStart)]
    [InlineData("2024-03-14 08:00,,-2", Codes.EndsBeforeStart)]
    [InlineData("2024-03-14 08:00,2024-03-14 9:75,", Codes.UnreadableTime)]
    [InlineData("soon,2024-03-14 09:00,", Codes.UnreadableTime)]
    [InlineData("2024-03-14 08:00,2025-03-14 09:00,", Codes.StrayYear)]
    [InlineData("2024-03-14 08:00,2042-03-15 09:00,", Codes.StrayYear)]
    [InlineData("2042-03-14 08:00,2042-03-14 09:00,", Codes.StrayYear)]
    public void A_row_that_cannot_be_right_is_rejected_by_its_number(string cells, string code)
    {
        const string Good = "Saw,2024-03-20 08:00,2024-03-20 09:00,1\nSaw,2024-03-21 08:00,2024-03-21 09:00,1";
        var plant = Plant.Of($"Machine,Start,End,Hours\nSaw,{cells}\n{Good}");
        Assert.Equal(new RowCounts(2, 0, 0, 1), plant.Rows);
        Assert.Equal(2, plant.Note(code).Place.Row);
        Assert.Equal("2024-03", plant.MonthsOf("log.csv"));
    }

    [Fact]
    public void Last_years_number_in_January_is_a_slip_unless_the_period_vouches_for_it()
    {
        var text = "Machine,Start,Hours\nSaw,2023-01-03,1\n"
            + string.Concat(Enumerable.Range(4, 8).Select(day => $"Saw,2024-01-{day:00},1\n"));
        Assert.Equal(2, Plant.Of(text).Note(Codes.StrayYear).Place.Row);
        Assert.Equal(9, Plant.Of(text, Plant.Settings with { Period = new Period(new DateOnly(2023, 1, 1), null) }).Rows.Used);
    }

    [Fact]
    public void A_machine_that_seldom_fails_keeps_its_far_apart_dates() => Assert.Equal(
        7, Plant.Of("Machine,Start,Hours\n"
            + string.Concat(
                new[] { "2009-02", "2014-01", "2014-06", "2015-03", "2016-09", "2017-01",
                    "2023-05" }.Select(month => $"Saw,{month}-15,1\n"))).Rows.Used);

    [Fact]
    public void Rows_that_are_used_with_a_doubt_are_flagged()
    {
        var plant = Plant.Of("""
            Machine,Start,End,Hours
            Saw,2024-03-01 08:00,2024-03-01 10:00,9.5
            Saw,2024-03-02 08:00,2024-03-02 08:20,0.3
            Saw,2024-03-03 08:00,,
            Saw,2024-03-04,2024-03-06,
            Saw,2024-03-07 08:00,2024-05-07 08:00,
            ,2024-03-08 08:00,2024-03-08 09:00,1
            """);
        Assert.Equal([2, 0.333, null, 48, 1464, 1],
            plant.Entries.Select(job => job.Hours is { } hours ? Math.Round(hours, 3) : (double?)null));
        int?[] rows = [.. new[] { Codes.DurationDisagrees, Codes.NoEnd, Codes.WholeDays, Codes.VeryLongJob,
            Codes.NoAsset }.Select(code => plant.Note(code).Place.Row)];
        Assert.Equal([2, 4, 5, 6, 7], rows);
        Assert.Equal(LogEntry.NoAsset, plant.Entries[^1].Asset);
    }

    [Fact]
    public void Midnight_in_every_row_is_no_time_of_day() =>
        Assert.Equal(["Saw 2024-03-14 1", "Saw 2024-03-14 2"],
            Plant.Of("Machine,Date,Hours\nSaw,2024-03-14 00:00:00,1\nSaw,2024-03-14 00:00:00,2").Jobs);

    [Fact]
    public void A_file_with_no_usable_row_is_left_out() => Assert.Equal(
        "b.csv", Plant.Of(("a.csv", Header + "Saw,2024-03-14 08:00,"), ("b.csv", Header + "Saw,2024-02-30 08:00,"))
            .Note(Codes.NoUsableRows).Place.File);

    /// <summary>Berlin's clocks went from 02:00 to 03:00 on 31 March 2024, and from 03:00 back to 02:00 on 27 October.</summary>
    [Theory]
    [InlineData("2024-03-31 01:30,2024-03-31 03:30", "Europe/Berlin", "2024-03-31 01:30 1")]
    [InlineData("2024-10-27 01:30,2024-10-27 03:30", "Europe/Berlin", "2024-10-27 01:30 3")]
    [InlineData("2024-10-27 02:45,2024-10-27 02:15", "Europe/Berlin", "2024-10-27 02:45 0.5")]
    [InlineData("2024-07-01T06:00:00Z,2024-07-01T07:00:00Z", "Europe/Berlin", "2024-07-01 08:00 1")]
    [InlineData("2024-03-31T01:30+01:00,2024-03-31T03:30+02:00", null, "2024-03-31 01:30 1")]
    [InlineData("2024-03-31 01:30,2024-03-31 03:30", null, "2024-03-31 01:30 2")]
    public void Offsets_and_the_time_zone_give_true_hours_on_the_wall_clock(string cells, string? zone, string expected) =>
        Assert.Equal([$"Saw {expected}"], Plant.Of($"{Header}Saw,{cells}", Plant.Settings with { TimeZone = zone }).Jobs);

    [Fact]
    public void Keep_and_drop_filter_rows_whose_months_are_still_observed()
    {
        const string Text =
            "Machine,Start,Hours,Status\nSaw,2024-01-14,1,Run\nSaw,2024-02-14,1, STOP\nDrill,2024-03-14,1,Stop\nSaw,never,1,Run";
        var plant = Plant.Of(Text, Plant.Settings with { Keep = Rule("status", "Stop"), Drop = Rule("Machine", "Drill") });
        Assert.Equal(new RowCounts(1, 0, 3, 0), plant.Rows);
        Assert.Equal("2024-01 2024-02 2024-03", plant.MonthsOf("log.csv"));
        Assert.Empty(plant.Complaints);
        Assert.Contains("keep: {Status: [STOP, Run]}", Plant.Of(Text).Note(Codes.CancelledJobs).Remedy);
        Assert.Contains("\"Status\"", Plant.Of(Text, Plant.Settings with { Keep = Rule("State", "Stop") }).Note(Codes.FilterMisses).Message);
        Assert.Collection(
            Plant.Of(Text, Plant.Settings with { Keep = Rule("Status", "Down") }).Diagnostics,
            note => Assert.Contains("no row has \"Down\"", note.Message),
            note => Assert.Contains("every row", note.Message));
    }

    [Fact]
    public void Rows_wholly_outside_their_period_are_filtered_and_those_that_straddle_it_are_used()
    {
        const string Text =
            "Machine,Start,Hours\nSaw,2024-02-29 22:00,2\nSaw,2024-02-29 23:00,2\nSaw,2024-04-01 00:00,1\nDrill,2024-03-05 08:00,1\nDrill,2024-03-25 08:00,1";
        var settings = Plant.Settings with
        {
            Period = new Period(new DateOnly(2024, 3, 1), new DateOnly(2024, 4, 1)),
            AssetPeriods = new Dictionary<string, Period> { ["drill"] = new(new DateOnly(2024, 3, 10), null) },
        };
        Assert.Equal(["Saw 2024-02-29 23:00 2", "Drill 2024-03-25 08:00 1"], Plant.Of(Text, settings).Jobs);
        Assert.Contains("period",
            Plant.Of(Text, Plant.Settings with { Period = new Period(new DateOnly(2025, 1, 1), null) }).Note(Codes.EmptyPeriod).Message);
    }

    private static Dictionary<string, IReadOnlyList<string>> Rule(string header, string value) => new() { [header] = [value] };
}
