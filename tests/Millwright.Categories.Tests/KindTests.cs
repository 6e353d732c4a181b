using Millwright.Core;
using static Millwright.Categories.Tests.Log;

namespace Millwright.Categories.Tests;

// A string of kinds has a letter for each row: C for corrective, P for planned, O for operational.
public class KindTests
{
    [Theory]
    [InlineData("Planned?", "Yes|No|no", "PCC")]
    [InlineData("Unplanned", "TRUE|FALSE", "CP")]
    [InlineData("Breakdown (Y/N)", "Y|N|", "CPC")]
    [InlineData("IsScheduled", "1|0", "PC")]
    [InlineData("Breakdown", "X||x|-", "CPCP")]
    [InlineData("Planned stop", "✓|", "PC")]
    [InlineData("Programado", "S|N", "PC")]
    [InlineData("Плановый", "да|нет", "PC")]
    [InlineData("是否计划停机", "是|否", "PC")]
    [InlineData("P/NP", "P|NP", "PC")]
    [InlineData("Class 2", "P|U", "PC")]
    [InlineData("Class 2", "Scheduled|Not scheduled", "PC")]
    [InlineData("Changeover", "X|", "OC")]
    [InlineData("Repeat failure", "Y|N", "CC")]
    [InlineData("Emergency", "Y|N", "CC")]
    [InlineData("Planned/Unplanned", "Y|N", "CC")]
    [InlineData("Crew", "P|C|B", "CCC")]
    public void A_mark_is_read_with_its_header(string header, string cells, string kinds) =>
        Assert.Equal(kinds, Of(Column(header, cells)).Run().Kinds());

    [Fact]
    public void A_sheet_without_the_column_of_ticks_has_no_blanks_in_it() =>
        Assert.Equal("CPC", Of([.. Column("Breakdown", "X|"), Row("") with { Sheet = "Older form" }]).Run().Kinds());

    [Theory]
    [InlineData("Service", "Mechanical|Production|Quality", "COO")]
    [InlineData("IMPUTACION", "MTTO|PRODUCCION|LOGISTICA", "COO")]
    [InlineData("Class 2", "Lunch|Conveyor jam|No orders|Weekly PM", "OCOP")]
    [InlineData("Areas", "Production|Packing|Utilities|Warehouse", "CCCC")]
    [InlineData("Areas", "Cleaning|Packing|Kiln|Yard", "CCCC")]
    [InlineData("Shift", "AM|PM", "CC")]
    [InlineData("Status", "Planned|Completed|Waiting for material|Closed", "CCCC")]
    [InlineData("Requested by", "Production|Maintenance|Quality", "CCC")]
    [InlineData("Result", "OK||OK", "CCC")]
    [InlineData("Left as", "Operational|Breakdown", "CC")]
    [InlineData("Booked to", "Mechanical crew A|Electrical crew B|Operational", "CCO")]
    [InlineData("Booked to", "Maintenance|Production|Boiler failure", "COC")]
    [InlineData("Module", "PM|PM", "CC")]
    public void A_column_has_a_say_by_its_cells(string header, string cells, string kinds) =>
        Assert.Equal(kinds, Of(Column(header, cells)).Run().Kinds());

    [Fact]
    public void The_category_and_kind_columns_are_judged_by_their_cells_too()
    {
        Assert.Equal("CCCC", Of(Labels("Production|Cleaning|Kiln|Yard")).Run().Kinds());
        Assert.Equal("CC", Of(Row("belt torn", kind: "Production"), Row("fuse blown", kind: "Warehouse")).Run().Kinds());
        Assert.Equal("CC", Of(Row("", "Mécanique", "Service technique"), Row("", "Electrique", "Service technique")).Run().Kinds());
    }

    [Fact]
    public void A_department_that_each_machine_keeps_is_where_it_stands()
    {
        var lathe = Row("").With("Dept", "Maintenance", TagRole.Trade) with { Asset = "Lathe" };

        Assert.DoesNotContain('O', Of([.. lathe.Times(3), .. Row("").With("Dept", "Production", TagRole.Trade).Times(8)]).Run().Kinds());
    }

    [Fact]
    public void A_department_whose_rows_all_have_a_trade_only_asked_for_the_job() => Assert.Equal(
        "CCC",
        Of(Row("", "Mech.").With("Dept", "Production"), Row("", "Elec.").With("Dept", "Quality"),
            Row("", "Mech.").With("Dept", "Maintenance"))
            .Run().Kinds());

