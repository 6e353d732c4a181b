using Millwright.Core;

namespace Millwright.Logs.Tests;

/// <summary>Every sheet here holds the same two jobs, among other things.</summary>
public class LayoutTests
{
    private static readonly string[] TheJobs = ["Saw 2024-03-14 08:00 1.5", "Saw 2024-03-14 14:00 0.5"];
    private static readonly DateTime Day = new(2024, 3, 14);

    [Theory]
    [InlineData("ACME Ltd\nBreakdown report, March 2024\n\nDate,Machine,From,To\n14/03/2024,Saw,08:00,09:30\n14/03/2024,Saw,14:00,14:30")]
    [InlineData("Plant:,Hull,Department:,Maintenance\nPrinted:,02/04/2024\nDate,Machine,From,To\n14/03/2024,Saw,08:00,09:30\n14/03/2024,Saw,14:00,14:30")]
    [InlineData("Date from,Date to\n01/03/2024,31/03/2024\n\nDate,Machine,From,To\n14/03/2024,Saw,08:00,09:30\n14/03/2024,Saw,14:00,14:30")]
    [InlineData("From,01/03/2024,To,31/03/2024\nDate,Machine,From,To\n14/03/2024,Saw,08:00,09:30\n14/03/2024,Saw,14:00,14:30")]
    [InlineData(",,,,,\n,,Date,Machine,From,To\n,,14/03/2024,Saw,08:00,09:30\n,,,,,\n,,14/03/2024,Saw,14:00,14:30")]
    [InlineData("Date,Machine,From,To\n14/03/2024,Saw,08:00,09:30\nMachine,Start,Downtime (min)\nSaw,2024-03-14 14:00,30")]
    [InlineData("Machine,Start,,End,\n,Date,Time,Date,Time\nSaw,14/03/2024,08:00,14/03/2024,09:30\nSaw,14/03/2024,14:00,14/03/2024,14:30")]
    [InlineData(",Planned,,Actual,\nMachine,Start,End,Start,End\nSaw,2024-03-11 08:00,2024-03-11 18:00,2024-03-14 08:00,2024-03-14 09:30\nSaw,,,2024-03-14 14:00,2024-03-14 14:30")]
    [InlineData("Machine,Start,Downtime\n,,min\nSaw,2024-03-14 08:00,90\nSaw,2024-03-14 14:00,30")]
    [InlineData("Date,Machine,From,To\n14/03/2024,Saw,08:00,09:30\n,Saw,14:00,14:30")]
    [InlineData("Date,Machine,From,To\n14/03/2024,Saw,08:00,09:30\n\",\",14:00,14:30")]
    [InlineData("Date,Machine,From,To\n14/03/2024,Saw,08:00,09:30\n-do-,\"\"\"\",14:00,14:30")]
    [InlineData("Shift log,Date:,14/03/2024\nMachine,From,To\nSaw,08:00,09:30\nSaw,14:00,14:30")]
    [InlineData("Machine:,Saw,Month:,March 2024\nDay,From,To\n14,08:00,09:30\n14,14:00,14:30")]
    [InlineData("March 2024\nDate,Machine,From,To\n14-Mar,Saw,08:00,09:30\n14/03,Saw,14:00,14:30")]
    [InlineData("Date,Machine,From,Minutes\n14/03/2024,Saw,08:00,90\n14/03/2024,Saw,14:00,30\n14/03/2024,Daily total,,120\n,Saw Total,,120\nGrand total,,,120\n,,,120")]
    [InlineData("Date,Machine,From,Minutes\n14/03/2024,Saw,08:00,90\n14/03/2024,Saw,14:00,30\n\nMachine,Stops,Hours\nSaw,2,2")]
    [InlineData("Date,Machine,From,Minutes\n14/03/2024,Saw,08:00,90\n14/03/2024,Saw,14:00,30\n,TOTAL,,120\n,Mechanical,,90\n,Electrical,,30")]
    [InlineData("No,Date,Machine,From,To,Minutes\n1,14/03/2024,Saw,08:00,09:30,90\n2,14/03/2024,Saw,14:00,14:30,30\n3,,,,,0\n4,,,,,0")]
    public void Titles_totals_and_habits_of_a_hand_kept_sheet_are_no_rows(string text)
    {
        var plant = Plant.Of(text);
        Assert.Equal(TheJobs, plant.Jobs);
        Assert.Equal(new RowCounts(2, 0, 0, 0), plant.Rows);
        Assert.Empty(plant.Complaints);
    }

