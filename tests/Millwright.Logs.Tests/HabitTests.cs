using Millwright.Core;

namespace Millwright.Logs.Tests;

/// <summary>Ways of keeping a log that look like other, commoner ways. The right answers were worked out by hand.</summary>
public class HabitTests
{
    private static readonly string[] TheJobs = ["Saw 2024-03-14 08:00 1.5", "Saw 2024-03-14 14:00 0.5"];

    [Theory]
    [InlineData("Date,Machine,From,AM/PM,To,AM/PM\n14/03/2024,Saw,08:00,AM,09:30,AM\n14/03/2024,Saw,02:00,PM,02:30,PM")]
    [InlineData("Date,Machine,Time Off,Time On\n14/03/2024,Saw,0800,0930\n14/03/2024,Saw,1400,1430")]
    [InlineData("Date,Machine,Time On,Time Off\n14/03/2024,Saw,08:00,09:30\n14/03/2024,Saw,14:00,14:30")]
    [InlineData("Vehicle,Date In,Date Out\nSaw,2024-03-14 08:00,2024-03-14 09:30\nSaw,2024-03-14 14:00,2024-03-14 14:30")]
    [InlineData("Asset,Date Completed,Offline From,Offline To\nSaw,2024-03-19 10:00,2024-03-14 08:00,2024-03-14 09:30\n"
        + "Saw,2024-03-19 10:00,2024-03-14 14:00,2024-03-14 14:30")]
    [InlineData("Date,Machine,Time Reported,Time Started,Time Finished,Downtime (min)\n14/03/2024,Saw,08:00,08:20,09:30,90\n"
        + "14/03/2024,Saw,14:00,14:10,14:30,30")]
    [InlineData("Start,Machine,DT (min)\n2024-03-14 08:00,Saw,90\n2024-03-14 14:00,Saw,30")]
    [InlineData("Start,Machine,Production loss (t),Production loss (min)\n2024-03-14 08:00,Saw,7,90\n2024-03-14 14:00,Saw,2,30")]
    [InlineData("start,machine,duration_ms\n2024-03-14 08:00,Saw,5400000\n2024-03-14 14:00,Saw,1800000")]
    [InlineData("Start,Machine,Downtime (Hrs.Min)\n2024-03-14 08:00,Saw,1.30\n2024-03-14 14:00,Saw,0.30")]
    [InlineData("Start,Machine,Downtime (hh:mm)\n2024-03-14 08:00,Saw,0.0625\n2024-03-14 14:00,Saw,0.02083333")]
    [InlineData("Start,Machine,Downtime (min)\n2024-03-14 08:00,Saw,90:00\n2024-03-14 14:00,Saw,30:00")]
    [InlineData("Start,Machine,Downtime (min)\n2024-03-14 08:00,Saw,1:30\n2024-03-14 14:00,Saw,0:30")]
    [InlineData("All times in minutes\nStart,Machine,Downtime\n2024-03-14 08:00,Saw,90\n2024-03-14 14:00,Saw,30")]
    [InlineData("Start,Machine,Shift A (min),Shift B (min)\n2024-03-14 08:00,Saw,80,10\n2024-03-14 14:00,Saw,,30")]
    [InlineData("Start,Machine,Planned downtime (min),Breakdown (min)\n2024-03-14 08:00,Saw,0,90\n2024-03-14 14:00,Saw,30,0")]
    [InlineData("Start,Machine,Planned duration (min),Breakdown (min)\n2024-03-14 08:00,Saw,60,90\n2024-03-14 14:00,Saw,20,30")]
    [InlineData("Machine name,Saw\nMake,Acme\nStart,Minutes\n2024-03-14 08:00,90\n2024-03-14 14:00,30")]
    [InlineData("Breakdown log - Saw\nStart,Minutes\n2024-03-14 08:00,90\n2024-03-14 14:00,30")]
    [InlineData("Start,Machine,Minutes,,Machine,Total minutes\n2024-03-14 08:00,Saw,90,,Saw,120\n2024-03-14 14:00,Saw,30,,,")]
    [InlineData("Start,Machine,Minutes,,Start,Machine,Minutes\n2024-03-14 08:00,Saw,90,,2024-03-14 14:00,Saw,30")]
    [InlineData("|Order|Equipment|Start           |Breakdown dur.|Unit|\n|17   |Saw      |2024-03-14 08:00|1,5|H|\n"
        + "|25   |Saw      |2024-03-14 14:00|0,5|H|\n|*    |         |                |2,0|H|")]
    [InlineData("machine,start,minutes\nSaw,Thu Mar 14 2024 08:00:00 GMT+0000 (Coordinated Universal Time),90\nSaw,2024年03月14日 14:00,30")]
    [InlineData("Date,Machine,From,To\n2024-03-14,Saw,1899-12-30 08:00:00,1899-12-30 09:30:00\n2024-03-14,Saw,30/12/1899 14:00,30/12/1899 14:30")]
    [InlineData("Start,Machine,Downtime\n2024-03-14 08:00,Saw,1899-12-30 01:30:00\n2024-03-14 14:00,Saw,1899-12-30 00:30:00")]
    [InlineData("Date,Machine,Start Hour,Start Min,End Hour,End Min\n2024-03-14,Saw,8,0,9,30\n2024-03-14,Saw,14,0,14,30")]
    [InlineData("Year,Month,Day,Hour,Minute,Machine,Duration (min)\n2024,3,14,8,0,Saw,90\n2024,3,14,14,0,Saw,30")]
    [InlineData("Start,Machine,Line downtime (min),Machine downtime (min)\n2024-03-14 08:00,Saw,10,90\n2024-03-14 14:00,Saw,25,30")]
    [InlineData("Start,Machine,Duration (dd:hh:mm)\n2024-03-14 08:00,Saw,00:01:30\n2024-03-14 14:00,Saw,00:00:30")]
    [InlineData("Start,Machine,Downtime %,Minutes\n2024-03-14 08:00,Saw,18.8,90\n2024-03-14 14:00,Saw,6.3,30")]
    [InlineData("Start,Machine,Hours,Loss (t)\n2024-03-14 08:00,Saw,1.5,12\n2024-03-14 14:00,Saw,0.5,3")]
    public void A_habit_gives_the_same_jobs_and_no_warning(string text)
    {
        var plant = Plant.Of(text);
        Assert.Equal(TheJobs, plant.Jobs);
        Assert.Equal(new RowCounts(2, 0, 0, 0), plant.Rows);
        Assert.Empty(plant.Complaints);
    }

