using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis.Tests;

public class PolicyTests
{
    private static readonly KnownMachine Memoryless = new() { Mechanical = new ExponentialLaw(1 / 200.0), RepairHours = 10 };
    private static readonly Place Line = new("plant.yaml", Row: 7);

    private static TestLog Pair => Memoryless.Log(3, 2, "B", Memoryless.Log(3, 1, "A"));

    private static PlantPatch At(StationPatch station) => new() { Place = Line, Stations = [station] };

    [Fact]
    public void Profit_and_gain_follow_the_closed_form_for_one_machine()
    {
        var faster = At(
            new("press", Line) { Failures = [new("Mechanical", Line) { RepairFactor = 0.5 }] }) with
        { Prices = new(Line) { ExtraCost = 3 } };
        var prices = new PricePatch(Line) { Revenue = 400, CrewHour = 30, Fixed = 10, PerJob = [("Press.mechanical", 900)] };
        var study = Memoryless.Log(4, 1)
            .Analyse(new() { Prices = prices, Policies = [new("Faster", faster)], Draws = 40 })
            .OrThrow()
            .Studies[0];

        // One cycle is a life and a repair.
        var mode = study.Policies[0].Plant.Stations[0].Failures[0];
        double Profit(double repair, double fixedCost) =>
            (((400 * mode.Life.Mean) - (30 * repair) - 900) / (mode.Life.Mean + repair)) - fixedCost;
        Near.Equal(Profit(mode.Repair.Mean, 10), study.Policies[0].Measures["profit"].Value, 1e-8);
        Near.Equal(8760 * (Profit(mode.Repair.Mean / 2, 13) - Profit(mode.Repair.Mean, 10)), study.Policies[1].GainAYear.Value, 1e-6);
        Assert.Equal([("As logged", 2), ("Faster", 1)], study.Policies.Select(p => (p.Name, p.Rank)));
        Assert.Equal("Faster", study.Advice.Policy);
    }

    [Fact]
    public void What_pays_most_follows_the_closed_form()
    {
        var found = Memoryless.Log(4, 1).Analyse().OrThrow();
        var (up, down) = (found.Log.Whole.UpHours, found.Log.Whole.DownHours ?? 0);

        Near.Equal(8760 * ((up / (up + (0.9 * down))) - (up / (up + down))), found.Studies[0].Levers[0].FewerFailures.Value, 1e-3);
    }

    [Fact]
    public void The_interval_of_the_models_availability_covers_the_truth()
    {
        var covered = Enumerable.Range(1, 100).Count(seed =>
            Memoryless.Log(1, seed).Analyse(new() { Draws = 100 }).OrThrow().Studies[0].Policies[0].Measures["availability"] is var a
                && a.Low <= 200 / 210.0 && 200 / 210.0 <= a.High);

        Assert.InRange(covered, 89, 99);
    }

    [Fact]
    public void The_interval_of_a_long_line_with_few_failures_of_each_machine_covers_the_truth()
    {
        // Thirty machines fail four times each. They run on while another stands, each with a crew, so availabilities multiply.
        var machine = new KnownMachine { Mechanical = new ExponentialLaw(1 / 2000.0), RepairHours = 6 };
        var plant = new PlantPatch { Crews = 30, WhileStopped = WhileStopped.Running };
        var log = Enumerable.Range(0, 30).Aggregate(new TestLog(), (line, i) => machine.Log(years: 1, seed: i, $"M{i}", line));
        var found = log.Analyse(new() { Plant = plant, Draws = 40 }).OrThrow().Studies[0].Policies[0].Measures["availability"];

        // The lost hours are a sum over 130 failures, so their standard error is √(2 / 130) = 12% of 0.086, either way.
        Assert.InRange(found.High - found.Value ?? 0, 0.008, 0.04);
        Assert.InRange(found.Value - found.Low ?? 0, 0.008, 0.05);
        Assert.InRange(Math.Pow(2000 / 2006.0, 30), found.Low ?? 1, found.High ?? 0);
    }

    [Fact]
    public void A_time_to_failure_keeps_its_lower_bound_where_some_draws_hardly_fail()
    {
        var machine = new KnownMachine { Mechanical = new WeibullLaw(3, 1000), PmEveryHours = 250 };
        var mtsf = machine.Log(5, 2).Analyse(new() { Draws = 40 }).OrThrow().Studies[0].Policies[0].Measures["mtsf"];

        // One cycle of 254 hours in 64 holds a failure.
        Assert.InRange(mtsf.Low ?? 0, 1000, 254 * 64);
    }

    [Fact]
    public void A_failure_just_as_another_stop_ends_did_not_begin_inside_it()
    {
        var log = new TestLog().Add("A", "2024-03-04 08:00", 2).Add("B", "2024-03-04 10:00", 1).Add("B", "2024-03-20 10:00", 1);

        Assert.DoesNotContain(log.Analyse(new() { Plant = new PlantPatch(), Draws = 20 }).Diagnostics, d => d.Code == "MW708");
    }

