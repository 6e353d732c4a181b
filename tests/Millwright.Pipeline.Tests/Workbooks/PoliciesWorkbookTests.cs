using System.IO.Compression;
using System.Text.Json;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using Millwright.Analysis;
using Millwright.Core;
using Millwright.Models;

namespace Millwright.Pipeline.Tests;

public sealed class PoliciesWorkbookTests : IDisposable
{
    private static readonly StarterStation[] Stations = [new("drawing", ["mechanical"], ["major-pm"]), new("007", ["electrical"], [])];

    private readonly ScratchFolder _folder = new();
    private readonly string _path;

    public PoliciesWorkbookTests() => _path = Save(stream => UserPolicies.WriteStarter(stream, Stations));

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_starter_is_valid_has_drop_downs_and_reads_as_written()
    {
        var outcome = UserPolicies.Read(_path);

        Spreadsheets.AssertSound(_path);
        Assert.Empty(outcome.Diagnostics);
        Assert.Equal(
            [("No PM", true, false), ("Best interval", false, true)],
            outcome.OrThrow().Select(
                p => p.Patch.Stations.Single().Maintenance.Single() is var task ? (p.Name, task.Off, task.EveryBest) : default));
        using var workbook = new XLWorkbook(_path);
        Assert.Equal("\"fifo,priority,preemptive\"", CellOf(workbook, "Queue rule").GetDataValidation().Value);
    }

    [Fact]
    public void With_hundreds_of_stations_the_worst_have_every_lever_and_No_PM_reaches_all()
    {
        var many = Save(
            stream => UserPolicies.WriteStarter(
                stream, [.. Enumerable.Range(1, 300).Select(i => Stations[0] with { Name = $"Press {i}" })]));
        using var workbook = new XLWorkbook(many);

        Assert.Equal(20, workbook.Worksheet(1).Column("C").CellsUsed().Count(cell => cell.GetText() == "Machines"));
        Assert.Equal(
            [("No PM", 300), ("Best interval, worst 3", 3)],
            UserPolicies.Read(many).OrThrow().Select(p => (p.Name, p.Patch.Stations.Count)));
    }

    [Fact]
    public void Every_lever_is_read_back_as_it_was_written()
    {
        var task = new TaskPatch("major-pm", default)
        {
            Every = new FixedLaw(600),
            Clock = PmClock.Age,
            Cooling = new UniformLaw(0.25, 1),
            Duration = new ExponentialLaw(0.05),
            Renews = ["mechanical", "thermal"],
            IfBusy = IfBusy.Skip,
            Priority = -2,
        };
        var mode = new FailurePatch("mechanical", default)
        {
            Life = new WeibullLaw(2.2, 900),
            Repair = new LognormalLaw(-0.5, 0.7),
            LifeFactor = 1.2,
            RepairFactor = 0.8,
            Priority = 3,
        };
        var everything = new PlantPatch
        {
            Crews = 2,
            Queue = QueueRule.Preemptive,
            WhileStopped = WhileStopped.Running,
            Stations =
            [
                new("drawing", default)
                {
                    Count = 3,
                    Need = 2,
                    Standby = Standby.Cold,
                    Share = 0.5,
                    BufferHours = 4,
                    Failures = [mode],
                    Maintenance = [task],
                },
            ],
            Prices = new(default) { Revenue = 410, CrewHour = 31, Visit = 5, Fixed = 2, ExtraCost = 12, PerJob = [("line 1.2.wear", 900)] },
        };
        var others = new StationPatch("=unlisted", default)
        {
            Failures = [new("wear", default) { Off = true }],
            Maintenance =
            [
                new("a", default) { NoCooling = true, RenewsAll = true }, new("b", default) { Every = new GammaLaw(4, 100), Renews = [] },
            ],
        };
        Policy[] policies = [new("Everything", everything), new("+1 crew", new() { Stations = [others] })];

        var written = Save(stream => UserPolicies.Write(stream, Stations, policies));

        Spreadsheets.AssertSound(written);
        Assert.Equal(Describe(policies), Describe(UserPolicies.Read(written).OrThrow()));
    }

    [Theory]
    [InlineData("PM interval", " 600 h ", "fixed (hours 600)")]
    [InlineData("PM interval", "0,5", "fixed (hours 0.5)")]
    [InlineData("PM interval", "Mean 20 h", "exponential (rate 0.05)")]
    [InlineData("PM interval", "{weibull: {shape: 2, scale: 900}}", "weibull (shape 2, scale 900)")]
    [InlineData("PM interval", "Log-logistic, shape 3, scale 50 h", "loglogistic (shape 3, scale 50)")]
    public void An_entry_may_be_typed_as_people_type(string lever, string entry, string law)
    {
        Spreadsheets.Edit(_path, workbook => CellOf(workbook, lever).Value = entry);

        var task = UserPolicies.Read(_path).OrThrow()[2].Patch.Stations[0].Maintenance[0];

        Assert.Equal(law, task.Every?.ToString());
        Assert.Equal(new Place("policies.xlsx", "Policies", 9, "F"), task.Place);
    }

