using Millwright.Core;

namespace Millwright.Logs.Tests;

/// <summary>Logs of 30 jobs, one on each day of April 2024, whose cells say more than their headers.</summary>
public class EvidenceTests
{
    [Fact]
    public void Under_unknown_headers_the_cells_give_the_times_and_the_machine()
    {
        var plant = Of("Pvm,Laite,Alku,Loppu,Kesto,Kuvaus", day => $"{Date(day)},K-{day % 4},{Clock(day)}:00,{Clock(day)}:{14 + day},{14 + day},vika numero {day}");

        Assert.Equal("K-1 2024-04-01 07:00 0.25", plant.Jobs[0]);
        Assert.Contains("the end less the start is the duration", plant.Survey.Tables[0].Reasons[ColumnRole.Duration]);
    }

    [Fact]
    public void A_code_beside_a_type_of_machine_is_the_asset()
    {
        var plant = Of("GIS id,Equipment type,Date,Problem", day => $"{7000 + (day % 10)},{(day % 2 == 0 ? "Fuse" : "Switch")},{Date(day)},trip {day}");

        Assert.Equal(10, plant.Entries.DistinctBy(job => job.Asset).Count());
    }

    [Fact]
    public void A_code_tells_assets_apart_and_its_name_is_the_title()
    {
        var plant = Of("Equipment name,Equipment no.,Date,Problem", day => $"Pump,{4000 + (day % 3)},{Date(day)},leak {day}");

        Assert.Equal(("4001", "Pump"), (plant.Entries[0].Asset, plant.Account.Titles["4001"]));
        Assert.Empty(plant.Survey.Questions);
    }

    [Fact]
    public void One_asset_beside_a_column_of_repeating_names_is_asked_about()
    {
        string[] names = ["North", "South", "East", "West", "Yard"];

        var plant = Of("Date,Berth,Problem,Hours", day => $"{Date(day)},{names[day % 5]},jam {day},1.{day}");

        var question = Assert.Single(plant.Survey.Questions);
        Assert.Equal((QuestionTopic.Assets, 4), (question.About, question.Stake.Assets));
    }

    [Fact]
    public void Orders_that_stay_open_for_weeks_give_no_downtime_and_a_question()
    {
        var plant = Of("Asset,Created,Completed,Problem", day => $"M-{day},{Date(day)} 08:00,2024-05-{day:00} 16:00,leak {day}");

        Assert.All(plant.Entries, job => Assert.Null(job.Hours));
        Assert.Equal(["Completed"], Assert.Single(plant.Survey.Questions).Options[1].Settings[0].Values);
    }

    [Fact]
    public void Beside_paperwork_0_hours_lost_are_0() => Assert.Equal(15 * 2, Of(
        "Machine,Created,Closed,Hours lost,Problem",
        day => $"Saw,{Date(day)} 08:00,{Date(day)} 10:00,{day % 2 * 2},leak {day}").Entries.Sum(job => job.Hours));

    [Theory]
    [InlineData("15 30 45 20 90", DurationUnit.Minutes, QuestionWeight.Optional)]
    [InlineData("17 33 41 26 92", DurationUnit.Minutes, QuestionWeight.ByStake)]
    [InlineData("0.5 1 1.5 2 0.25", DurationUnit.Hours, QuestionWeight.Optional)]
    public void Many_figures_show_their_unit_and_the_user_is_asked(string figures, DurationUnit unit, QuestionWeight weight)
    {
        var plant = Of("Date,Machine,Downtime,Problem", day => $"{Date(day)},M-{day % 3},{figures.Split(' ')[day % 5]},leak {day}");

        Assert.Equal(unit, plant.Survey.Tables[0].DurationUnit);
        Assert.Equal(weight, Assert.Single(plant.Survey.Questions).Weight);
    }

    [Fact]
    public void Small_whole_figures_may_be_any_unit_and_are_not_guessed_at()
    {
        var plant = Of("Date,Machine,Downtime,Problem", day => $"{Date(day)},M-{day % 3},{1 + (day % 4)},leak {day}");

        Assert.True(plant.Failed);
        Assert.Equal(QuestionWeight.Blocking, Assert.Single(plant.Survey.Questions).Weight);
    }

    [Fact]
    public void A_date_that_is_written_once_a_day_serves_the_rows_under_it()
    {
        string Row(int day) => $"{(day % 3 == 1 ? Date(day) : "")},Saw,0.5,leak {day}";

        Assert.Equal("Saw 2024-04-28 0.5", Of("Date,Machine,Hours,Problem", Row).Jobs[^1]);
        Assert.Equal(20, Of("Date,Machine,Hours,Problem", Row, Plant.Settings with { BlankDates = BlankDates.Unknown }).Rows.Rejected);
    }

    [Fact]
    public void A_blank_start_is_flagged_and_the_day_of_the_report_stands_in()
    {
        var plant = Of("Machine,Reported,Failure date,Problem", day => $"Saw,{Date(day)},{(day == 30 ? "" : Date(day))},leak {day}");

        Assert.Equal("Saw 2024-04-30 -", plant.Jobs[^1]);
        Assert.Equal(31, plant.Note("MW139").Place.Row);
    }

    [Fact]
    public void A_downtime_of_0_needs_no_unit_to_overrule_the_paperwork() => Assert.Equal(2, Of(
        "Machine,Start,Closed,Downtime,Problem",
        day => $"M-{day},{Date(day)},2024-05-{day:00},{(day <= 2 ? "1:00" : "0")},leak {day}").Entries.Sum(job => job.Hours));

    [Fact]
    public void A_file_of_training_data_is_no_log_of_training()
    {
        var settings = Plant.Settings with { IsCategory = word => word == "training" };

        Assert.Null(Plant.Of(settings, ("training_data.csv", "Machine,Date,Problem\nSaw,2024-04-01,leak")).Entries[0].Label);
    }

    [Fact]
    public void Jobs_from_midnight_to_midnight_have_no_times() =>
        Assert.All(
            Of("Date,Machine,From,To,Problem", day => $"{Date(day)},Saw,{(day == 1 ? "08:00,09:00" : "00:00,00:00")},leak {day}").Entries.Skip(1),
            job => Assert.False(job.HasTimeOfDay));

    [Fact]
    public void Columns_of_few_labels_are_tags_which_rows_share()
    {
        var plant = Of("Date,Machine,Shift,Department,Problem", day => $"{Date(day)},Saw,{(day % 2 == 0 ? "Early" : "Late")},Yard,leak {day}");

        Assert.Equal([new Tag("Shift", "Late", TagRole.None), new Tag("Department", "Yard", TagRole.Trade)], plant.Entries[0].Tags);
        Assert.Same(plant.Entries[0].Tags, plant.Entries[2].Tags);
    }

    private static string Date(int day) => $"2024-04-{day:00}";

    private static string Clock(int day) => $"{6 + (day % 14):00}";

    private static Plant Of(string header, Func<int, string> row, LogSettings? settings = null) =>
        Plant.Of($"{header}\n{string.Join('\n', Enumerable.Range(1, 30).Select(row))}", settings);
}
