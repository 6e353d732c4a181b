using Millwright.Core;
using static Millwright.Categories.Tests.Log;

namespace Millwright.Categories.Tests;

public class LearningTests
{
    private static readonly LogEntry[] BySystem =
    [
        .. Labelled("winder", "winder bearing, winder belt, winder core shaft, winder fuse"),
        .. Labelled("dryer", "dryer bearing, dryer felt, dryer chain, dryer motor"),
    ];

    private static readonly LogEntry[] ByTrade =
        [.. Labelled("Mech.", "bearing, belt, shaft, doctor holder"), .. Labelled("Elec.", "fuse, contactor, cable, zeta cubicle")];

    [Fact]
    public void The_plants_own_categories_beat_rules_that_its_labels_contradict()
    {
        var job = Of([.. BySystem, Row("coupling of the dryr sheared")]).Run().Last();

        Assert.Equal(("dryer", CategorySource.Model), (job.Category.Name, job.From));
        Assert.InRange(job.Confidence, 0.5, 0.99);
    }

    [Theory]
    [InlineData("hydraulic hose broken", "hydraulic", CategorySource.Rule)]
    [InlineData("bearing replaced in annual overhaul", "major-pm", CategorySource.Rule)]
    [InlineData("sprocket worn", "mechanical", CategorySource.Rule)]
    [InlineData("smell in zeta cubicle", "electrical", CategorySource.Model)]
    [InlineData("qqq zzxy", "uncategorised", CategorySource.None)]
    [InlineData("", "uncategorised", CategorySource.None)]
    public void Rules_serve_what_the_labels_never_show_and_a_strange_text_is_left_alone(string text, string category, CategorySource from)
    {
        var job = Of([.. ByTrade, Row(text)]).Run().Last();

        Assert.Equal((category, from), (job.Category.Name, job.From));
    }

    [Fact]
    public void Pm_that_a_plant_leaves_unlabelled_stays_pm_though_a_few_repairs_mention_it()
    {
        var log = Of([.. ByTrade, .. Labelled("Mech.", "PM found belt"),
            .. Enumerable.Range(1, 40).Select(week => Row($"PM of belt, week {week}"))]);

        Assert.All(log.Run().Names()[^40..], name => Assert.Equal("minor-pm", name));
    }

    [Fact]
    public void The_kind_column_limits_the_classifier_too()
    {
        var names = Of([.. BySystem, Row("dryer felt broken", kind: "PM"), Row("dryer felt washing", kind: "PM")]).Run().Names();

        Assert.Equal(["minor-pm", "minor-pm"], names[^2..]);
    }

    [Fact]
    public void Rows_marked_only_as_breakdown_or_pm_teach_the_kind_of_the_unmarked()
    {
        LogEntry[] rounds = [.. Labelled("PM", "belt, chain, motor, valve", "round A, round B, round C, round D")];
        LogEntry[] unmarked = [Row("gearbox round B"), Row("gearbox broken")];

        Assert.Equal(
            ["minor-pm", "mechanical"], Of([.. rounds, .. Labelled("Breakdown", "belt, chain, motor, valve"), .. unmarked])
                .Run().Names()[^2..]);
        Assert.Equal(["mechanical", "mechanical"], Of([.. rounds, .. unmarked]).Run().Names()[^2..]);
    }

    [Fact]
    public void A_text_that_is_labelled_elsewhere_gets_its_commonest_label()
    {
        var job = Of(Row("Belt off", "A"), Row("belt off.", "B"), Row("BELT OFF", "B"), Row("belt  off")).Run().Last();

        Assert.Equal(("b", CategorySource.Model), (job.Category.Name, job.From));
        Assert.InRange(job.Confidence, 0.6, 2.0 / 3);
    }

    [Fact]
    public void Korean_is_learnt_however_it_is_spaced()
    {
        const string Faults = "교체, 점검 요청, 불량 발생, 수리 완료";
        var log = Of([.. Labelled("기계", "베어링, 감속기, 체인", Faults), .. Labelled("전기", "차단기, 케이블, 퓨즈", Faults), Row("감속기에서소음"),
            Row("차단기가 떨어짐")]);

        Assert.Equal(["mechanical", "electrical"], log.Run().Names()[^2..]);
    }

    [Fact]
    public void One_class_does_not_swallow_the_log()
    {
        var outcome = Of([.. Labelled("dryer", "dryer felt, dryer hood, dryer siphon"),
            Row("dryer felt wrinkled"), Row("fuse broken"), Row("see note")]).Run();

        Assert.Equal(["dryer", "electrical", "uncategorised"], outcome.Names()[^3..]);
        Assert.Null(outcome.OrThrow().Account.CrossValidation);
    }