    [Fact]
    public void Dates_alone_give_no_logged_availability_for_a_machine_and_its_spare()
    {
        var log = new TestLog();
        foreach (var job in Pair.Events.Select(e => e.Entry))
        {
            log.Add(job.Asset, $"{job.Start:yyyy-MM-dd}", job.Hours);
        }

        var found = log.Analyse(new() { Plant = At(new("pair", Line) { Assets = ["A", "B"] }), Draws = 20 });

        Assert.Null(found.OrThrow().Studies[0].Checks.Single(check => check.Measure == "availability").Logged);
        Assert.DoesNotContain(found.Diagnostics, d => d.Code == "MW711");
    }

    [Fact]
    public void One_very_long_stop_leaves_the_mean_repair_in_doubt()
    {
        var log = (Memoryless with { RepairHours = 4 }).Log(years: 5, seed: 1).Add("Press", "2020-01-02 00:00", 1500);
        var mean = log.Analyse(new() { Draws = 20 }).OrThrow().Stations[0].Activities[0].Duration?.MeanHours;

        // That one stop is 7 of the mean's 11 hours: with two like it the mean would be 18, and with none 4.
        Assert.InRange(mean?.Low ?? 0, 2, 6);
        Assert.InRange(mean?.High ?? 0, 18, 200);
    }

    [Fact]
    public void A_pm_that_no_longer_renews_needs_the_evidence_that_dropping_it_would()
    {
        var machine = new KnownMachine { Mechanical = new WeibullLaw(3, 1000), PmEveryHours = 340 };
        PlantPatch Pm(params string[] renews) => At(new("Press", Line) { Maintenance = [new("major-pm", Line) { Renews = renews }] });
        var found = machine.Log(5, 1).Analyse(new() { Plant = Pm("mechanical"), Policies = [new("Inspect only", Pm())], Draws = 20 });

        Assert.False(found.OrThrow().Studies[0].Policies[1].Supported);
    }

    [Fact]
    public void A_station_too_large_for_the_sheet_is_simplified_and_keeps_its_rate_of_lost_hours_and_of_cost()
    {
        List<FailureMode> modes =
            [.. Enumerable.Range(1, 9).Select(i => new FailureMode($"m{i}", new ExponentialLaw(0.001), new ExponentialLaw(1.0 / i)))];
        var prices = new Economics { PerJob = modes.ToDictionary(mode => $"pair.{mode.Name}", _ => 100.0) };
        var (chains, notes) = WhatIfChains.Of(new Plant { Stations = [new("pair") { Count = 2, Failures = modes }], Economics = prices });

        // Nine modes at 0.001 an hour, with repairs of 1 to 9 hours.
        var twin = Assert.Single(chains).Plant;
        Near.Equal(0.045, twin.Stations[0].Failures.Sum(mode => mode.Repair.Mean / mode.Life.Mean), 1e-12);
        Near.Equal(0.9, twin.Stations[0].Failures.Sum(mode => twin.Economics?.PerJob[$"pair.{mode.Name}"] / mode.Life.Mean), 1e-12);
        Assert.IsType<Simplification.FailuresPooled>(Assert.Single(notes));
    }

    [Fact]
    public void A_year_is_less_the_operational_share()
    {
        var log = new TestLog().Add("Saw", "2024-03-02 00:00", 24, "operational").Add("Saw", "2024-03-05 00:00", 4);

        Near.Equal(8760 * 0.9,
            log.Analyse(new() { Time = TestLog.Period("2024-03-01", "2024-03-11"), Draws = 20 }).OrThrow().Studies[0].HoursAYear, 1e-12);
    }

    [Fact]
    public void A_plant_that_cannot_be_the_one_in_the_logs_is_warned_of()
    {
        // The two machines were drawn apart, so they stop together, and fail during each other's stops.
        var series = new PlantPatch { Stations = [new("A", Line), new("B", Line)] };
        var found = Pair.Analyse(new() { Plant = series, Policies = [new("Second crew", new() { Crews = 2 })], Draws = 20 });
        var truthful = Pair.Analyse(new() { Plant = series with { Crews = 2, WhileStopped = WhileStopped.Running }, Draws = 20 });

        Assert.Equal(
            ["MW707", "MW708"], found.Diagnostics.Select(d => d.Code).Where(code => code.StartsWith("MW7", StringComparison.Ordinal)));
        Assert.IsType<Caution.DurationsMayHoldWaiting>(found.OrThrow().Studies[0].Policies[1].Cautions[0]);
        Assert.DoesNotContain(truthful.Diagnostics, d => d.Code.StartsWith("MW7", StringComparison.Ordinal));
    }

    [Fact]
    public void A_model_far_from_the_logs_is_warned_of()
    {
        var log = Memoryless.Log(3, 1, "B", Memoryless.Log(3, 1, "A"));

        Assert.Contains(
            log.Analyse(new() { Plant = At(new("pair", Line) { Assets = ["A", "B"] }), Draws = 20 }).Diagnostics, d => d.Code == "MW711");
    }

