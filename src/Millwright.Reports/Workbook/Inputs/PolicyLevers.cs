using Millwright.Analysis;
using Millwright.Core;
using Millwright.Models;

namespace Millwright.Reports.Workbook;

/// <summary>Every lever of policies.xlsx, in the order of its rows.</summary>
internal static class PolicyLevers
{
    private const string OrALaw = "or a law, such as \"mean 20\" or \"weibull shape 2 scale 900\"";
    private const string Modes = "all, none, or the failure modes that the PM makes as new, with commas between them";
    private const string Order = "the higher goes first, where the queue rule is priority or preemptive";

    public static PolicyLever Interval { get; } = PatchPart.Task.Lever(
        "PM interval",
        "hours, best or off",
        $"the hours between PMs, \"best\" to have them found, \"off\" for no such PM, {OrALaw}",
        (task, cell) => IsOff(cell) ? task with { Off = true }
            : cell.Key == "best" ? task with { EveryBest = true }
            : LawEntry.Read(cell) is { } law ? task with { Every = law }
            : null,
        task => task.Off ? "off" : task.EveryBest ? "best" : LawEntry.Show(task.Every)) with
    { Choices = ["best", "off"] };

    public static IReadOnlyList<PolicyLever> All { get; } = [.. OfThePlant(), .. OfAStation(), .. OfATask(), .. OfAFailure(), Rare(JobPrice())];

    /// <summary>The lever that a cell names, with or without its unit.</summary>
    public static PolicyLever? Named(SavedCell cell) =>
        All.FirstOrDefault(lever => cell.Key == SavedCell.KeyOf(lever.Label) || cell.Key == SavedCell.KeyOf(lever.Name));

    private static bool IsOff(SavedCell cell) => cell.Key is "off" or "none" or "no" or "never";

    private static PolicyLever Rare(PolicyLever lever) => lever with { IsCommon = false };

    private static PolicyLever[] OfThePlant() =>
    [
        PatchPart.Plant.Whole("Crews", 1, "the jobs that can be in hand at once", p => p.Crews, (p, x) => p with { Crews = x }),
        PatchPart.Plant.Choice<QueueRule>(
            "Queue rule",
            "fifo (the job that has waited longest), priority, or preemptive (priority, interrupting the job in hand)",
            p => p.Queue,
            (p, x) => p with { Queue = x }),
        PatchPart.Prices.Number(
            "Extra cost",
            "per hour",
            "what the policy costs for every working hour, such as a second crew's wage; a saving is negative",
            _ => true,
            p => p.ExtraCost,
            (p, x) => p with { ExtraCost = x }),
        Rare(PatchPart.Plant.Choice<WhileStopped>(
            "While stopped",
            "idle (nothing ages or fails while the plant is stopped) or running",
            p => p.WhileStopped,
            (p, x) => p with { WhileStopped = x })),
        Price("Revenue", "per hour", "what an hour of full output earns", p => p.Revenue, (p, x) => p with { Revenue = x }),
        Price("Crew price", "per hour", "what an hour of one crew's work costs", p => p.CrewHour, (p, x) => p with { CrewHour = x }),
        Price("Call-out price", "", "what is paid each time that an idle crew starts work", p => p.Visit, (p, x) => p with { Visit = x }),
        Price(
            "Fixed cost",
            "per hour",
            "what is paid every hour, in place of the plant's fixed cost",
            p => p.Fixed,
            (p, x) => p with { Fixed = x }),
    ];

    private static PolicyLever[] OfAStation() =>
    [
        PatchPart.Station.Whole("Machines", 1, "the station's machines, spares included", s => s.Count, (s, x) => s with { Count = x }),
        PatchPart.Station.Whole("Machines needed", 1, "the machines that keep the station up", s => s.Need, (s, x) => s with { Need = x }),
        PatchPart.Station.Choice<Standby>(
            "Standby", "hot (every working machine runs) or cold (only those needed)", s => s.Standby, (s, x) => s with { Standby = x }),
        PatchPart.Station.Number(
            "Buffer",
            "hours",
            "the hours, 0 or more, that the plant runs on stock while the station is short",
            x => x >= 0,
            s => s.BufferHours,
            (s, x) => s with { BufferHours = x }),
        Rare(PatchPart.Station.Number(
            "Share of output",
            "",
            "the part of full output that one running machine gives: above 0, and at most 1",
            x => x is > 0 and <= 1,
            s => s.Share,
            (s, x) => s with { Share = x })),
    ];

