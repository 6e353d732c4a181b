using Millwright.Analysis;
using Millwright.Core;
using Millwright.Models;
using Millwright.Reports;

namespace Millwright.Pipeline;

/// <summary>Every lever of policies.xlsx, in the order of its rows.</summary>
internal static class PolicyLevers
{
    private const string OrALaw = "or a law, such as \"mean 20\" or \"weibull shape 2 scale 900\"";
    private const string Modes = "all, none, or the failure modes that the PM makes as new, with commas between them";

    public static IReadOnlyList<PolicyLever> All { get; } =
        [.. OfThePlant(), .. OfAStation(), .. OfATask(), .. OfAFailure(), Rare(JobPrice())];

    /// <summary>The lever that a cell names, with or without its unit.</summary>
    public static PolicyLever? Named(SavedCell cell) =>
        All.FirstOrDefault(lever => cell.Key == SavedCell.KeyOf(lever.Label) || cell.Key == SavedCell.KeyOf(lever.Name));

    private static bool IsOff(SavedCell cell) => cell.Key is "off" or "none" or "no" or "never";

    private static PolicyLever Rare(PolicyLever lever) => lever with { IsCommon = false };

    private static PolicyLever[] OfThePlant() =>
    [
        PatchParts.Plant.Count("Crews", "the jobs that can be in hand at once", p => p.Crews, (p, x) => p with { Crews = x }),
        PatchParts.Plant.Choice<QueueRule>(
            "Queue rule",
            "fifo (the job that has waited longest), priority, or preemptive (priority, interrupting the job in hand)",
            p => p.Queue,
            (p, x) => p with { Queue = x }),
        PatchParts.Prices.Number(
            "Extra cost",
            "per hour",
            "what the policy costs for every working hour, such as a second crew's wage; a saving is negative",
            _ => true,
            p => p.ExtraCost,
            (p, x) => p with { ExtraCost = x }),
        Rare(PatchParts.Plant.Choice<WhileStopped>(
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
        PatchParts.Station.Count("Machines", "the station's machines, spares included", s => s.Count, (s, x) => s with { Count = x }),
        PatchParts.Station.Count("Machines needed", "the machines that keep the station up", s => s.Need, (s, x) => s with { Need = x }),
        PatchParts.Station.Choice<Standby>(
            "Standby", "hot (every working machine runs) or cold (only those needed)", s => s.Standby, (s, x) => s with { Standby = x }),
        PatchParts.Station.Number(
            "Buffer",
            "hours",
            "the hours, 0 or more, that the plant runs on stock while the station is short",
            x => x >= 0,
            s => s.BufferHours,
            (s, x) => s with { BufferHours = x }),
        Rare(PatchParts.Station.Number(
            "Share of output",
            "",
            "the part of full output that one running machine gives: above 0, and at most 1",
            x => x is > 0 and <= 1,
            s => s.Share,
            (s, x) => s with { Share = x })),
    ];

    private static PolicyLever[] OfATask() =>
    [
        PatchParts.Task.Lever(
            "PM interval",
            "hours, best or off",
            $"the hours between PMs, \"best\" to have them found, \"off\" for no such PM, {OrALaw}",
            ReadInterval,
            ShowInterval) with { Choices = ["best", "off"] },
        PatchParts.Task.Choice<IfBusy>(
            "If busy",
            "wait (the machine runs on until a crew is free) or skip (that PM is dropped)",
            t => t.IfBusy,
            (t, x) => t with { IfBusy = x }),
        PatchParts.Task.Lever(
            "Cooling",
            "hours or off",
            $"the hours that the machine and the crew wait before the work, \"off\", {OrALaw}",
            ReadCooling,
            task => task.NoCooling ? "off" : LawEntry.Show(task.Cooling)) with { Choices = ["off"] },
        Rare(PatchParts.Task.Choice<PmClock>(
            "PM clock",
            "running (hours run since the last PM), age (a repair restarts it too) or calendar",
            t => t.Clock,
            (t, x) => t with { Clock = x })),
        Law(PatchParts.Task, "PM duration", t => t.Duration, (t, x) => t with { Duration = x }),
        Rare(PatchParts.Task.Lever("Renews", "", Modes, ReadRenews, ShowRenews) with { Choices = ["all", "none"] }),
        Rare(PatchParts.Task.Priority("PM priority", t => t.Priority, (t, x) => t with { Priority = x })),
    ];

    private static PolicyLever[] OfAFailure() =>
    [
        PatchParts.Failure.Lever(
            "Life factor",
            "",
            "a number above 0 (1.2 makes lives 20% longer), or \"off\" where the failure is designed out",
            ReadLifeFactor,
            mode => mode.Off ? "off" : (LeverEntry)mode.LifeFactor),
        PatchParts.Failure.Number(
            "Repair factor",
            "",
            "a number above 0 (0.8 makes repairs 20% shorter)",
            x => x > 0,
            f => f.RepairFactor,
            (f, x) => f with { RepairFactor = x }),
        Law(PatchParts.Failure, "Life", f => f.Life, (f, x) => f with { Life = x }),
        Law(PatchParts.Failure, "Repair time", f => f.Repair, (f, x) => f with { Repair = x }),
        Rare(PatchParts.Failure.Priority("Repair priority", f => f.Priority, (f, x) => f with { Priority = x })),
    ];

    private static PolicyLever Price(
        string name, string unit, string meaning, Func<PricePatch, double?> get, Func<PricePatch, double, PricePatch> set) =>
        Rare(PatchParts.Prices.Number(name, unit, $"{meaning}: 0 or more", x => x >= 0, get, set));

    private static PolicyLever Law<T>(PatchPart<T> part, string name, Func<T, Law?> get, Func<T, Law, T> set)
        where T : class =>
        Rare(
            part.Lever(
                name,
                "hours",
                $"fixed hours, {OrALaw}",
                (patch, cell) => LawEntry.Read(cell) is { } law ? set(patch, law) : null,
                patch => LawEntry.Show(get(patch))));

    private static TaskPatch? ReadInterval(TaskPatch task, SavedCell cell)
    {
        if (IsOff(cell))
        {
            return task with { Off = true };
        }

        if (cell.Key == "best")
        {
            return task with { EveryBest = true };
        }

        return LawEntry.Read(cell) is { } law ? task with { Every = law } : null;
    }

    private static LeverEntry ShowInterval(TaskPatch task) => task switch
    {
        { Off: true } => "off",
        { EveryBest: true } => "best",
        _ => LawEntry.Show(task.Every),
    };

    private static TaskPatch? ReadCooling(TaskPatch task, SavedCell cell)
    {
        if (IsOff(cell) || cell.Hours == 0)
        {
            return task with { NoCooling = true };
        }

        return LawEntry.Read(cell) is { } law ? task with { Cooling = law } : null;
    }

    private static FailurePatch? ReadLifeFactor(FailurePatch mode, SavedCell cell)
    {
        if (cell.Key == "off")
        {
            return mode with { Off = true };
        }

        return cell.Figure > 0 ? mode with { LifeFactor = cell.Figure } : null;
    }

    private static TaskPatch ReadRenews(TaskPatch task, SavedCell cell) => cell.Key switch
    {
        "all" => task with { RenewsAll = true },
        "none" => task with { Renews = [] },
        _ => task with { Renews = cell.Text.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) },
    };

    private static LeverEntry ShowRenews(TaskPatch task) => task switch
    {
        { RenewsAll: true } => "all",
        { Renews: [] } => "none",
        _ => string.Join(", ", task.Renews ?? []),
    };

    private static PolicyLever JobPrice() =>
        new("Job price", "", LeverScope.Job, "what each finished job costs: 0 or more", ReadJobPrice, ShowJobPrice);

    private static PlantPatch? ReadJobPrice(PlantPatch patch, LeverTarget target, SavedCell cell)
    {
        if (cell.Figure is not (>= 0 and var price))
        {
            return null;
        }

        var prices = PatchParts.Prices.Get(patch, target);
        return patch with { Prices = prices with { PerJob = [.. prices.PerJob, (ActivityOf(target), price)] } };
    }

    private static LeverEntry ShowJobPrice(PlantPatch patch, LeverTarget target) => patch.Prices?.PerJob
        .Where(job => PatchParts.SameName(job.Activity, ActivityOf(target)))
        .Select(job => (double?)job.Price)
        .FirstOrDefault();

    private static string ActivityOf(LeverTarget target) => $"{target.Station}.{target.Item}";
}