    [Theory]
    [InlineData("# exported 2024-04-02\n# machine, start, end\nDate,Machine,From,To\n14/03/2024,Saw,08:00,09:30\n# night shift, no jobs\n14/03/2024,Saw,14:00,14:30", 1)]
    [InlineData("Date,Machine,From,To\n14/03/2024,Saw,08:00,09:30\nPage 2\nDate,Machine,From,To\n14/03/2024,Saw,14:00,14:30", 1)]
    [InlineData("Date,Machine,From,To\n14/03/2024,,,\n,Saw,08:00,09:30\n,Saw,14:00,14:30\n15/03/2024,,,", 2)]
    [InlineData("Date,Machine,From,Minutes\n14/03/2024,Saw,08:00,90\n14/03/2024,Saw,14:00,30\n\nPrepared by:,A. Khan,Approved by:,\n2 records selected", 2)]
    [InlineData("Machine,From,To\nDate: 14/03/2024\nSaw,08:00,09:30\nSaw,14:00,14:30", 1)]
    public void Notes_and_headings_under_the_header_are_counted_and_give_no_job(string text, int lines)
    {
        var plant = Plant.Of(text);

        Assert.Equal(TheJobs, plant.Jobs);
        Assert.Equal(new RowCounts(2, 0, lines, 0), plant.Rows);
        Assert.Empty(plant.Complaints);
    }

    [Fact]
    public void A_job_whose_text_begins_with_total_is_a_job() => Assert.Equal(
        ["total failure of drive", "Total loss of power"],
        Plant.Of("Date,Machine,Hours,Problem\n2024-03-14,Saw,1,total failure of drive\n2024-03-15,Saw,1,Total loss of power").Texts);

    [Fact]
    public void A_job_with_no_date_is_rejected_and_not_taken_for_a_title()
    {
        var plant = Plant.Of("Date,Machine,Hours,Problem\n2024-03-14,Saw,1,jam\n,Saw,2,belt torn\n,,,fuse blown");
        Assert.Equal(new RowCounts(1, 0, 0, 2), plant.Rows);
        Assert.Equal([3, 4], plant.Diagnostics.Where(note => note.Code == Codes.UnreadableTime).Select(note => note.Place.Row));
        Assert.Equal(" | Saw | 2 | belt torn", plant.Account.Unused[0].Cells);
    }

    [Fact]
    public void A_day_with_no_breakdown_is_no_failure() => Assert.Equal(
        new RowCounts(1, 0, 2, 0),
            Plant.Of("Date,Machine,Hours,Problem\n2024-03-14,Saw,1,jam\n2024-03-15,Saw,0,No breakdown\n2024-03-16,Saw,,NIL").Rows);

    [Theory]
    [InlineData("Machine,Problem,Start,End\nSaw,belt worn, replaced,2024-03-14 08:00,2024-03-14 09:30\nSaw,jam,2024-03-14 14:00,2024-03-14 14:30")]
    [InlineData("Machine,Start,End,Problem\nSaw,2024-03-14 08:00,2024-03-14 09:30,belt worn, replaced\nSaw,2024-03-14 14:00,2024-03-14 14:30,jam")]
    [InlineData("Machine,Start,Problem,Hours,\nSaw,2024-03-14 08:00,belt worn, replaced,1.5\nSaw,2024-03-14 14:00,jam,0.5,")]
    public void A_stray_separator_goes_back_into_the_text(string text)
    {
        var plant = Plant.Of(text);
        Assert.Equal(TheJobs, plant.Jobs);
        Assert.Equal(["belt worn, replaced", "jam"], plant.Texts);
        Assert.Equal(2, plant.Note(Codes.StraySeparator).Place.Row);
    }

    [Fact]
    public void An_unquoted_decimal_comma_goes_back_into_the_number() => Assert.Equal(
        TheJobs, Plant.Of("Machine,Start,Hours,Problem\nSaw,2024-03-14 08:00,1,5,jam\nSaw,2024-03-14 14:00,0,5,jam").Jobs);