    private static PolicyLever[] OfATask() =>
    [
        Interval,
        PatchPart.Task.Choice<IfBusy>(
            "If busy",
            "wait (the machine runs on until a crew is free) or skip (that PM is dropped)",
            t => t.IfBusy,
            (t, x) => t with { IfBusy = x }),
        PatchPart.Task.Lever(
            "Cooling",
            "hours or off",
            $"the hours that the machine and the crew wait before the work, \"off\", {OrALaw}",
            (task, cell) => IsOff(cell) || cell.Hours == 0
                ? task with { NoCooling = true }
                : LawEntry.Read(cell) is { } law ? task with { Cooling = law } : null,
            task => task.NoCooling ? "off" : LawEntry.Show(task.Cooling)) with { Choices = ["off"] },
        Rare(PatchPart.Task.Choice<PmClock>(
            "PM clock",
            "running (hours run since the last PM), age (a repair restarts it too) or calendar",
            t => t.Clock,
            (t, x) => t with { Clock = x })),
        Law(PatchPart.Task, "PM duration", t => t.Duration, (t, x) => t with { Duration = x }),
        Rare(PatchPart.Task.Lever("Renews", "", Modes, Renewing, Renewed) with { Choices = ["all", "none"] }),
        Rare(PatchPart.Task.Whole("PM priority", -10_000, Order, t => t.Priority, (t, x) => t with { Priority = x })),
    ];

    private static PolicyLever[] OfAFailure() =>
    [
        PatchPart.Failure.Lever(
            "Life factor",
            "",
            "a number above 0 (1.2 makes lives 20% longer), or \"off\" where the failure is designed out",
            (mode, cell) => cell.Key == "off" ? mode with { Off = true } : cell.Figure is > 0 and var x ? mode with { LifeFactor = x } : null,
            mode => mode.Off ? "off" : (Content)mode.LifeFactor),
        PatchPart.Failure.Number(
            "Repair factor",
            "",
            "a number above 0 (0.8 makes repairs 20% shorter)",
            x => x > 0,
            f => f.RepairFactor,
            (f, x) => f with { RepairFactor = x }),
        Law(PatchPart.Failure, "Life", f => f.Life, (f, x) => f with { Life = x }),
        Law(PatchPart.Failure, "Repair time", f => f.Repair, (f, x) => f with { Repair = x }),
        Rare(PatchPart.Failure.Whole("Repair priority", -10_000, Order, f => f.Priority, (f, x) => f with { Priority = x })),
    ];

    private static PolicyLever Price(
        string name, string unit, string meaning, Func<PricePatch, double?> get, Func<PricePatch, double, PricePatch> set) =>
        Rare(PatchPart.Prices.Number(name, unit, $"{meaning}: 0 or more", x => x >= 0, get, set));

    private static PolicyLever Law<T>(PatchPart<T> part, string name, Func<T, Law?> get, Func<T, Law, T> set)
        where T : class =>
        Rare(
            part.Lever(
                name,
                "hours",
                $"fixed hours, {OrALaw}",
                (patch, cell) => LawEntry.Read(cell) is { } law ? set(patch, law) : null,
                patch => LawEntry.Show(get(patch))));

    private static TaskPatch Renewing(TaskPatch task, SavedCell cell) => cell.Key switch
    {
        "all" => task with { RenewsAll = true },
        "none" => task with { Renews = [] },
        _ => task with { Renews = cell.Text.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) },
    };

    private static Content Renewed(TaskPatch task) =>
        task.RenewsAll ? "all" : task.Renews is [] ? "none" : string.Join(", ", task.Renews ?? []);

    private static PolicyLever JobPrice() => new(
        "Job price",
        "",
        LeverScope.Job,
        "what each finished job costs: 0 or more",
        (patch, target, cell) => cell.Figure is >= 0 and var price && PatchPart.Prices.Get(patch, target) is var prices
            ? patch with { Prices = prices with { PerJob = [.. prices.PerJob, ($"{target.Station}.{target.Item}", price)] } }
            : null,
        (patch, target) => patch.Prices?.PerJob.Where(job => PatchPart.Same(job.Activity, $"{target.Station}.{target.Item}"))
            .Select(job => (double?)job.Price)
            .FirstOrDefault());
}
