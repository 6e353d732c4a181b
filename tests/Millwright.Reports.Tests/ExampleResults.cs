using Millwright.Analysis;
using Millwright.Core;
using Millwright.Models;

namespace Millwright.Reports.Tests;

/// <summary>
/// Results made up for the reports' tests: a drawing line of two machines. Each part is plausible, and profit, rank and
/// gain follow from the measures and the prices; but no part was estimated from another.
/// </summary>
internal static class ExampleResults
{
    private const double HoursAYear = 8400;

    public static Category Mechanical { get; } = new("mechanical", JobKind.Corrective);

    public static Category Electrical { get; } = new("electrical", JobKind.Corrective);

    public static Category MajorPm { get; } = new("major-pm", JobKind.Planned);

    public static IReadOnlyList<Category> Categories { get; } =
        [Mechanical, Electrical, MajorPm, new("operational", JobKind.Operational), Category.Uncategorised];

    public static Economics Prices { get; } = new()
    {
        Revenue = 400,
        CrewHour = 30,
        Visit = 20,
        PerJob = new Dictionary<string, double> { ["drawing.mechanical"] = 900 },
    };

    /// <summary>Results with every part present.</summary>
    public static Results Rich(int events = 240, int assets = 2) => Build(events, assets, Prices);

    /// <summary>The same with no prices, so that policies are ranked by availability.</summary>
    public static Results WithoutPrices() => Build(240, 2, null);

    /// <summary>Results of a log with no durations: counts and rates, and no model.</summary>
    public static Results Bare()
    {
        var rich = Rich(events: 12);
        var counts = new Figures { Events = 12, Failures = 9, PlannedStops = 3, UpHours = 17520, MtbfHours = new(1947, 1025, 4257) };
        return rich with
        {
            Log = new LogFigures
            {
                From = rich.Log.From,
                To = rich.Log.To,
                HasDurations = false,
                Whole = counts,
                Assets = [new("Drawing 1", counts)],
                Categories = [new("mechanical", JobKind.Corrective, 9, 9, null, 0.75, counts.MtbfHours.Inverse(), Estimate.Unknown, null)],
                Months =
                    [.. rich.Log.Months.Select(m => m with { Figures = m.Figures is null ? null : new() { Events = 1, UpHours = 720 } })],
                LargestLosses = [new("Drawing 1", "mechanical", JobKind.Corrective, 9, null, 0.75)],
            },
            Stations = [],
            Studies = [],
            StationChecks = [],
            BackTest = null,
            Advice = new Advice.NoModel(NoModelCause.NoDurations),
            Events = [.. rich.Events.Select(e => e with { Entry = e.Entry with { End = null } })],
            Data = new(new(12, 0, 0, 0), [new("2024.csv", new(12, 0, 0, 0))], []),
            Categorisation = rich.Categorisation with { Review = [], CrossValidation = null },
            Diagnostics = [],
        };
    }

    /// <summary>One machine with two failure modes and a PM; its availability is 1 ÷ (1 + Σ rate × mean hours).</summary>
    public static RateChain OneMachine(Economics? prices) => new(
        new Plant { Name = "drawing", Stations = [new("drawing")], Economics = prices },
        [
            new("drawing.mechanical", false, 1 / 800.0), new("drawing.mechanical", true, 1 / 7.0),
            new("drawing.electrical", false, 1 / 1500.0), new("drawing.electrical", true, 1 / 3.0),
            new("drawing.major-pm", false, 1 / 900.0), new("drawing.major-pm", true, 1 / 10.0),
        ],
        [
            new("all working", StateStatus.Up, 1, 0), new("mechanical repair", StateStatus.Failed, 0, 1),
            new("electrical repair", StateStatus.Failed, 0, 1), new("major-pm", StateStatus.Down, 0, 1),
        ],
        [new(0, 1, 0, 1, 1), new(1, 0, 1, 1, 0), new(0, 2, 2, 1, 1), new(2, 0, 3, 1, 0), new(0, 3, 4, 1, 1), new(3, 0, 5, 1, 0)]);