    [Theory]
    [InlineData("\"big valve", "pipe 2\"")]
    [InlineData("\"big valve", "\"pipe, small\"")]
    [InlineData("\"big valve", "jam")]
    public void An_unclosed_quote_swallows_no_row(string first, string second)
    {
        var plant = Plant.Of($"Machine,Start,Hours,Problem\nSaw,2024-03-14 08:00,1.5,{first}\nSaw,2024-03-14 14:00,0.5,{second}\n");
        Assert.Equal(TheJobs, plant.Jobs);
        Assert.Equal(2, plant.Note(Codes.UnclosedQuote).Place.Row);
    }

    [Fact]
    public void Rows_are_numbered_as_Excel_numbers_them()
    {
        var plant = Plant.Of(
            "sep=;\r\nMachine;Start;Hours;Problem\r\nSaw;2024-03-14 08:00;1,5;\"two\r\nlines; \"\"quoted\"\"\"\r\n\r\nSaw;2024-03-14 14:00;0,5;2\" valve");
        Assert.Equal([2, 4], plant.Entries.Select(job => job.Row));
        Assert.Equal(["two\nlines; \"quoted\"", "2\" valve"], plant.Texts);
    }

    [Fact]
    public void Merged_cells_stand_for_every_row_that_they_cover()
    {
        var sheet = Xlsx.Named("Log", ["Date", "Machine", "From", "Minutes", "Cost"], [Day, "Saw", new TimeOnly(8, 0), 90, 100],
            [null, null, new TimeOnly(14, 0), 30]);
        var plant = Plant.Of(("log.xlsx", Xlsx.Of(sheet with { Merges = ["A2:A3", "B2:B3", "E2:E3"] })));
        Assert.Equal(TheJobs, plant.Jobs);
        Assert.Equal(100, plant.Entries.Sum(job => job.Cost));
    }

    [Fact]
    public void Summaries_schedules_and_lists_beside_a_log_are_passed_over()
    {
        var plant = Plant.Of(("log.xlsx", Xlsx.Of(
            Xlsx.Named("By day", ["Date", "Stops", "Hours"], [Day, 2, 2]),
            Xlsx.Named("By month", ["Month", "Machine", "Downtime (h)"], [new DateTime(2024, 3, 1), "Saw", 2]),
            Xlsx.Named("Machines", ["Machine", "Installed", "Maker"], ["Saw", new DateTime(2019, 1, 5), "Acme"]),
            Xlsx.Named("PM schedule", ["Machine", "Date", "Task"], ["Saw", new DateTime(2024, 6, 1), "grease"]),
            Xlsx.Named("Jobs", ["Machine", "Start", "Hours", "Problem"], ["Saw", Day.AddHours(8), 1.5, "jam"],
                ["Saw", Day.AddHours(14), 0.5, "jam"]),
            Xlsx.Named("Sheet3"))));
        Assert.Equal(TheJobs, plant.Jobs);
        Assert.Equal(4, plant.Diagnostics.Count(note => note.Code == Codes.PassedOver));
        Assert.Empty(plant.Complaints);
    }

    [Fact]
    public void A_sheet_with_a_logs_headers_and_no_readable_date_is_reported_as_left_out()
    {
        var plant = Plant.Of(("log.xlsx", Xlsx.Of(
            Xlsx.Named("A", ["Machine", "Start", "Hours", "Problem"], ["Saw", Day, 1, "jam"]),
            Xlsx.Named("B", ["Machine", "Start", "Hours", "Problem"], ["Saw", "last week", 1, "jam"]))));
        Assert.StartsWith("sheet B:", plant.Account.Files[0].LeftOutBecause);
    }

    [Fact]
    public void A_sheet_for_each_day_takes_its_date_from_its_name() => Assert.Equal(
        [TheJobs[0], "Saw 2024-03-15 14:00 0.5"],
        Plant.Of(("March 2024.xlsx", Xlsx.Of(
            Xlsx.Named("14", ["Machine", "From", "To"], ["Saw", "08:00", "09:30"]),
            Xlsx.Named("15", ["Machine", "From", "To"], ["Saw", "14:00", "14:30"])))).Jobs);

    [Theory]
    [InlineData("Start,Hours\nLathe\n2024-03-14,1\n2024-03-15,1\nDrill\n2024-03-16,1")]
    [InlineData("Machine: Lathe\nStart,Hours\n2024-03-14,1\n2024-03-15,1\nMachine: Drill\nStart,Hours\n2024-03-16,1")]
    public void Headings_between_the_rows_name_their_machine(string text) =>
        Assert.Equal(["Lathe", "Lathe", "Drill"], Plant.Of(text).Entries.Select(job => job.Asset));
}