    [Theory]
    [InlineData("F1,F2,F3,F4\n")]
    [InlineData("")]
    public void The_colons_of_times_are_no_separator_under_unknown_headers(string header) => Assert.Equal(TheJobs, Plant.Of(
        header + "Saw,2024-03-14 08:00:00,2024-03-14 09:30:00,Motor fault\nSaw,2024-03-14 14:00:00,2024-03-14 14:30:00,Pump stop").Jobs);

    [Theory]
    [InlineData("Machine,State,Start,End\nSaw,Down,2024-03-14 08:00,2024-03-14 09:30\nSaw,Running,2024-03-14 09:30,2024-03-14 14:00\n"
        + "Saw,Down,2024-03-14 14:00,2024-03-14 14:30", 1)]
    [InlineData("Machine,Status,Start,Hours\nSaw,COMP,2024-03-14 08:00,1.5\nSaw,CAN,2024-03-14 11:00,4\nSaw,Running,2024-03-14 14:00,0.5", 1)]
    [InlineData("Timestamp,Machine,Event\n2024-03-14 08:00,Saw,Down\n2024-03-14 09:00,Fan,Up\n2024-03-14 09:30,Saw,Up\n"
        + "2024-03-14 14:00,Saw,Down\n2024-03-14 14:30,Saw,Up", 3)]
    [InlineData("Date,Time,State,Machine\n14/03/2024,14:30,Run,Saw\n14/03/2024,14:00,Stop,Saw\n14/03/2024,09:30,Run,Saw\n14/03/2024,08:00,Stop,Saw", 2)]
    public void Cancelled_jobs_and_spells_of_running_are_no_stops(string text, int filtered)
    {
        var plant = Plant.Of(text);
        Assert.Equal(TheJobs, plant.Jobs);
        Assert.Equal(new RowCounts(2, 0, filtered, 0), plant.Rows);
        Assert.Equal([Codes.CancelledJobs], plant.Complaints);
    }

    [Fact]
    public void The_state_after_a_repair_drops_no_job() => Assert.Equal(TheJobs,
        Plant.Of("Machine,Start,Hours,Problem,Status\nSaw,2024-03-14 08:00,1.5,jam,Running\nSaw,2024-03-14 14:00,0.5,belt,Down").Jobs);