    private static Results Build(int eventCount, int assets, Economics? prices)
    {
        var events = Events(eventCount, assets);
        var study = Study(prices);
        return new Results
        {
            Name = "Wire drawing",
            Run = new(new(2026, 1, 5, 2, 0, 0, TimeSpan.FromHours(4)), "1.0.0", 1)
            {
                Inputs = [new("2024-01.xlsx", 9120, "5f1c09aa31d2e7b4"), new("pipeline.yaml", 612, "90be44c1d07a52f3")],
                Settings = "name: Wire drawing\nlogs:\n  folder: logs\n",
                Changes = ["One new file, 2025-12.xlsx, added 11 events."],
            },
            Log = Log(assets),
            Stations = [Station(assets)],
            Studies = [study],
            StationChecks = [new("drawing", study.Checks)],
            Advice = study.Advice,
            BackTest = new(new(2025, 1, 1), new(2026, 1, 1), BackTest("All"), [BackTest("drawing")]),
            Events = events,
            Data = new(
                new(eventCount, 1, 0, 1),
                [
                    new("2024-01.xlsx", new(eventCount, 1, 0, 1)) { Months = [new(2024, 1, 1)] },
                    new("2024-08.xlsx", default) { LeftOutBecause = "It is protected by a password." },
                ],
                [
                    new(
                        new("2024-01.xlsx", "Log", 41),
                        RowFate.Rejected,
                        "The job ends (13:10) before it starts (13:40).",
                        "Drawing 1 | 13:40 | 13:10"),
                    new(new("2024-01.xlsx", "Log", 57), RowFate.Duplicate, "The same job stands in row 56.", "Drawing 2 | 08:00 | 09:30"),
                ]),
            Categorisation = new(
                Categories,
                events.CountBy(e => e.From).ToDictionary(),
                [.. events.Where(e => e.Confidence < 1).Take(20)],
                new(
                    120,
                    new(0.9, 0.83, 0.95),
                    [("mechanical", "mechanical", 70), ("mechanical", "electrical", 12), ("electrical", "electrical", 38)])),
            Diagnostics =
            [
                new(
                    "MW104",
                    Severity.Warning,
                    "The job ends (13:10) before it starts (13:40).",
                    "Correct either time.",
                    new("2024-01.xlsx", "Log", 41, "To")),
                new("MW120", Severity.Error, "The file is protected by a password.", "Save it without one.", new("2024-08.xlsx")),
                new("MW501", Severity.Info, "No file covers August 2024, which was left out."),
            ],
        };
    }

    private static Estimate About(double value, double spread = 0.2) => new(value, value * (1 - spread), value * (1 + spread));

    private static BackTestLine BackTest(string name) => new(name, About(33, 0.35), 36, About(390, 0.4), 412);

    private static List<MaintenanceEvent> Events(int count, int assets)
    {
        string[] texts = ["brg noise, replaced capstan bearing", "drive trip, reset and checked the panel", "major PM as per schedule"];
        var first = new DateTimeOffset(2024, 1, 1, 6, 30, 0, TimeSpan.Zero);
        return [.. Enumerable.Range(0, count).Select(i =>
        {
            var start = first.AddMinutes(Math.Floor(i * 1_050_000.0 / count));
            var entry = new LogEntry
            {
                Asset = $"Drawing {(i % assets) + 1}",
                Start = start,
                End = start.AddMinutes(45 + (i * 35 % 600)),
                Text = texts[i % 3],
                File = $"{start:yyyy-MM}.xlsx",
                Sheet = "Log",
                Row = 4 + (i % 12),
            };
            var guessed = i % 4 == 0;
            return new MaintenanceEvent(
                $"e{i:x7}",
                entry,
                Categories[i % 3],
                Categories[i % 3].Kind,
                guessed ? CategorySource.Model : CategorySource.Log,
                guessed ? 0.62 : 1);
        })];
    }

    private static Figures Figures(int failures, double upHours)
    {
        var planned = (failures + 1) / 2;
        var down = (failures * 5.6) + (planned * 10);
        var availability = upHours / (upHours + down);
        return new()
        {
            Events = failures + planned,
            Failures = failures,
            PlannedStops = planned,
            UpHours = upHours,
            RepairHours = failures * 5.6,
            PlannedHours = planned * 10,
            OperationalHours = 0,
            Availability = new(availability, availability - ((1 - availability) / 4), availability + ((1 - availability) / 5)),
            MtbfHours = About(upHours / failures),
            MttrHours = About(5.6),
        };
    }

