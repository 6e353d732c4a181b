namespace Millwright.Models;

/// <summary>Builds the simulated stations, machines and clocks of a plant, with the two agendas that they run on.</summary>
internal sealed class PlantFloor
{
    private readonly bool ranks;
    private readonly List<Machine> machines = [];
    private readonly List<Duty> calendar = [];
    private readonly List<(Duty Duty, MaintenanceTask Task)> tasks = [];
    private readonly int machineCount;

    public PlantFloor(Plant plant, ulong key)
    {
        ranks = plant.Queue != QueueRule.Fifo;
        machineCount = plant.Stations.Sum(s => s.Count);
        RunningHours = new Agenda(machineCount);
        var banks = new List<Bank>();
        foreach (var station in plant.Stations)
        {
            var bank = new Bank(station);
            var stationKey = Draws.Key(key, station.Name);
            bank.Machines = [.. Enumerable.Range(0, station.Count).Select(m => Build(station, bank, Draws.Key(stationKey, m)))];
            banks.Add(bank);
            Activities += station.Failures.Count + station.Maintenance.Count;
        }

        // Of tasks that fall due together the rarer goes first: a weekly one must not always crowd out a monthly one.
        foreach (var (turn, task) in tasks.OrderByDescending(t => t.Duty.Priority).ThenByDescending(t => t.Task.Every.Mean).Index())
        {
            task.Duty.Turn = turn;
        }

        (Banks, Machines, Calendar) = ([.. banks], [.. machines], [.. calendar]);
        ClockHours = new Agenda(machineCount + calendar.Count);
    }

    public int Activities { get; }

    public Bank[] Banks { get; }

    public Machine[] Machines { get; }

    public Duty[] Calendar { get; }

    /// <summary>A slot for each machine's next failure or task. Its clock stands while the plant is idle.</summary>
    public Agenda RunningHours { get; }

    /// <summary>A slot for the end of each machine's job, and then one for each of <see cref="Calendar"/>.</summary>
    public Agenda ClockHours { get; }

    private Machine Build(Station station, Bank bank, ulong key)
    {
        var machine = new Machine(bank, machines.Count, RunningHours);
        machines.Add(machine);
        var modes = station.Failures.Select((f, i) => new Duty(machine, Activities + i, f.Life, f.Repair, null, Draws.Key(key, f.Name))
        {
            IsRepair = true,
            Priority = ranks ? f.Priority : 0,
            Turn = -1,
        }).ToList();
        List<Duty> duties = [.. modes];
        foreach (var task in station.Maintenance)
        {
            var renewed = modes.Where((_, i) => task.Renews.Contains(station.Failures[i].Name)).ToList();
            var duty = new Duty(machine, Activities + duties.Count, task.Every, task.Duration, task.Cooling, Draws.Key(key, task.Name))
            {
                IsRepair = false,
                Priority = ranks ? task.Priority : 0,
                Skips = task.IfBusy == IfBusy.Skip,
                CalendarSlot = task.Clock == PmClock.Calendar ? machineCount + calendar.Count : -1,

                // Renewing an exponential life changes nothing, but for putting its stream out of step with other policies'.
                Restarts = [.. renewed.Where(mode => !mode.Interval.IsMemoryless)],
            };
            duties.Add(duty);
            tasks.Add((duty, task));
            if (task.Clock == PmClock.Calendar)
            {
                calendar.Add(duty);
            }
            else if (task.Clock == PmClock.Age)
            {
                renewed.ForEach(mode => mode.Restarts = [.. mode.Restarts, duty]);
            }
        }

        machine.Duties = [.. duties];
        return machine;
    }
}
