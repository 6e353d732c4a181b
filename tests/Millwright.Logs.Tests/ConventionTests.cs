namespace Millwright.Logs.Tests;

/// <summary>Expected days and hours are read off the logs by hand. 5 March 2024 was a Tuesday, and 3 May a Friday.</summary>
public class ConventionTests
{
    private const string Header = "Machine,Start,Hours\n";
    private const string Doubtful = Header + "Saw,05/03/2024,1\n";

    [Fact]
    public void One_day_past_the_twelfth_decides_its_whole_column() =>
        Assert.Equal(["Saw 2024-05-03 1", "Saw 2024-05-14 1"], Plant.Of(Doubtful + "Saw,05/14/2024,1").Jobs);

    [Theory]
    [InlineData("2024-03.csv", Doubtful, "03-05")]
    [InlineData("May 2024.csv", Doubtful, "05-03")]
    [InlineData("2024/marzo/log.csv", Doubtful, "03-05")]
    [InlineData("log.csv", "Breakdowns in May\n" + Doubtful, "05-03")]
    [InlineData("log.csv", "Machine,Start (mm/dd/yyyy),Hours\nSaw,05/03/2024,1", "05-03")]
    [InlineData("log.csv", "Machine,Day,Date,Hours\nSaw,Fri,05/03/2024,1", "05-03")]
    [InlineData("log.csv", Header + "Saw,mardi 05/03/2024,1", "03-05")]
    [InlineData("log.csv", Header + "Saw,05.03.2024,1", "03-05")]
    public void Names_headers_weekdays_and_dots_tell_the_order(string name, string text, string day)
    {
        var plant = Plant.Of((name, text));
        Assert.Equal([$"Saw 2024-{day} 1"], plant.Jobs);
        Assert.Empty(plant.Complaints);
    }

    [Fact]
    public void The_other_files_tell_the_order_unless_they_disagree()
    {
        (string, object)[] files = [("a.csv", Doubtful), ("b.csv", Header + "Saw,06/14/2024,1")];
        Assert.Equal("Saw 2024-05-03 1", Plant.Of(files).Jobs[0]);
        Assert.Equal("a.csv", Plant.Of([.. files, ("c.csv", Header + "Saw,14/07/2024,1")]).Note(Codes.UnknownDateOrder).Place.File);
    }

    [Fact]
    public void Where_nothing_tells_the_order_it_is_asked_for_and_the_answer_is_used()
    {
        Assert.Contains("dates: day-first", Plant.Of(Doubtful).Note(Codes.UnknownDateOrder).Remedy);
        Assert.Equal(["Saw 2024-05-03 1"], Plant.Of(Doubtful, Plant.Settings with { Dates = DateOrder.MonthFirst }).Jobs);
    }

    [Fact]
    public void A_column_in_both_orders_is_not_read_row_by_row() =>
        Assert.True(Plant.Of(Doubtful + "Saw,14/03/2024,1\nSaw,03/15/2024,1").Failed);

    [Fact]
    public void One_slip_does_not_turn_a_months_dates_round()
    {
        var plant = Plant.Of(
            ("2024-03.csv", Header + string.Concat(Enumerable.Range(4, 8).Select(day => $"Saw,{day:00}/03/2024,1\n")) + "Saw,03/13/2024,1"));
        Assert.Equal((8, 1), (plant.Entries.Count(job => job.Start.Month == 3), plant.Rows.Rejected));
    }