    private static LogFigures Log(int assets) => new()
    {
        From = new(2024, 1, 1),
        To = new(2026, 1, 1),
        HasDurations = true,
        Whole = Figures(66, 33_000),
        LastYear = Figures(36, 17_100),
        YearBefore = Figures(30, 15_900),
        Assets = [.. Enumerable.Range(1, assets).Select(i => new AssetFigures($"Drawing {i}", Figures(1 + (40 / i), 16_500)))],
        Categories =
        [
            new("major-pm", JobKind.Planned, 33, 33, 330, 0.47, About(0.001), About(10), null),
            new("mechanical", JobKind.Corrective, 44, 43, 301, 0.43, About(0.0013), About(7), 38_700),
            new("electrical", JobKind.Corrective, 23, 23, 69, 0.10, About(0.0007), About(3), null),
            new("operational", JobKind.Operational, 4, 4, 6, null, About(0.0001), About(1.5), null),
        ],
        Months =
        [
            .. Enumerable.Range(0, 24).Select(
                i => new MonthFigures(new DateOnly(2024, 1, 1).AddMonths(i), i == 7 ? null : Figures(1 + (i * 7 % 5), 1430))),
        ],
        LargestLosses =
        [
            new("Drawing 1", "mechanical", JobKind.Corrective, 27, 189, 0.27),
            new("Drawing 1", "major-pm", JobKind.Planned, 17, 170, 0.24),
            new("Drawing 2", "major-pm", JobKind.Planned, 16, 160, 0.23),
        ],
    };

    private static LawEstimate Fit(Law law, int count) => new()
    {
        Count = count,
        Censored = count / 3,
        Rate = About(1 / law.Mean),
        Law = law,
        MeanHours = About(law.Mean),
        LongestHours = law.Quantile(0.97),
        Reason = law is ExponentialLaw ? "No other law fits better by more than 2 in AICc." : "It beats the exponential law by 14 in AICc.",
        FitPValue = 0.41,
        Candidates =
        [
            new(law.Name, [.. law.Parameters.Select(p => (p.Name, About(p.Value)))], -301.2, 606.7, null),
            new("loglogistic", [], null, null, "Its mean would be infinite."),
        ],
        Observed = [.. Enumerable.Range(1, 19).Select(i => (law.Quantile(i / 20.0) * (1 + (0.04 * Math.Sin(i))), i / 20.0))],
    };

    private static StationEstimates Station(int assets) => new(
        "drawing",
        [.. Enumerable.Range(1, assets).Select(i => $"Drawing {i}")],
        33_000,
        [
            new("mechanical", JobKind.Corrective, Fit(new WeibullLaw(2.2, 900), 43), Fit(new LognormalLaw(1.7, 0.7), 43),
                [new("major-pm", "mechanical", RenewalBasis.WearRestartsAfterIt, 43) { AiccGain = 18.4 }]),
            new("electrical", JobKind.Corrective, Fit(new ExponentialLaw(1 / 1500.0), 23), Fit(new ExponentialLaw(1 / 3.0), 23),
                [new("major-pm", "electrical", RenewalBasis.TooFewFailures, 23) { AiccGain = 0.3 }]),
            new("major-pm", JobKind.Planned, Fit(new GammaLaw(30, 30), 33), Fit(new GammaLaw(10, 1), 33), []),
        ],
        new(
            TrendDirection.Steady,
            0.62,
            0.54,
            About(1.08),
            [.. Enumerable.Range(1, 33).Select(i => (i * 500.0, i + (0.8 * Math.Sin(i)), (double)i))]));

    private static Dictionary<string, Estimate> Measures(double mechanicalRate, double pmRate, Economics? prices, double queueing = 1)
    {
        var jobs = new Dictionary<string, double> { ["drawing.mechanical"] = mechanicalRate, ["drawing.electrical"] = 0.0013 };
        if (pmRate > 0)
        {
            jobs["drawing.major-pm"] = pmRate;
        }

        var busy = (mechanicalRate * 7) + (0.0013 * 3) + (pmRate * 2);
        var lost = busy / 2 * queueing;
        var measures = jobs.ToDictionary(job => $"jobs.{job.Key}", job => About(job.Value));
        measures["availability"] = measures["full-availability"] = measures["output"] = new(1 - lost, 1 - (lost * 1.2), 1 - (lost * 0.8));
        measures["mtsf"] = measures["mtbf"] = About(2 / (mechanicalRate + 0.0013));
        measures["busy"] = About(busy);
        measures["jobs"] = measures["visits"] = About(jobs.Values.Sum());
        measures["repairs"] = About(mechanicalRate + 0.0013);
        if (prices is not null)
        {
            var jobCost = prices.PerJob.Sum(price => price.Value * jobs.GetValueOrDefault(price.Key));
            measures["profit"] = About(
                (prices.Revenue * (1 - lost)) - (prices.CrewHour * busy) - (prices.Visit * jobs.Values.Sum()) - jobCost - prices.Fixed,
                0.004);
        }

        return measures;
    }

