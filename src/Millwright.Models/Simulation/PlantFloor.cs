namespace Millwright.Models;

/// <summary>Builds the simulated stations, machines and clocks of a plant, with the two event queues that they run on.</summary>
internal sealed class PlantFloor
{
    private readonly bool _usesPriorities;
    private readonly List<SimulatedMachine> _machines = [];
    private readonly List<SimulatedActivity> _calendar = [];
    private readonly List<(SimulatedActivity Activity, MaintenanceTask Task)> _tasks = [];
    private readonly int _machineCount;

    public PlantFloor(Plant plant, ulong key)
    {
        _usesPriorities = plant.Queue != QueueRule.Fifo;
        _machineCount = plant.Stations.Sum(s => s.Count);
        RunningHours = new EventQueue(_machineCount);
        var stations = new List<SimulatedStation>();
        foreach (var station in plant.Stations)
        {
            var simulated = new SimulatedStation(station);
            var stationKey = RandomStream.Key(key, station.Name);
            var machineKeys = Enumerable.Range(0, station.Count).Select(number => RandomStream.Key(stationKey, number));
            simulated.Machines = [.. machineKeys.Select(machineKey => Build(station, simulated, machineKey))];
            stations.Add(simulated);
            ActivityCount += station.Failures.Count + station.Maintenance.Count;
        }

        // Of tasks that fall due together the rarer goes first: a weekly one must not always crowd out a monthly one.
        var inTurn = _tasks.OrderByDescending(task => task.Activity.Priority).ThenByDescending(task => task.Task.Every.Mean);
        foreach (var (turn, task) in inTurn.Index())
        {
            task.Activity.Turn = turn;
        }

        (Stations, Machines, Calendar) = ([.. stations], [.. _machines], [.. _calendar]);
        ClockHours = new EventQueue(_machineCount + _calendar.Count);
    }

    public int ActivityCount { get; }

    public SimulatedStation[] Stations { get; }

    public SimulatedMachine[] Machines { get; }

    public SimulatedActivity[] Calendar { get; }

    /// <summary>A slot for each machine's next failure or task. Its clock stands while the plant is idle.</summary>
    public EventQueue RunningHours { get; }

    /// <summary>A slot for the end of each machine's job, and then one for each of <see cref="Calendar"/>.</summary>
    public EventQueue ClockHours { get; }

    private SimulatedMachine Build(Station station, SimulatedStation simulated, ulong key)
    {
        var machine = new SimulatedMachine(simulated, _machines.Count, RunningHours);
        _machines.Add(machine);
        var modes = new List<SimulatedActivity>();
        foreach (var mode in station.Failures)
        {
            var modeKey = RandomStream.Key(key, mode.Name);
            modes.Add(new SimulatedActivity(machine, ActivityCount + modes.Count, mode.Life, mode.Repair, cooling: null, modeKey)
            {
                IsRepair = true,
                Priority = _usesPriorities ? mode.Priority : 0,
                Turn = -1,
            });
        }

        List<SimulatedActivity> activities = [.. modes];
        foreach (var task in station.Maintenance)
        {
            var renewed = modes.Where((_, i) => task.Renews.Contains(station.Failures[i].Name)).ToList();
            var activity = new SimulatedActivity(
                machine, ActivityCount + activities.Count, task.Every, task.Duration, task.Cooling, RandomStream.Key(key, task.Name))
            {
                IsRepair = false,
                Priority = _usesPriorities ? task.Priority : 0,
                Skips = task.IfBusy == IfBusy.Skip,
                CalendarSlot = task.Clock == PmClock.Calendar ? _machineCount + _calendar.Count : -1,

                // Renewing an exponential life changes nothing, but for putting its stream out of step with other policies'.
                Restarts = [.. renewed.Where(mode => !mode.Interval.IsMemoryless)],
            };
            activities.Add(activity);
            _tasks.Add((activity, task));
            if (task.Clock == PmClock.Calendar)
            {
                _calendar.Add(activity);
            }
            else if (task.Clock == PmClock.Age)
            {
                renewed.ForEach(mode => mode.Restarts = [.. mode.Restarts, activity]);
            }
        }

        machine.Activities = [.. activities];
        return machine;
    }
}
