using Millwright.Core;
using static Millwright.Models.Tests.Given;

namespace Millwright.Models.Tests;

/// <summary>The format's rules in their corners. Most plants here have only fixed laws, and their histories were traced on paper.</summary>
public class PlantRuleTests
{
    [Fact]
    public void A_cold_spare_does_not_age()
    {
        // Each life of 10 hours starts when the other ends; the repair of 3 is over by then.
        var solution = Clockwork("stations: {m: {count: 2, standby: cold, failures: {f: {life: {fixed: 10}, repair: {fixed: 3}}}}}");

        Is(0.1, solution, "jobs");
        Assert.Equal(1, solution.Of("availability"));
    }

    [Theory]
    [InlineData("idle", 1 / (1 + (2 / 10.0) + (3 / 70.7)))]
    [InlineData("running", 10 / 12.0 * 70.7 / 73.7)]
    public void Machines_age_during_a_stop_only_where_they_run_on(string rule, double availability) => Is(availability, Clockwork($$"""
        crews: 2
        while-stopped: {{rule}}
        stations:
          a: {failures: {f: {life: {fixed: 10}, repair: {fixed: 2} } } }
          b: {failures: {f: {life: {fixed: 70.7}, repair: {fixed: 3} } } }
        """), "availability");

    [Theory]
    [InlineData("running", 1 / (25 + 1 + (25 / 10.0 * 2)))]
    [InlineData("calendar", 1 / 25.0)]
    public void A_task_counts_running_hours_or_clock_hours(string clock, double perHour) => Is(perHour, Clockwork($$"""
        stations:
          m:
            failures: {f: {life: {fixed: 10}, repair: {fixed: 2} } }
            maintenance: {pm: {every: {fixed: 25}, duration: {fixed: 1}, clock: {{clock}} } }
        """), "jobs.m.pm");

    [Fact]
    public void A_repair_restarts_an_age_clock_so_that_a_task_later_than_every_life_is_never_done()
    {
        var solution = Clockwork("""
            stations:
              m:
                failures: {f: {life: {fixed: 10}, repair: {fixed: 2}}}
                maintenance: {pm: {every: {fixed: 25}, duration: {fixed: 1}, clock: age, renews: all}}
            """);

        Is(10 / 12.0, solution, "availability");
        Assert.Equal(Estimate.Unknown, solution.Measures["jobs.m.pm"]);
    }

    [Theory]
    [InlineData("wait", 1 / 12.0, 2 / 12.0)]
    [InlineData("skip", 1 / 12.0, 1 / 12.0)]
    public void A_task_that_finds_the_crew_busy_waits_or_is_dropped(string rule, double visits, double jobs)
    {
        // Both machines fall due at the same hour, every 12.
        var solution = Clockwork($$"""
            stations: {m: {count: 2, maintenance: {pm: {every: {fixed: 12}, clock: calendar, duration: {fixed: 2}, if-busy: {{rule}} } } } }
            """);

        Is(visits, solution, "visits");
        Is(jobs, solution, "jobs");
    }

    [Fact]
    public void Of_two_tasks_due_at_one_instant_the_rarer_gets_the_crew_whatever_the_rounding()
    {
        // In each 0.4 running hours the major task is done, and three of the four minor ones.
        var solution = Clockwork("""
            stations:
              m:
                maintenance:
                  minor: {every: {fixed: 0.1}, duration: {fixed: 0.01}, if-busy: skip}
                  major: {every: {fixed: 0.4}, duration: {fixed: 0.07}, if-busy: skip}
            """);

        Is(1 / 0.5, solution, "jobs.m.major");
        Is(3 / 0.5, solution, "jobs.m.minor");
        Assert.Null(solution.Measures["mtbf"].Value);
    }

    [Theory]
    [InlineData("preemptive", 0.1)]
    [InlineData("priority", 0.08)]
    public void An_interrupted_job_resumes_with_its_cooling_and_a_waiting_task_does_not_fall_due_again(string queue, double urgentJobs)
    {
        // The long job holds the crew from hour 1 to 31 of each 100. Unless they interrupt it, the short ones of hours 10, 20 and 30 are
        // one.
        var solution = Clockwork($$"""
            queue: {{queue}}
            stations:
              long: {buffer: 1000, maintenance: {pm: {every: {fixed: 100}, clock: calendar, cooling: {fixed: 10}, duration: {fixed: 20} } } }
              urgent: {maintenance: {pm: {every: {fixed: 10}, clock: calendar, duration: {fixed: 1}, priority: 5} } }
            """);

        Is(urgentJobs, solution, "jobs.urgent.pm");
        Is(0.3, solution, "busy.long.pm");
        Is(0.01, solution, "jobs.long.pm");
        Is(0.07, solution, "visits");
    }