    private static Study Study(Economics? prices)
    {
        var secondCrew = prices is null ? null : prices with { Fixed = 12 };
        var pm = new PlantJob("drawing", "major-pm", IsAtOnlyStation: true);
        var doubt = new Doubt.WearBeyondLogs(new(pm, 900, double.PositiveInfinity), "mechanical", 1590);
        var shorter = new PolicyChange.TaskSetUp(pm) { Interval = (500, PmClock.Running, 900) };
        (string Name, PolicyChange[] Changes, double Interval, Economics? Prices, double Chance, double Queueing)[] policies =
        [
            ("As logged", [], 900, prices, 0.04, 1),
            ("No PM", [new PolicyChange.TaskRemoved(pm)], double.PositiveInfinity, prices, 0.01, 1),
            ("Second crew", [new PolicyChange.CrewCount(2), new PolicyChange.FixedCost(12, "")], 900, secondCrew, 0, 0.97),
            ("Best interval", [shorter], 500, prices, 0.95, 1),
        ];
        static double Wear(double interval) => 0.0052 * (1 - Math.Exp(-Math.Pow(interval / 1100, 1.4)));
        CurvePoint Point(double interval) => new(interval, Measures(Wear(interval), 2 / interval, prices));
        var measures = policies.Select(p => Measures(Wear(p.Interval), 2 / p.Interval, p.Prices, p.Queueing)).ToList();
        var scores = measures.Select(m => m[prices is null ? "availability" : "profit"].Value ?? 0).ToList();
        static Estimate Gain(double gain) => new(gain, gain - Math.Abs(gain * 0.6), gain + Math.Abs(gain * 0.6));
        var chain = OneMachine(prices);
        return new Study
        {
            Name = "Wire drawing",
            Policies = [.. policies.Select((p, i) => new PolicyResult
            {
                Name = p.Name,
                Description = new(p.Changes),
                Plant = chain.Plant with { Economics = p.Prices },
                Rank = 1 + scores.Count(score => score > scores[i]),
                ChanceBest = p.Chance,
                ChanceBetter = i == 0 ? 0 : Math.Min(1, p.Chance + 0.01),
                Method = SolveMethod.Simulate,
                Intervals = double.IsFinite(p.Interval) ? new Dictionary<string, double> { ["drawing.major-pm"] = p.Interval } : [],
                Measures = measures[i],
                GainAYear = Gain((scores[i] - scores[0]) * HoursAYear),
                Doubts = p.Name == "No PM" ? [doubt] : [],
                Cautions = p.Name == "No PM" ? [new Caution.Unsupported(doubt)] : [],
            })],
            Economics = prices,
            Currency = prices is null ? "" : "OMR",
            HoursAYear = HoursAYear,
            Draws = 200,
            Advice = new Advice.Adopt(new("Best interval", Gain((scores[3] - scores[0]) * HoursAYear), 0.96), [shorter])
            {
                Policy = "Best interval",
                Currency = prices is null ? null : "OMR",
            },
            Curves =
            [
                new("drawing.major-pm", [.. new double[] { 200, 300, 400, 500, 650, 900, 1200, 1600, 2200 }.Select(Point)],
                    Point(double.PositiveInfinity), 900, 500, 1590, prices),
            ],
            Levers = [new("drawing", "mechanical", About(5600), About(3500)), new("drawing", "electrical", About(780), About(750))],
            Checks = [new("availability", 0.979, About(0.981, 0.004)), new("mtbf", 500, About(497))],
            Assumptions = [new Assumption.CrewsTakeJobs(1, QueueRule.Fifo), new Assumption.TaskRenews(pm, 900, ["mechanical"])],
            Diagram = new([.. chain.States.Select(s => new DiagramState(s.Name, s.Status))],
                [.. chain.Arcs.Select(a => new DiagramArrow(a.From, a.To, chain.Rates[a.Rate].Activity))]),
            WhatIf = [chain],
            WhatIfNotes = [new Simplification.BuffersLeftOut()],
        };
    }
}