    [Theory]
    [InlineData("Crews", "two", "F2")]
    [InlineData("Crews", "1.5", "F2")]
    [InlineData("Crews", "0", "F2")]
    [InlineData("Queue rule", "1", "F3")]
    [InlineData("Extra cost", "1,200", "F4")]
    [InlineData("Extra cost", "NaN", "F4")]
    [InlineData("Buffer", "-1", "F8")]
    [InlineData("PM interval", "0", "F9")]
    [InlineData("PM interval", "3 weeks", "F9")]
    [InlineData("PM interval", "weibull shape -1 scale 9", "F9")]
    [InlineData("PM interval", "weibull shape 2 scale 1,200", "F9")]
    [InlineData("PM interval", "loglogistic shape 0.5 scale 9", "F9")]
    [InlineData("Life factor", "0", "F12")]
    public void A_wrong_entry_is_reported_by_its_cell(string lever, string entry, string cell)
    {
        Spreadsheets.Edit(_path, workbook => CellOf(workbook, lever).Value = entry);

        var fault = Refusal("MW841");

        Assert.StartsWith($"Cell {cell} holds \"{entry}\"", fault.Message);
        Assert.Equal((cell, entry), ($"{fault.Place.Column}{fault.Place.Row}", fault.Value));
    }

    [Fact]
    public void An_error_a_date_or_a_formula_with_no_value_does_not_pass_for_an_empty_cell_or_a_number()
    {
        Spreadsheets.Edit(_path, workbook =>
        {
            CellOf(workbook, "Crews").Value = XLError.DivisionByZero;
            CellOf(workbook, "Extra cost").FormulaA1 = "100000/8760";
            CellOf(workbook, "Buffer").SetValue(new DateTime(2026, 1, 2)).Style.NumberFormat.Format = "d-mmm";
            CellOf(workbook, "Cooling").SetValue(0.5 / 24).Style.NumberFormat.Format = "[h]:mm";
            CellOf(workbook, "PM interval").SetValue(600).Style.NumberFormat.Format = "0 \"hours\"";
        });

        Assert.Equal(
            [
                "Cell F2 holds the error #DIV/0!.",
                "Cell F4 holds a formula whose value was not saved with it.",
                "Cell F8 holds a date or time, 2026-01-02 00:00, which is no entry for Buffer.",
                "Cell F11 holds a date or time, 00:30, which is no entry for Cooling.",
            ],
            UserPolicies.Read(_path).Diagnostics.Select(d => d.Message));
    }

    /// <summary>The cells are as ECMA-376 stores them. Excel writes the first; openpyxl writes the third.</summary>
    [Theory]
    [InlineData(""" t="str"><x:f>""</x:f><x:v></x:v>""", null)]
    [InlineData(""" t="str"><x:f>""</x:f>""", "holds a formula whose value was not saved with it.")]
    [InlineData("""><x:f>1+1</x:f><x:v />""", "holds a formula whose value was not saved with it.")]
    [InlineData(""" t="e"><x:f>A99</x:f><x:v>#REF!</x:v>""", "holds the error #REF!.")]
    [InlineData(""" t="b"><x:v>1</x:v>""", "holds \"yes\", which is no entry for Crews.")]
    [InlineData(""" t="d"><x:v>2026-01-02</x:v>""", "holds a date or time, 2026-01-02, which is no entry for Crews.")]
    [InlineData(""" t="inlineStr"><x:is><x:t xml:space="preserve">  </x:t></x:is>""", null)]
    public void Only_a_cell_that_shows_nothing_is_empty(string stored, string? cause)
    {
        Spreadsheets.Rewrite(_path, xml => Regex.Replace(xml, """<x:c r="F2"[^>]*/>""", $"""<x:c r="F2"{stored}</x:c>"""));

        Assert.Equal(cause is null ? [] : [$"Cell F2 {cause}"], UserPolicies.Read(_path).Diagnostics.Select(d => d.Message));
    }

    [Fact]
    public void The_limit_on_the_unpacked_size_holds_however_well_the_workbook_packs()
    {
        void AddZeros(string name, int megabytes)
        {
            using var zip = ZipFile.Open(_path, ZipArchiveMode.Update);
            using var part = zip.CreateEntry(name).Open();
            part.SetLength(megabytes << 20);
        }

        AddZeros("xl/media/first.bmp", 30);
        Assert.Equal(2, UserPolicies.Read(_path).OrThrow().Count);

        AddZeros("xl/media/second.bmp", 171);
        Refusal("MW822");
    }