    [Theory]
    [InlineData("Machine,Start,End\nSaw,05/03/2024 22:00,06/03/2024 02:00")]
    [InlineData(Doubtful + "Saw,06/03/2024,1\nSaw,08/03/2024,1\nSaw,11/03/2024,1\nSaw,12/03/2024,1")]
    [InlineData(Header + "Saw,24-03-05,1\nSaw,24-03-11,1\nSaw,24-03-19,1")]
    public void An_order_that_is_only_likely_is_used_with_a_warning(string text)
    {
        var plant = Plant.Of(text);
        Assert.Equal(new DateTime(2024, 3, 5), plant.Entries[0].Start.Date);
        Assert.Equal([Codes.AssumedConvention], plant.Complaints);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Dates_that_Excel_swapped_are_swapped_back_and_others_are_not(bool wereSwapped)
    {
        object[] Row(object date) => ["Saw", date, 1];
        DateTime March(int day) => wereSwapped ? new DateTime(2024, day, 3) : new DateTime(2024, 3, day);
        var plant = Plant.Of(
            ("log.xlsx", Xlsx.Of(Xlsx.Named("Log", ["Machine", "Date", "Hours"], Row(March(2)), Row(March(11)), Row("14/03/2024")))));
        Assert.Equal(["Saw 2024-03-02 1", "Saw 2024-03-11 1", "Saw 2024-03-14 1"], plant.Jobs);
        Assert.Equal(wereSwapped ? [Codes.SwappedDates] : [], plant.Complaints);
    }

    [Fact]
    public void A_unit_that_nothing_tells_is_asked_for_and_the_answer_is_used()
    {
        const string Bare = "Machine,Start,Downtime\nSaw,2024-03-14 08:00,90";
        Assert.Contains("duration-unit: minutes", Plant.Of(Bare).Note(Codes.UnknownUnit).Remedy);
        Assert.Equal(1.5, Plant.Of(Bare, Plant.Settings with { DurationUnit = DurationUnit.Minutes }).Entries[0].Hours);
    }

    [Fact]
    public void The_times_of_some_rows_tell_the_unit_for_the_others_and_for_other_files()
    {
        var plant = Plant.Of(
            ("a.csv", "Machine,Start,End,Downtime\nSaw,2024-03-14 08:00,2024-03-14 09:30,90\nSaw,2024-03-15 08:00,,30"),
            ("b.csv", "Machine,Start,Downtime\nSaw,2024-04-14 08:00,15"));
        Assert.Equal([1.5, 0.5, 0.25], plant.Entries.Select(job => job.Hours));
    }

    [Fact]
    public void A_header_that_names_a_unit_wins_over_the_pipeline_file() =>
        Assert.Equal(2, Plant.Of(Header + "Saw,2024-03-14,2", Plant.Settings with { DurationUnit = DurationUnit.Minutes }).Entries[0].Hours);

    [Theory]
    [InlineData("1.250", "2,5", 1250)]
    [InlineData("1.250", "2.5", 1.25)]
    [InlineData("1,250", "1,300.5", 1250)]
    public void A_decimal_mark_is_decided_for_the_whole_column(string doubtful, string telling, double minutes)
    {
        var plant = Plant.Of($"Machine;Start;Minutes\nSaw;2024-03-14;{doubtful}\nSaw;2024-03-15;{telling}");
        Assert.Equal(minutes / 60, plant.Entries[0].Hours ?? 0, precision: 9);
        Assert.Empty(plant.Complaints);
    }

    [Fact]
    public void A_mark_that_nothing_shows_is_warned_of() =>
        Assert.Contains("read as 1250", Plant.Of("Machine;Start;Minutes\nSaw;2024-03-14;1.250").Note(Codes.AssumedConvention).Message);

    [Theory]
    [InlineData("8.75", "10.25", "08:45 1.5")]
    [InlineData("8.45", "10.15", "08:45 1.5")]
    [InlineData("15", "145", "00:15 1.5")]
    [InlineData("8", "10", "08:00 2")]
    public void Bare_numbers_are_one_kind_of_clock_time_throughout(string from, string to, string expected) => Assert.Equal(
        $"Saw 2024-03-14 {expected}",
        Plant.Of($"Machine,Date,From,To\nSaw,2024-03-14,{from},{to}\nSaw,2024-03-15,{to},{to}").Jobs[0]);
}
