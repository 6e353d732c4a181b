using Millwright.Core;

namespace Millwright.Models.Tests;

public class FluentPlantTests
{
    [Fact]
    public void Stations_added_one_by_one_are_in_series_and_leave_the_first_plant_as_it_was()
    {
        var saw = new Plant().WithStation(new Station("saw").WithFailure("jam", life: new ExponentialLaw(0.01), repair: new FixedLaw(2)));
        var line = saw.WithStation(new Station("kiln").WithFailure("burner", life: new ExponentialLaw(0.002), repair: new FixedLaw(30)));

        // Machines in series that stand while the line does: availability is 1 / (1 + the sum of rate × repair hours).
        Near.Equal(1 / 1.02, Solver.Solve(saw).OrThrow().Measures["availability"].Value, 1e-8);
        Near.Equal(1 / 1.08, Solver.Solve(line).OrThrow().Measures["availability"].Value, 1e-8);
    }
}
