using System.Runtime.CompilerServices;

namespace Millwright.Models;

/// <summary>The machines of one simulated station: which run, which stand by, and what is left of its buffer.</summary>
internal sealed class SimulatedStation(Station station)
{
    private readonly int count = station.Count;
    private readonly int need = station.Need;
    private readonly int mostRunning = station.Standby == Standby.Cold ? station.Need : station.Count;
    private readonly double share = station.Share ?? 1.0 / station.Need;
    private readonly double bufferHours = station.BufferHours;

    /// <summary>The one that has stood longest is first.</summary>
    private readonly List<SimulatedMachine> spares = new(station.Standby == Standby.Cold ? station.Count : 0);
    private int running;

    public SimulatedMachine[] Machines { get; set; } = [];

    public int FailedMachines { get; set; }

    public double StockHours { get; set; }

    /// <summary>Whether it is on the list of stations that may hold the plant back.</summary>
    public bool IsListed { get; set; }

    public bool IsShort => running < need;

    /// <summary>The share of full output that it allows, which may be above 1.</summary>
    public double Output => running * share;

    public void Renew()
    {
        spares.Clear();
        (running, FailedMachines, StockHours) = (0, 0, bufferHours);
        foreach (var machine in Machines)
        {
            machine.Renew();
            Return(machine);
        }
    }

    public void Refill() => StockHours = bufferHours;

    /// <summary>Stops a working machine; a spare takes over.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Withdraw(SimulatedMachine machine)
    {
        if (!machine.Runs)
        {
            spares.Remove(machine);
            return;
        }

        machine.Stand();
        if (mostRunning < count && spares.Count > 0)
        {
            spares[0].Run();
            spares.RemoveAt(0);
        }
        else
        {
            running--;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Return(SimulatedMachine machine)
    {
        if (running < mostRunning)
        {
            running++;
            machine.Run();
        }
        else
        {
            spares.Add(machine);
        }
    }
}
