using ClosedXML.Excel;
using Millwright.Models;

namespace Millwright.Reports.Tests;

/// <summary>The What if sheet, recalculated by ClosedXML, against closed forms.</summary>
public sealed class WhatIfTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void One_machine_follows_a_typed_rate_and_price()
    {
        using var workbook = Open(ExampleResults.OneMachine(ExampleResults.Prices));

        workbook.Type("rate_of_drawing_mechanical", 0.004);
        workbook.Type("repair_rate_of_drawing_electrical", 0.5);
        workbook.Type("revenue", 250);

        // An alternating renewal process: each up hour brings rate × mean hours of each kind of stop.
        var (mechanical, electrical, pm) = (0.004, 1 / 1500.0, 1 / 900.0);
        var up = 1 / (1 + (mechanical * 7) + (electrical * 2) + (pm * 10));
        Near.Equal(up, workbook.Numbers("what_if_availability")[0], 1e-12);
        Near.Equal((1 + (pm * 10)) / (mechanical + electrical), workbook.Numbers("what_if_mtsf")[0], 1e-12);
        Near.Equal(
            (250 * up) - (30 * (1 - up)) - (20 * up * (mechanical + electrical + pm)) - (900 * up * mechanical),
            workbook.Numbers("what_if_profit")[0],
            1e-12);
    }

    [Fact]
    public void With_every_failure_rate_at_zero_the_plant_never_fails()
    {
        using var workbook = Open(ExampleResults.OneMachine(null));

        workbook.Type("rate_of_drawing_mechanical", 0);
        workbook.Type("rate_of_drawing_electrical", 0);

        Assert.Equal("never", workbook.Named("what_if_mtsf")[0].GetText());
        Near.Equal(900 / 910.0, workbook.Numbers("what_if_availability")[0], 1e-12);
        Assert.DoesNotContain(workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.Value.IsError);
    }

    [Theory]
    [InlineData(4, 1e-6, 1)]
    [InlineData(49, 0.6, 1)]
    [InlineData(49, 1.2, 1)]
    public void Cold_spares_give_the_birth_and_death_formulas_however_stiff_or_large_the_chain(int machines, double failure, double repair)
    {
        var states = Enumerable.Range(0, machines + 1)
            .Select(
                down => new ChainState(
                    $"{down} down", down < machines ? StateStatus.Up : StateStatus.Failed, down < machines ? 1 : 0, Math.Min(down, 1)));
        var arcs = Enumerable.Range(0, machines).SelectMany(
            down => new ChainArc[] { new(down, down + 1, 0, 1, down == 0 ? 1 : 0), new(down + 1, down, 1, 1, 0) });
        var path = Write(new(new Plant(), [new("pump.wear", false, failure), new("pump.wear", true, repair)], [.. states], [.. arcs]));

        // State k has weight ρ^k, and the mean time from k to k + 1 is (1 + 1/ρ + … + 1/ρ^k) ÷ λ.
        var rho = failure / repair;
        var availability = 1 - (Math.Pow(rho, machines) / Enumerable.Range(0, machines + 1).Sum(k => Math.Pow(rho, k)));
        var mtsf = Enumerable.Range(0, machines).Sum(k => (machines - k) * Math.Pow(rho, -k)) / failure;
        Near.Equal(availability, Spreadsheets.Saved(path, "what_if_availability")[0], 1e-9);
        Near.Equal(mtsf, Spreadsheets.Saved(path, "what_if_mtsf")[0], 1e-9);
    }

    [Fact]
    public void A_machine_that_never_stops_is_a_chain_of_one_state()
    {
        var path = Write(new(new Plant(), [], [new("all working", StateStatus.Up, 1, 0)], []));

        Spreadsheets.AssertSound(path);
        Assert.Equal([400], Spreadsheets.Saved(path, "what_if_profit"));
    }

    [Fact]
    public void The_sheet_says_what_its_chains_leave_out()
    {
        using var workbook = Open(ExampleResults.OneMachine(null));

        Assert.Contains("Buffers are left out.", workbook.Worksheet("What if").Words());
    }

    private string Write(RateChain chain)
    {
        var results = ExampleResults.Rich(events: 6);
        return ReportWorkbookTests.Write(_folder, results with { Studies = [results.Studies[0] with { WhatIf = [chain] }] });
    }

    private XLWorkbook Open(RateChain chain) => new(Write(chain));
}