    [Theory]
    [InlineData("C9", "PM interval (days)", "MW842", "Cell C9")]
    [InlineData("A9", "", "MW842", "Cell A9 names no station")]
    [InlineData("B9", "", "MW842", "Cell B9 names no task")]
    [InlineData("C9", "Crews", "MW842", "Cell A9 names a station")]
    [InlineData("E1", "no pm", "MW844", "Cell E1")]
    [InlineData("E1", "As logged", "MW844", "Cell E1")]
    [InlineData("E1", "", "MW844", "Cell E1 is empty, though cell E9")]
    [InlineData("C1", "", "MW840", "No sheet has a header")]
    public void A_wrong_label_is_reported_by_its_cell(string cell, string text, string code, string message)
    {
        Spreadsheets.Edit(_path, workbook => workbook.Worksheet(1).Cell(cell).Value = text);

        Assert.StartsWith(message, Refusal(code).Message);
    }

    [Fact]
    public void A_lever_that_is_set_twice_is_refused()
    {
        Spreadsheets.Edit(
            _path,
            workbook => workbook.Worksheet(1).Cell("A30").InsertData(new[] { new[] { "Drawing", "major-pm", "pm interval", "700" } }));

        Assert.Equal("Cell D30 sets the same lever as cell D9.", Refusal("MW843").Message);
    }

    [Fact]
    public void Titles_notes_merged_cells_and_a_policy_with_no_entries_do_no_harm()
    {
        Spreadsheets.Edit(_path, workbook =>
        {
            var sheet = workbook.Worksheet(1);
            sheet.Cell("F1").Value = "Notes";
            sheet.Cell("F2").Value = "ask Salim";
            sheet.Cell("G1").Value = "Some day";
            sheet.Cell("D2").SetValue(2).CreateComment().AddText("from March");
            sheet.Cell("D3").Value = "-";
            sheet.Range("D2:E2").Merge();
            sheet.Range("A5:A13").Merge();
            sheet.Row(1).InsertRowsAbove(2);
            sheet.Cell("A1").Value = "Our policies";
        });

        var outcome = UserPolicies.Read(_path);

        Assert.Equal([(2, "drawing"), (2, "drawing")], outcome.OrThrow().Select(p => (p.Patch.Crews ?? 0, p.Patch.Stations[0].Name)));
        Assert.Equal(("MW845", "Some day"), outcome.Diagnostics.Select(d => (d.Code, d.Value)).Single());
    }

    [Fact]
    public void A_strict_workbook_reads_as_an_ordinary_one()
    {
        Spreadsheets.Rewrite(_path, xml => xml
            .Replace(
                "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
                "http://purl.oclc.org/ooxml/spreadsheetml/main",
                StringComparison.Ordinal)
            .Replace(
                "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
                "http://purl.oclc.org/ooxml/officeDocument/relationships",
                StringComparison.Ordinal)
            .Replace("relationships/extended-properties", "relationships/extendedProperties", StringComparison.Ordinal));

        Assert.Equal(["No PM", "Best interval"], UserPolicies.Read(_path).OrThrow().Select(policy => policy.Name));
    }

    [Fact]
    public void A_file_that_cannot_be_read_says_why()
    {
        Spreadsheets.Rewrite(_path, xml => xml.Replace("Millwright format 1", "Millwright format 2", StringComparison.Ordinal));
        Assert.Contains("later version", Refusal("MW823").Remedy);

        Spreadsheets.Rewrite(
            _path,
            xml => xml.Replace("</x:sheetData>", "", StringComparison.Ordinal)
                .Replace("<x:c r=\"A1\"", "<x:c <", StringComparison.Ordinal));
        Refusal("MW821");

        File.WriteAllText(_path, "Station,Lever");
        Refusal("MW821");

        File.WriteAllBytes(_path, new byte[21 << 20]);
        Refusal("MW822");

        File.Delete(_path);
        Refusal("MW820");
    }

    /// <summary>The first empty policy's cell in a lever's first row.</summary>
    private static IXLCell CellOf(XLWorkbook workbook, string lever) =>
        workbook.Worksheet(1)
            .Column("C")
            .CellsUsed()
            .First(cell => cell.GetText().StartsWith(lever, StringComparison.Ordinal))
            .WorksheetRow()
            .Cell("F");

    /// <summary>Everything in some policies but their places.</summary>
    private static string Describe(IEnumerable<Policy> policies) => Regex.Replace(
        JsonSerializer.Serialize(policies, WithTuples), "\"Place\":{[^}]*}", "");

    private static JsonSerializerOptions WithTuples { get; } = new() { IncludeFields = true };

    private Diagnostic Refusal(string code)
    {
        var outcome = UserPolicies.Read(_path);
        Assert.False(outcome.Succeeded);
        var fault = Assert.Single(outcome.Diagnostics);
        Assert.Equal((code, Severity.Error), (fault.Code, fault.Severity));
        return fault;
    }

    private string Save(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return _folder.Write("policies.xlsx", stream.ToArray());
    }
}
