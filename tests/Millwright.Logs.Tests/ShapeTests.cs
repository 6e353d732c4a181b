using Millwright.Core;

namespace Millwright.Logs.Tests;

/// <summary>Sheets that have no row for each job. The right jobs were worked out by hand.</summary>
public class ShapeTests
{
    private static readonly string[] TheStops = ["Press 1 2024-03-01 0.5", "Lathe 2024-03-02 1.5", "Press 1 2024-03-03 1"];

    [Theory]
    [InlineData("Downtime (min)\nDate,Press 1,Lathe,Total\n2024-03-01,30,,30\n2024-03-02,0,90,90\n2024-03-03,60,-,60\nTotal,90,90,180")]
    [InlineData("Date,Press 1 (h),Lathe (h)\n2024-03-01,0.5,\n2024-03-02,,1.5\n2024-03-03,1,")]
    [InlineData("Breakdowns March 2024\nDay,Press 1,Lathe\n1,0:30,\n2,,1:30\n3,1:00,")]
    [InlineData("Downtime in minutes\nMachine,2024-03-01,2024-03-02,2024-03-03,Total\nPress 1,30,,60,90\nLathe,0,90,0,90\nTotal,30,90,60,180")]
    [InlineData("Downtime (h) March 2024\nNo,Machine,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15\n1,Press 1,0.5,,1\n2,Lathe,,1.5")]
    [InlineData("Machine,Figure,2024-03-01,2024-03-02,2024-03-03\nPress 1,Running hours,7.5,8,7\n,Downtime (h),0.5,0,1\nLathe,Downtime (h),0,1.5,0")]
    public void A_matrix_either_way_round_has_a_stop_in_each_cell_above_0(string text)
    {
        var plant = Plant.Of(text);

        Assert.Equal(TheStops, plant.Jobs);
        Assert.Equal(new RowCounts(3, 0, 0, 0), plant.Rows);
    }

    [Fact]
    public void A_cell_of_a_matrix_keeps_its_row() => Assert.Equal(
        [3, 4, 3],
        Plant.Of("Downtime (h)\nMachine,2024-03-01,2024-03-02,2024-03-03\nPress 1,0.5,,1\nLathe,,1.5,").Entries.Select(job => job.Row));

    [Fact]
    public void A_matrix_that_says_downtime_needs_no_question_but_one_that_does_not_is_asked_about()
    {
        const string Cells = "Date,Press 1 (h),Lathe (h)\n2024-03-01,0.5,\n2024-03-02,,1.5\n2024-03-03,1,";

        Assert.Empty(Plant.Of($"Downtime\n{Cells}").Survey.Questions);
        Assert.Equal(QuestionTopic.Table, Assert.Single(Plant.Of(Cells).Survey.Questions).About);
    }

    [Fact]
    public void A_column_for_each_month_gives_months_alone_and_a_question()
    {
        var plant = Plant.Of("Downtime (h) 2023\nMachine,Nov,Dec,Jan\nPress 1,4,,2\nLathe,,6,");

        Assert.Equal(["Press 1 2023-11-01 4", "Lathe 2023-12-01 6", "Press 1 2024-01-01 2"], plant.Jobs);
        Assert.All(plant.Entries, job => Assert.True(job.HasMonthOnly));
        Assert.Equal(QuestionTopic.Table, Assert.Single(plant.Survey.Questions).About);
    }

    [Theory]
    [InlineData("Date,2024-03-14,2024-03-15\nMachine,Saw,Fan\nProblem,jam,belt\nDowntime (h),1.5,2")]
    [InlineData("Date:,2024-03-14,Machine:,Saw\nProblem:,jam,Downtime (h):,1.5\n\nDate:,2024-03-15,Machine:,Fan\nProblem:,belt,Downtime (h):,2")]
    public void Forms_and_columns_of_jobs_are_read_by_their_labels(string text)
    {
        var plant = Plant.Of(text);

        Assert.Equal(["Saw 2024-03-14 1.5", "Fan 2024-03-15 2"], plant.Jobs);
        Assert.Equal(["jam", "belt"], plant.Texts);
    }

    [Fact]
    public void A_form_on_each_sheet_is_one_job()
    {
        static Xlsx.Sheet Form(string name, string date, string machine) => Xlsx.Named(
            name, ["Breakdown report"], ["Date", date], ["Machine", machine], ["Problem", "jam"], ["Downtime (h)", 2]);

        var plant = Plant.Of(("forms.xlsx", Xlsx.Of(Form("1", "2024-03-14", "Saw"), Form("2", "2024-03-15", "Fan"))));

        Assert.Equal(["Saw 2024-03-14 2", "Fan 2024-03-15 2"], plant.Jobs);
    }

    [Fact]
    public void A_short_list_beside_a_long_log_gives_neither_jobs_nor_texts()
    {
        var rows = Enumerable.Range(1, 28).Select(day => $"2024-03-{day:00},Saw,{day},jam {day},,{(day <= 8 ? $"cause {day},{day * 100}" : "")}");

        var plant = Plant.Of($"Date,Machine,Minutes,Problem,,Cause,Downtime (min)\n{string.Join('\n', rows)}");

        Assert.Equal(28 * 29 / 2, plant.Entries.Sum(job => job.Hours * 60) ?? 0, precision: 6);
        Assert.Equal("jam 1", plant.Texts[0]);
    }
}