    [Theory]
    [InlineData("1.30 0.45 2.15 0.20", "1.5 0.75 2.25 0.333", true)]
    [InlineData("1.30h 0.45h 2.15h 0.20h", "1.5 0.75 2.25 0.333", true)]
    [InlineData("1.3 0.4 2.1 0.2", "1.3 0.4 2.1 0.2", false)]
    [InlineData("1.30 0.45 2.15 0.75 0.20", "1.3 0.45 2.15 0.75 0.2", false)]
    public void Hours_that_step_as_a_clock_does_are_hours_and_minutes(string written, string hours, bool warns)
    {
        var plant = Plant.Of("Date,Machine,Downtime (h)\n" + string.Concat(written.Split(' ').Select((each, i) => $"2024-03-1{i},Saw,{each}\n")));
        Assert.Equal(hours.Split(' '), plant.Jobs.Select(job => job.Split(' ')[^1]));
        Assert.Equal(warns, plant.Complaints.Contains(Codes.AssumedConvention));
    }

    [Theory]
    [InlineData("Mech. (min),Elec. (min)", "90,", ",30")]
    [InlineData("Mech. downtime (min),Elec. downtime (min),Total (min)", "80,10,90", "0,30,30")]
    [InlineData("Mech,Elec", "1:30,", ",0:30")]
    public void A_column_for_each_trade_gives_the_duration_and_the_label(string headers, string first, string second)
    {
        var text = $"Start,Machine,{headers}\n2024-03-14 08:00,Saw,{first}\n2024-03-14 14:00,Saw,{second}";
        var found = Plant.Of(text);
        var named = Plant.Of(text, Plant.Settings with { Columns = found.Survey.Tables[0].Columns });
        Assert.All([found, named], plant => Assert.Equal(TheJobs, plant.Jobs));
        Assert.All([found, named], plant => Assert.Equal(["mech", "elec"], plant.Entries.Select(job => job.Label)));
    }

    [Fact]
    public void Trades_that_work_side_by_side_are_not_added_up() => Assert.Empty(Plant.Of(
        "Start,End,Machine,Mech hours,Elec hours\n2024-03-14 08:00,2024-03-14 09:30,Saw,1.5,1.5\n2024-03-14 14:00,2024-03-14 14:30,Saw,0.5,0.5")
        .Complaints);

    [Theory]
    [InlineData("P-2001", "P-2002", "P-2001", "P-2002")]
    [InlineData("Kiln 2023", "Kiln 2024", "Kiln", "Kiln")]
    [InlineData("Shift A", "Shift B", "Oven", "Oven")]
    public void A_sheet_is_a_machine_unless_it_is_a_period(string one, string other, string first, string second) =>
        Assert.Equal([first, second], Plant.Of(("Oven.xlsx", Xlsx.Of(
            Xlsx.Named(one, ["Date", "Hours"], ["2023-12-14", 1]), Xlsx.Named(other, ["Date", "Hours"], ["2024-01-14", 1]))))
            .Entries.Select(job => job.Asset));

    [Theory]
    [InlineData("Date,Equipment,Tag No,Hours\n2024-03-11,Pump,P-1,1\n2024-03-12,Pump,P-2,1\n2024-03-13,Pump,P-1,1")]
    [InlineData("Date,Item,Hours\n2024-03-11,P-1,1\n2024-03-12,P-2,1\n2024-03-13,P-1,1")]
    public void A_tag_tells_machines_of_one_sort_apart(string text) =>
        Assert.Equal(["P-1", "P-2", "P-1"], Plant.Of(text).Entries.Select(job => job.Asset));

    [Fact]
    public void A_job_with_a_line_for_each_part_stands_once() => Assert.Equal(["Saw 2024-03-14 2", "Saw 2024-03-14 2"],
        Plant.Of("WO,Date,Machine,Hours,Part\n417,2024-03-14,Saw,2,Seal\n417,2024-03-14,Saw,2,Belt\n425,2024-03-14,Saw,2,Belt").Jobs);

    [Fact]
    public void An_hour_meter_is_no_duration() => Assert.Equal(["Saw 2024-03-14 -", "Saw 2024-03-19 -"],
        Plant.Of("Date,Machine,Hours,Problem\n2024-03-14,Saw,12040,jam\n2024-03-19,Saw,12100,belt").Jobs);

