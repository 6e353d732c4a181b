using Millwright.Analysis;
using Millwright.Core;
using Millwright.Models;

namespace Millwright.Reports.Tests;

/// <summary>The expected figures are those of <see cref="ExampleResults"/>, rounded by hand.</summary>
public class ReportPdfTests
{
    private static readonly Printed Rich = Printed.Report(ExampleResults.Rich());

    [Theory]
    [InlineData("1 January 2024 to 31 December 2025")]
    [InlineData("97.9% 95% interval: 97.4 to 98.3%")]
    [InlineData("500 h 95% interval: 400 to 600 Last 12 months 475 h 380 to 570 Year before 530 h 420 to 640 Down 10%: could be chance")]
    [InlineData("Choose “Best interval”: major PM every 500 running hours (today 900). It gains about OMR 20,000 a year")]
    [InlineData("Drawing 1 mechanical 27 189 27%")]
    [InlineData("One new file, 2025-12.xlsx, added 11 events.")]
    [InlineData("240 of 242 rows in 2 files were used (1 duplicate, 1 rejected). 1 file was left out, wholly or in part.")]
    [InlineData("2024-08.xlsx: The file is protected by a password.")]
    public void Page_one_stands_alone(string words) => Assert.Contains(words, Rich.Texts[0]);

    [Theory]
    [InlineData("(3) No PM: not advised")]
    [InlineData("it holds off mechanical wear, and the logs hold no life beyond 1,600 running hours.")]
    [InlineData("best: 500 h")]
    [InlineData("today: 900 h")]
    [InlineData("a guess: no logged life is this long")]
    [InlineData("no log, so not counted")]
    [InlineData("mechanical +5,600 +4,500 to +6,700 +3,500 +2,800 to +4,200")]
    [InlineData("Renews Does not renew The logs cannot tell major PM mechanical – electrical")]
    [InlineData("Weibull, shape 2.20, scale 900 h")]
    [InlineData("Weibull wears out 2.20 1.76 to 2.64")]
    [InlineData("S1: mechanical repair")]
    [InlineData("placed 90% rightly")]
    [InlineData("A: mechanical 70 12 85%")]
    public void The_later_pages_show_every_part_of_the_results(string words) => Assert.Contains(words, Rich.Text);

    [Fact]
    public void Page_one_sets_the_policies_gains_side_by_side_but_not_one_that_the_logs_cannot_vouch_for()
    {
        var rich = ExampleResults.Rich();

        var page = Printed.Report(rich with { Diagnostics = [], Run = rich.Run with { Changes = [] } }).Texts[0];

        Assert.Contains("Best interval +20,000", page);
        Assert.Contains("1 more policy was tried.", page);
        Assert.DoesNotContain("No PM", page);
    }

    [Fact]
    public void Page_one_tells_the_average_machine_from_the_plant_and_the_diagram_keeps_its_notes()
    {
        var rich = ExampleResults.Rich();
        var study = rich.Studies[0];
        var line = study.Policies[0] with { Plant = new() { Stations = [new("first"), new("second")] } };
        study = study with { Policies = [line], Checks = [new("availability", 0.796, default)] };
        study = study with { DiagramNotes = [new Simplification.FailuresPooled(IntoOne: true, IsFurther: false)] };

        var report = Printed.Report(rich with { Studies = [study] });

        Assert.Contains("average machine, over the whole period. By the logs, the plant as a whole was up 79.6%", report.Texts[0]);
        Assert.Contains("failures are pooled into one kind.", report.Text);
    }

    [Fact]
    public void A_measure_that_is_zero_under_every_policy_has_no_chart()
    {
        var rich = ExampleResults.Rich();
        var policies = rich.Studies[0].Policies
            .Select(p => p with { Measures = new Dictionary<string, Estimate>(p.Measures) { ["repairs"] = Estimate.Exact(0) } });

        var report = Printed.Report(rich with { Studies = [rich.Studies[0] with { Policies = [.. policies] }] });

        Assert.Equal(5, Rich.Text.Split(" is better").Length - 1);
        Assert.Equal(4, report.Text.Split(" is better").Length - 1);
    }

    [Fact]
    public void A_short_first_or_last_month_is_pointed_out()
    {
        var rich = ExampleResults.Rich();

        var report = Printed.Report(rich with { Log = rich.Log with { From = new(2024, 1, 20), To = new(2025, 12, 10) } });

        Assert.Contains("The first month starts on 20 January and the last month ends on 9 December.", report.Text);
        Assert.DoesNotContain("The first month", Rich.Text);
    }

    [Fact]
    public void Bookmarks_and_page_ones_links_lead_to_the_sections_in_order()
    {
        Assert.Equal(
            [
                "Summary", "Policies", "Where the hours go", "What pays most", "Rates and laws", "The model", "The data",
                "Method and glossary",
            ],
            Rich.Bookmarks.Select(mark => mark.Title));
        Assert.All(Rich.Bookmarks.Skip(1), mark => Assert.Contains(mark.Title, Rich.Texts[mark.Page - 1]));
        Assert.Equal(Rich.Bookmarks.Skip(1).Select(mark => mark.Page), Rich.Links);
    }

    [Fact]
    public void Every_page_is_numbered_and_holds_no_bitmap()
    {
        Assert.All(Rich.Texts.Index(), page => Assert.EndsWith($"Page {page.Index + 1} of {Rich.Pages.Count}", page.Item));
        Assert.Equal(0, Rich.Pictures);
        Assert.Empty(Rich.Faults());
        Assert.Empty(Rich.Diagnostics);
    }