    [Theory]
    [InlineData("Unplanned", "Mechanical", "Inspection", "", "", 'C')]
    [InlineData("Planned", "Mechanical", "Repair", "", "shaft broken", 'P')]
    [InlineData("Unplanned", "Production", "", "", "", 'O')]
    [InlineData("Unplanned", "", "", "Waiting for material", "", 'O')]
    [InlineData("Planned", "", "", "Lunch", "", 'O')]
    [InlineData("Unplanned", "", "", "", "waiting for material", 'O')]
    [InlineData("Unplanned", "Mechanical", "", "", "waiting for material", 'C')]
    [InlineData("", "Production", "Inspection", "", "", 'O')]
    [InlineData("", "Mechanical", "Weekly PM", "", "", 'P')]
    [InlineData("", "Mechanical", "", "Weekly PM", "", 'P')]
    [InlineData("", "Mechanical", "", "", "weekly PM", 'P')]
    [InlineData("", "Mechanical", "", "", "monthly greasing", 'P')]
    [InlineData("", "Mechanical", "", "", "chain lubricated", 'C')]
    [InlineData("", "Mechanical", "", "Weather", "", 'C')]
    [InlineData("", "Mechanical", "Changeover", "", "", 'O')]
    [InlineData("Unplanned", "Mechanical", "Set-up", "", "", 'C')]
    [InlineData("", "", "Breakdown", "No material", "annual overhaul", 'C')]
    [InlineData("", "", "", "Conveyor jam", "during changeover", 'C')]
    public void The_mark_comes_first_then_the_department_the_activity_the_reason_and_the_text(
        string mark, string trade, string activity, string reason, string text, char kind)
    {
        var row = Row(text).With("Reason", reason, TagRole.Reason).With("Activity", activity, TagRole.Activity)
            .With("Dept", trade, TagRole.Trade).With("Mark", mark, TagRole.Mark);

        Assert.Equal(kind, Of([.. Column("Dept", "Electrical|Production|Production", TagRole.Trade), row]).Run().Kinds()[^1]);
    }

    [Theory]
    [InlineData("Mech.", "Weather", "C")]
    [InlineData("Mech.", "Wrong setup", "C")]
    [InlineData("Shaft broken", "Lack of training", "C")]
    [InlineData("Mech.", "Mould change", "O")]
    public void The_cause_of_a_failure_does_not_make_it_an_operational_stop(string label, string cause, string kind) =>
        Assert.Equal(kind, Of(Row("", label).With("Cause", cause, TagRole.Reason)).Run().Kinds());

    [Fact]
    public void A_trade_in_a_tag_gives_the_category() =>
        Assert.Equal(["mechanical", "electronic", "operational"], Of(Column("Service", "MECH|Instrumentation|Production")).Run().Names());

    [Fact]
    public void An_unlabelled_row_has_the_kind_of_its_labelled_twin() =>
        Assert.Equal("PP", Of(Row("weekly PM", "Mech."), Row("weekly PM")).Run().Kinds());

    [Fact]
    public void An_unknown_label_has_the_kind_that_its_texts_agree_on_except_where_a_text_says_otherwise()
    {
        var log = Of([.. Row("no material", "K7").Times(4), Row("", "K7"), Row("shaft broken", "K7"), Row("", "K8")]);

        Assert.Equal("OOOOOCC", log.Run().Kinds());
    }

    [Fact]
    public void Declared_labels_match_in_any_column_and_beat_the_others()
    {
        var book = Book(Define("operational", labels: ["Yard"]), Define("forced", JobKind.Corrective, ["U1"]),
            Define("kiln", JobKind.Planned));
        var log = Of(
            Row("", "Mech.", "Breakdown").With("Area", "Yard"),
            Row("annual overhaul", "U1").With("Mark", "Planned", TagRole.Mark),
            Row("").With("Area", "Kiln"));

        Assert.Equal("OCC", log.Run(book).Kinds());
    }

    [Fact]
    public void A_label_declared_with_its_column_matches_there_alone() => Assert.Equal(
        "OC", Of(Row("").With("Code", "2"), Row("").With("Line", "2")).Run(Book(Define("operational", labels: ["Code: 2"]))).Kinds());

    [Fact]
    public void A_declared_category_keeps_the_planned_jobs_that_the_kind_column_gives_it()
    {
        var outcome = Of(Row("", "BKT", "PM02"), Row("", "BKT", "PM01")).Run(Book(Define("bucket", JobKind.Corrective, ["BKT"])));

        Assert.Equal("PC", outcome.Kinds());
        Assert.Equal(["bucket", "bucket"], outcome.Names());
    }

    [Fact]
    public void The_default_kind_is_for_rows_of_which_nothing_says_anything() => Assert.Equal(
        "OCCC",
        Of(Row("qqq"), Row("not working"), Row("belt"), Row("", "Mech."))
            .Run(CategoryBook.With([], JobKind.Operational).OrThrow()).Kinds());
}