    [Theory]
    [InlineData("log.csv", "Day,Machine,Hours\nDecember 2023\n14,Saw,1\nJanuary\n4,Saw,2")]
    [InlineData("log.csv", "December 2023\nDay,Machine,Hours\n14,Saw,1\n\nJanuary 2024\nDay,Machine,Hours\n4,Saw,2")]
    [InlineData("log.csv", "Year,Month,Day,Machine,Hours\n2023,Nov,,,\n,Dec,14,Saw,1\n2024,Jan,4,Saw,2")]
    [InlineData("log 2023-24.csv", "Date,Machine,Hours\n14-Dec,Saw,1\n4-Jan,Saw,2")]
    [InlineData("log 2023.csv", "Date,Machine,Hours\n14-Dec,Saw,1\n4-Jan,Saw,2")]
    [InlineData("FY 2023-2024.csv", "Month,Day,Machine,Hours\nDec,14,Saw,1\nJan,4,Saw,2")]
    public void Days_with_no_year_run_over_New_Year(string file, string text) =>
        Assert.Equal(["Saw 2023-12-14 1", "Saw 2024-01-04 2"], Plant.Of((file, text)).Jobs);

    [Fact]
    public void The_first_sheet_opens_a_financial_year() => Assert.Equal(["Saw 2023-07-14 1", "Saw 2024-05-04 2"], Plant.Of(("2023-24.xlsx", Xlsx.Of(
        Xlsx.Named("July", ["Day", "Machine", "Hours"], [14, "Saw", 1]), Xlsx.Named("May", ["Day", "Machine", "Hours"], [4, "Saw", 2])))).Jobs);

    [Fact]
    public void Days_that_begin_again_under_one_month_are_pointed_out() =>
        Assert.Equal(5, Plant.Of("March 2024\nDay,Machine,Hours\n26,Saw,1\n28,Saw,1\n2,Saw,1").Note(Codes.AssumedConvention).Place.Row);

    [Theory]
    [InlineData("Press 1/2024-03.csv", "Press 2/2024-03.csv", "Press 1", "Press 2")]
    [InlineData("Line 1/Filler.csv", "Line 2/Filler.csv", "Line 1 Filler", "Line 2 Filler")]
    [InlineData("2023/Filler.csv", "2024/Filler.csv", "Filler", "Filler")]
    public void Folders_tell_machines_apart(string one, string other, string first, string second) => Assert.Equal([first, second],
        Plant.Of((one, "Date,Hours\n2024-03-14,1"), (other, "Date,Hours\n2024-03-15,1")).Entries.Select(job => job.Asset));

    [Fact]
    public void A_grouped_report_names_each_machine_once() => Assert.Equal(["Saw", "Saw", "Fan", "Fan"], Plant.Of(
        "Machine,Date,Hours\nSaw,2024-03-11,1\n,2024-03-12,1\nSaw Total,,2\nFan,2024-03-13,1\n,2024-03-14,1").Entries.Select(job => job.Asset));

    [Fact]
    public void A_row_corrected_in_a_later_export_counts_once_without_an_id()
    {
        const string Rows = "Date,Machine,Problem,Hours\n2024-03-11,Saw,jam,1\n2024-03-12,Saw,belt,2\n";
        var plant = Plant.Of(("a.csv", Rows + "2024-03-13,Saw,noise,1"), ("b.csv", Rows + "2024-03-13,Saw,bearing,6\n2024-04-02,Saw,jam,1"));
        Assert.Equal(["Saw 2024-03-11 1", "Saw 2024-03-12 2", "Saw 2024-03-13 6", "Saw 2024-04-02 1"], plant.Jobs);
    }

    [Theory]
    [InlineData("Date,Machine,Good parts,Run hours\n2024-03-14,Saw,900,7.5", Codes.PassedOver)]
    [InlineData("Date,Part No,Description,Qty\n2024-03-14,P17,Bearing,2", Codes.PassedOver)]
    [InlineData("Date,Press 1,Press 2\n2024-04-14,90,\n2024-04-15,,30", Codes.PassedOver)]
    public void A_dated_table_of_other_things_is_no_log(string text, string code)
    {
        var plant = Plant.Of(("log.csv", "Start,Machine,Hours\n2024-03-14 08:00,Saw,1.5\n2024-03-14 14:00,Saw,0.5"), ("other.csv", text));
        Assert.Equal(TheJobs, plant.Jobs);
        Assert.Equal([code], plant.Complaints);
    }
}