    [Fact]
    public void With_no_plant_a_policy_applies_to_the_assets_that_it_names()
    {
        var studies =
            Pair.Analyse(new() { Policies = [new("Spare", At(new("b", Line) { Count = 2, Standby = Standby.Cold }))], Draws = 20 })
            .OrThrow().Studies;

        Assert.Equal(("B", 2), (Assert.Single(studies).Name, studies[0].Policies[1].Plant.Stations[0].Count));
    }

    [Fact]
    public void A_policy_can_bring_in_a_pm_and_find_its_interval()
    {
        var machine = new KnownMachine { Mechanical = new WeibullLaw(3, 1000) };
        var pm = new TaskPatch("overhaul", Line) { EveryBest = true, Duration = new FixedLaw(4), RenewsAll = true };
        var study = machine.Log(12, 1)
            .Analyse(new() { Policies = [new("Overhaul", At(new("Press", Line) { Maintenance = [pm] }))], Draws = 20 })
            .OrThrow().Studies[0];

        // The renewal function puts the optimum near 420 hours.
        Assert.InRange(study.Policies[1].Intervals["Press.overhaul"], 340, 520);
        Assert.Null(study.Curves[0].TodayHours);
    }

    [Fact]
    public void A_policy_beyond_the_logged_ages_is_warned_of_and_not_advised()
    {
        var machine = new KnownMachine { Mechanical = new WeibullLaw(3, 1000), PmEveryHours = 300 };
        var longer = At(new("Press", Line) { Maintenance = [new("major-pm", Line) { Every = new FixedLaw(900) }] });
        var found = machine.Log(5, 1).Analyse(new() { Policies = [new("Longer", longer)], Draws = 20 });

        Assert.Contains(found.Diagnostics, d => d is { Code: "MW709", Place.Row: 7 });
        Assert.NotEqual("Longer", found.OrThrow().Advice.Policy);
    }

    [Theory]
    [InlineData("station", "MW701", "Did you mean \"A\"")]
    [InlineData("mode", "MW701", "Did you mean \"mechanical\"")]
    [InlineData("renews", "MW701", "cannot renew")]
    [InlineData("price", "MW701", "to put a price on")]
    [InlineData("name", "MW702", "named \"As logged\" already")]
    [InlineData("need", "MW703", "would need 2 machines")]
    [InlineData("kind", "MW703", "other kind")]
    public void A_wrong_policy_is_refused_at_its_line(string fault, string code, string words)
    {
        var a = new StationPatch("A", Line);
        var patch = fault switch
        {
            "station" => At(a with { Name = "Aa" }),
            "mode" => At(a with { Failures = [new("mechanicle", Line) { LifeFactor = 2 }] }),
            "renews" =>
                At(a with { Maintenance = [new("pm", Line) { Every = new FixedLaw(9), Duration = new FixedLaw(1), Renews = ["wear"] }] }),
            "price" => At(a) with { Prices = new(Line) { PerJob = [("A.wear", 1)] } },
            "need" => At(a with { Need = 2 }),
            "kind" => At(a with { Maintenance = [new("mechanical", Line) { Off = true }] }),
            _ => At(a),
        };
        var found = Pair.Analyse(new() { Policies = [new(fault == "name" ? "As logged" : "Wrong", patch)] });

        Assert.False(found.Succeeded);
        var error = Assert.Single(found.Diagnostics);
        Assert.Equal((code, Line), (error.Code, error.Place));
        Assert.Contains(words, error.ToString());
    }

    [Fact]
    public void What_the_plant_names_and_the_logs_do_not_is_said()
    {
        var plant = At(new("pair", Line) { Assets = ["A", "C"], Maintenance = [new("minor-pm", Line) { Off = true }] });
        var found = Pair.Analyse(new() { Plant = plant, Draws = 20 });

        Assert.True(found.Succeeded);
        Assert.Superset(new HashSet<string> { "MW704", "MW705", "MW706" }, found.Diagnostics.Select(d => d.Code).ToHashSet());
    }

    [Fact]
    public void A_plant_with_a_station_of_unknown_repair_times_is_not_modelled()
    {
        var found = Memoryless.Log(1, 1, "A").Add("B", "2015-03-01 08:00", null).Analyse(new() { Plant = new PlantPatch() });

        Assert.Empty(found.OrThrow().Studies);
        Assert.Contains(found.Diagnostics, d => d.Code == "MW710");
    }

    [Fact]
    public void A_listed_model_gets_the_pooled_rate_of_the_assets_that_it_names()
    {
        var found = Pair.Analyse(new() { Draws = 20 }).OrThrow();
        var a = found.Log.Assets.Single(asset => asset.Name == "A").Figures;

        Near.Equal(
            a.UpHours / a.Failures, found.Laws.Find("mechanical", isLife: true, exponential: true, ["a"], null, Line).Value?.Mean, 1e-9);
        var whole = found.Log.Whole;
        Near.Equal(whole.UpHours / whole.Failures, found.Laws.Find("mechanical", true, true, [], null, Line).Value?.Mean, 1e-9);
        Assert.Equal("MW712", Assert.Single(found.Laws.Find("thermal", true, true, [], null, Line).Diagnostics).Code);
    }
}