    [Fact]
    public void Without_prices_gains_are_in_up_hours_and_profit_is_not_shown()
    {
        var report = Printed.Report(ExampleResults.WithoutPrices());

        Assert.Contains("ranked by availability", report.Text);
        Assert.Contains("Gain up hours a year", report.Text);
        Assert.DoesNotContain("Profit (", report.Text);
        Assert.Empty(report.Faults());
    }

    [Fact]
    public void Without_durations_hours_are_unknown_and_the_column_that_would_tell_is_named()
    {
        var report = Printed.Report(ExampleResults.Bare());

        Assert.Contains("unknown The logs give no end time or duration. A column for either would tell.", report.Texts[0]);
        Assert.DoesNotContain("Hours lost each month", report.Text);
        Assert.DoesNotContain("Often, or long?", report.Text);
        Assert.Empty(report.Faults());
    }

    [Fact]
    public void With_no_breakdowns_the_mtbf_is_a_lower_bound()
    {
        var bare = ExampleResults.Bare();
        var figures = new Figures { Events = 1, UpHours = 8760, RepairHours = 0, PlannedHours = 0, MtbfHours = new(null, 2374.7, null) };
        var log = bare.Log with
        {
            HasDurations = true,
            Whole = figures,
            Assets = [new("Press", figures)],
            Categories = [],
            Months = [],
            LargestLosses = [],
        };

        var report = Printed.Report(bare with { Log = log });

        Assert.Contains("over 2,300 h No breakdown was logged.", report.Texts[0]);
        Assert.Empty(report.Faults());
    }

    [Fact]
    public void Thousands_of_assets_give_about_twenty_pages()
    {
        var rich = ExampleResults.Rich(events: 10, assets: 3577);
        var names = rich.Log.Assets.Select(asset => asset.Name).ToList();

        var report = Printed.Report(rich with
        {
            Stations = [.. names.Select(name => rich.Stations[0] with { Name = name, Assets = [name] })],
            Studies = [.. names.Take(10).Select(name => rich.Studies[0] with { Name = name })],
            StationChecks = [.. names.Select(name => rich.StationChecks[0] with { Station = name })],
            Data = rich.Data with { Files = [.. names.Select(name => new LogFile(name + ".csv", new(3, 0, 0, 0)))] },
        });

        Assert.InRange(report.Pages.Count, 10, 22);
        Assert.Contains("3,562 more assets", report.Text);
        Assert.Contains("3,568 other files", report.Text);
        Assert.Empty(report.Faults());
    }

    [Theory]
    [InlineData("Kaltwalzgerüst ", 4)]
    [InlineData("very long name of a machine ", 12)]
    [InlineData("W", 400)]
    public void Long_names_and_many_warnings_neither_overflow_page_one_nor_overlap(string word, int times)
    {
        var name = string.Concat(Enumerable.Repeat(word, times));
        var rich = ExampleResults.Rich(events: 10, assets: 30);
        var study = rich.Studies[0];
        var advice = new Advice.Adopt(new(name + 1, default, 1), [new PolicyChange.TaskRemoved(new(name, name, false))])
        {
            Policy = name + 1,
            CloseRivals = [name + name, name + name, name + name],
        };
        var station = rich.Stations[0] with
        {
            Name = name,
            Activities = [.. rich.Stations[0].Activities.Select(a => a with { Category = name + a.Category })],
        };

        var report = Printed.Report(rich with
        {
            Name = name,
            Advice = advice,
            Run = rich.Run with { Changes = [.. Enumerable.Range(0, 9).Select(i => $"{name} change {i}.")] },
            Log = rich.Log with
            {
                Assets = [.. rich.Log.Assets.Select(asset => asset with { Name = name + asset.Name })],
                Categories = [.. rich.Log.Categories.Select(category => category with { Name = name + category.Name })],
                LargestLosses = [.. rich.Log.LargestLosses.Select(loss => loss with { Asset = name, Category = name })],
            },
            Stations = [station, station with { Name = name + 2 }],
            Studies =
            [
                study with
                {
                    Advice = advice,
                    Policies =
                    [
                        .. Enumerable.Range(0, 16)
                            .Select(i => study.Policies[i % 4] with { Name = name + i, Description = new([]) { SameAs = name } }),
                    ],
                    Diagram = new([new(name, StateStatus.Up), new(name, StateStatus.Failed)], [new(0, 1, name), new(1, 0, name)]),
                },
            ],
            Diagnostics = [.. Enumerable.Range(100, 20)
                .Select(i => new Diagnostic($"MW{i}", Severity.Warning, $"{name} cause {i}.", name, new(name)))],
        });

        Assert.Empty(report.Faults());
        Assert.Contains("more kinds of warning: see “The data”", report.Texts[0]);
        Assert.Equal(("Policies", 2), report.Bookmarks[1]);
        Assert.Contains("MW119", report.Text);
        Assert.Contains("change 8.", report.Text);
    }

    [Fact]
    public void Warnings_of_one_kind_are_told_once_with_their_count()
    {
        var rows = Enumerable.Range(2, 1201)
            .Select(row => new Diagnostic("MW104", Severity.Warning, "No end.", "", new("a.csv", null, row)));

        var report = Printed.Report(ExampleResults.Bare() with { Diagnostics = [.. rows] });

        Assert.Contains("a.csv, row 2: No end. (1,200 more like it.)", report.Texts[0]);
        Assert.DoesNotContain("row 3:", report.Text);
    }

    [Fact]
    public void Listed_models_stand_beside_the_plant_as_logged()
    {
        var solution = new Solution(SolveMethod.Exact, 3, new Dictionary<string, Estimate> { ["availability"] = Estimate.Exact(0.884507) });

        var report = Printed.Report(ExampleResults.Rich() with { Models = [new(new Plant { Name = "Tile line" }, solution, null)] });

        Assert.Contains("Tile line 88.45% – – – –", report.Text);
    }
}
