using static Millwright.Models.Tests.Given;

namespace Millwright.Models.Tests;

public class StateTableTests
{
    /// <summary>A repair of 4 hours, during which a second state is entered at the rate 0.5.</summary>
    private static StateTable Repair(string secondActivity) => new StateTable()
        .WithActivity("repair", Fixed(4))
        .WithActivity(secondActivity, Fixed(4))
        .WithState("up", StateStatus.Up)
        .WithState("first", StateStatus.Failed, "repair")
        .WithState("second", StateStatus.Down, secondActivity, output: 0.5)
        .WithRate("up", "first", 0.1).WithRate("first", "second", 0.5).WithEnding("first", "up").WithEnding("second", "up");

    [Theory]
    [InlineData("repair", 4)]
    [InlineData("other", 5.18798830058)]
    public void The_clock_runs_on_between_states_of_one_activity_and_starts_anew_otherwise(string secondActivity, double stopHours)
    {
        // With a new clock, a stop is (1 − e⁻²) × (2 + 4) hours.
        var table = Repair(secondActivity);

        Near.Equal(10 / (10 + stopHours), table.Exactly().Of("availability"), 1e-11);
        table.Simulated(1e6).Covers("availability", 10 / (10 + stopHours));
        table.Simulated(1e6).Covers("output", table.Exactly().Of("output"));
    }

    [Fact]
    public void A_start_that_is_never_returned_to_counts_toward_the_mtsf_alone()
    {
        var table = new StateTable().WithState("running in", StateStatus.Up).WithState("up", StateStatus.Up)
            .WithState("out", StateStatus.Failed)
            .WithRate("running in", "up", 0.02).WithRate("up", "out", 0.1).WithRate("out", "up", 1);

        Near.Equal(60, table.Exactly().Of("mtsf"), 1e-12);
        Near.Equal(10, table.Exactly().Of("mtbf"), 1e-12);
        table.Simulated(1e6).Covers("mtsf", 60);
        table.Simulated(1e6).Covers("mtbf", 10);
    }

    [Fact]
    public void A_table_that_starts_failed_has_an_mtsf_of_0()
    {
        var table = new StateTable().WithState("out", StateStatus.Failed).WithState("up", StateStatus.Up).WithRate("up", "out", 0.1)
            .WithRate("out", "up", 1);

        Assert.Equal(0, table.Exactly().Of("mtsf"));
        Assert.Equal(0, table.Simulated(1e4).Of("mtsf"));
    }

    [Fact]
    public void A_diagram_names_the_states_and_quotes_their_text_for_mermaid()
    {
        var diagram = StateDiagram.Of(Repair("say \"stop\""));

        Assert.NotNull(diagram);
        Assert.Equal(
            [new(0, 1, "0.1/h"), new(1, 2, "0.5/h"), new(1, 0, "repair done"), new DiagramArrow(2, 0, "say \"stop\" done")],
            diagram.Arrows);
        Assert.Contains("s2 -->|\"say #34;stop#34; done\"| s0", diagram.ToMermaid(), StringComparison.Ordinal);
        Assert.Null(StateDiagram.Of(Repair("repair"), maxStates: 2));
    }

    [Fact]
    public void A_plant_that_must_be_simulated_is_drawn_by_its_exponential_twin()
    {
        var plant = PlantOf(new Station("m") { Count = 2 }.WithFailure("f", Fixed(9), Fixed(1)));

        Assert.Equal([StateStatus.Up, StateStatus.Up, StateStatus.Failed], StateDiagram.Of(plant)?.States.Select(state => state.Status));
    }
}