    [Fact]
    public void Five_labels_teach_like_texts_and_leave_the_rest_to_the_rules()
    {
        var log = Of(
            Row("felt torn", "clothing"), Row("replaced wire mesh", "clothing"), Row("replaced bearing", "Mech."),
            Row("fuse blown", "Elec."), Row("jam", "Mech."), Row("felt torn at edge"), Row("replaced fuse"), Row("heater open"));

        Assert.Equal(["clothing", "electrical", "thermal"], log.Run().Names()[^3..]);
    }

    [Fact]
    public void No_rows_and_rows_with_no_text_work()
    {
        var outcome = Of([.. Enumerable.Repeat(Row("", "Mech."), 12), .. Enumerable.Repeat(Row(" ?"), 12)]).Run();

        Assert.Empty(Of().Run().Names());
        Assert.Equal(
            [12, 0, 12, 0, 0],
            Enum.GetValues<CategorySource>().Select(source => outcome.OrThrow().Account.EventsBySource[source]));
        Assert.StartsWith("12 of 24 events could not be categorised", outcome.Only("MW430").Message);
    }

    [Fact]
    public void Equal_texts_never_stand_on_both_sides_so_labels_given_by_lot_score_as_chance()
    {
        var random = new Random(5);
        string Text() => string.Join(' ', random.GetItems<string>([.. Enumerable.Range(0, 40).Select(word => $"w{word}x")], 5));
        var rows = Enumerable.Range(0, 300).Select(_ => Row(Text(), $"class {random.Next(2)}")).ToList();
        var outcome = Of([.. rows, .. rows.Select(row => row with { Text = row.Text.ToUpperInvariant() }),
            .. Enumerable.Range(0, 100).Select(_ => Row(Text()))]).Run();

        var validation = Assert.IsType<CrossValidation>(outcome.OrThrow().Account.CrossValidation);
        Assert.Equal((300, 300), (validation.Texts, validation.Confusion.Sum(cell => cell.Texts)));
        Assert.InRange(validation.Accuracy.Value ?? 0, 0.4, 0.6); // A half, within 3.5 standard errors.
        Assert.Equal(Severity.Warning, outcome.Only("MW431").Severity);
        Assert.InRange(outcome.OrThrow().Events.TakeLast(100).Average(job => job.Confidence), 0.5, 0.6);
    }

    [Fact]
    public void The_order_of_the_rows_decides_nothing()
    {
        var log = Of([.. BySystem, .. ByTrade, Row("dryer belt"), Row("winder cable smoking"), Row("felt or fuse")]);
        var (forward, backward) = (log.Run().OrThrow(), Enumerable.Reverse(log).ToList().Run().OrThrow());

        Assert.Equal(forward.Events, backward.Events.Reverse());
        Assert.Equal(forward.Account.Review, backward.Account.Review);
        Assert.Equal(forward.Account.CrossValidation?.Confusion, backward.Account.CrossValidation?.Confusion);
    }

    [Fact]
    public void Sparing_the_cross_validation_changes_no_category()
    {
        Assert.Equal(32, Of(ByTrade).Run().OrThrow().Account.CrossValidation?.Texts);
        Assert.Equal(
            Categoriser.Categorise(Of(ByTrade), CategoryBook.BuiltIn, [], 1).OrThrow().Events.Select(job => job.Category),
            Categoriser.CategoriesOf(Of(ByTrade), CategoryBook.BuiltIn, [], 1).OrThrow());
    }

    [Fact]
    public void A_column_of_descriptions_taken_for_categories_is_warned_of() =>
        Assert.Contains("160 categories", Of(Enumerable.Range(0, 150).Select(n => Row($"part {n}", $"L{n}"))).Run().Only("MW432").Message);

    [Fact]
    public void A_million_rows_get_a_category_and_an_id_of_their_own_each()
    {
        var last = Row("smell in zeta cubicle");
        var log = Enumerable.Range(0, 1_000_000)
            .Select(row => (row % 4 == 3 ? last : ByTrade[row / 4 % ByTrade.Length])
                with
            { Start = last.Start.AddMinutes(row), End = null })
            .ToList();

        var result = log.Run().OrThrow();

        Assert.Equal(
            (750_000, 250_000),
            (result.Account.EventsBySource[CategorySource.Log], result.Account.EventsBySource[CategorySource.Model]));
        Assert.Equal("electrical", result.Events[^1].Category.Name);
        Assert.Equal(1_000_000, result.Events.Select(job => job.Id).Distinct().Count());
    }
}