    [Theory]
    [InlineData(3, 1 - (2 / 15.0))]
    [InlineData(5, 1)]
    public void A_buffer_carries_the_plant_through_as_much_of_a_repair_as_it_lasts(double buffer, double availability)
    {
        var solution = Clockwork($"stations: {{m: {{buffer: {buffer}, failures: {{f: {{life: {{fixed: 10}}, repair: {{fixed: 5}}}}}}}}}}");

        Is(availability, solution, "output");
        Assert.Equal(buffer < 5 ? 13 : null, solution.Measures["mtsf"].Value);
    }

    [Fact]
    public void A_buffer_is_not_drawn_on_while_another_station_stops_the_plant()
    {
        // Both stop at the same hour, for 5 and for 3. The 2 hours left of the longer stop are within the buffer.
        var solution = Clockwork("""
            crews: 2
            stations:
              a: {buffer: 2.5, maintenance: {pm: {every: {fixed: 20}, clock: calendar, duration: {fixed: 5}}}}
              b: {maintenance: {pm: {every: {fixed: 20}, clock: calendar, duration: {fixed: 3}}}}
            """);

        Is(17 / 20.0, solution, "availability");
    }

    [Fact]
    public void A_buffer_with_exponential_repairs_is_solved_exactly()
    {
        // Each cycle has a life and a repair, whose part past the buffer has the mean 6·exp(−5/6).
        var solution = PlantOf(new Station("mill") { BufferHours = 5 }.WithFailure("f", Mean(150), Mean(6))).Exactly();

        Near.Equal(1 - (6 * Math.Exp(-5 / 6.0) / 156), solution.Of("availability"), 1e-12);
    }

    [Fact]
    public void One_wearing_machine_is_solved_exactly()
    {
        var life = new WeibullLaw(2, 100);

        Near.Equal(50 * Math.Sqrt(Math.PI), PlantOf(new Station("m").WithFailure("f", life, Fixed(4))).Exactly().Of("mtsf"), 1e-12);
    }

    [Theory]
    [InlineData(SolveMethod.Exact)]
    [InlineData(SolveMethod.Simulate)]
    public void A_plant_that_never_fails_has_no_mtsf_and_is_always_up(SolveMethod method)
    {
        var plant = PlantOf(new Station("m") { Share = 0.5 }) with { Economics = new Economics { Revenue = 10, Fixed = 1 } };

        var solution = Solver.Solve(plant, new SolveOptions { Method = method }).OrThrow();

        Assert.Equal(Estimate.Exact(1), solution.Measures["availability"]);
        Assert.Equal(Estimate.Exact(0), solution.Measures["repairs"]);
        Near.Equal(4, solution.Of("profit"), 1e-12);
        Assert.Equal([Estimate.Unknown, Estimate.Unknown], new[] { solution.Measures["mtsf"], solution.Measures["mtbf"] });
    }

    [Theory]
    [InlineData(
        "count: 2, failures: {f: {life: {weibull: {shape: 2, scale: 9}}, repair: {mean: 1}}}", "weibull life of m.f", "several machines")]
    [InlineData("failures: {f: {life: {fixed: 9}, repair: {mean: 1}}, g: {life: {mean: 9}, repair: {mean: 1}}}", "fixed life of m.f", "paused")]
    [InlineData("buffer: 2, failures: {f: {life: {mean: 9}, repair: {fixed: 3}}}", "buffer of m", "fixed repair of m.f")]
    [InlineData("count: 900, failures: {f: {life: {mean: 9}, repair: {mean: 3}}, g: {life: {mean: 9}, repair: {mean: 1}}}", "more than",
        "200,000 states")]
    public void The_exact_method_says_why_it_does_not_apply(string station, string first, string second)
    {
        var model = FromYaml($"stations: {{m: {{{station}}}}}");

        var refusal = Assert.Single(Solver.Solve(model, new SolveOptions { Method = SolveMethod.Exact }).Diagnostics);
        var fallback = Solver.Solve(model, new SolveOptions { SimulatedHours = 100 });

        Assert.Equal(("MW320", Severity.Error), (refusal.Code, refusal.Severity));
        Assert.Contains(first, refusal.Message, StringComparison.Ordinal);
        Assert.Contains(second, refusal.Message, StringComparison.Ordinal);
        Assert.Equal((SolveMethod.Simulate, "MW321"), (fallback.OrThrow().Method, fallback.Diagnostics[0].Code));
    }

    private static Solution Clockwork(string yaml)
    {
        var model = FromYaml(yaml);
        return model.Simulated(2e5 / new TimeScales(model).EventsPerHour);
    }

    /// <summary>The only error is that of the cycles which a batch cuts in two.</summary>
    private static void Is(double expected, Solution solution, string measure) => Near.Equal(expected, solution.Of(measure), 5e-4, measure);
}
