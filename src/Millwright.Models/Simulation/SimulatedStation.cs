using System.Runtime.CompilerServices;

namespace Millwright.Models;

/// <summary>The machines of one simulated station: which run, which stand by, and what is left of its buffer.</summary>
internal sealed class SimulatedStation(Station station)
{
    private readonly int _count = station.Count;
    private readonly int _need = station.Need;
    private readonly int _mostRunning = station.Standby == Standby.Cold ? station.Need : station.Count;
    private readonly double _share = station.Share ?? 1.0 / station.Need;
    private readonly double _bufferHours = station.BufferHours;

    /// <summary>The one that has stood longest is first.</summary>
    private readonly List<SimulatedMachine> _spares = new(station.Standby == Standby.Cold ? station.Count : 0);
    private int _running;

    public SimulatedMachine[] Machines { get; set; } = [];

    public int FailedMachines { get; set; }

    public double StockHours { get; set; }

    /// <summary>Whether it is on the list of stations that may hold the plant back.</summary>
    public bool IsListed { get; set; }

    public bool IsShort => _running < _need;

    /// <summary>The share of full output that it allows, which may be above 1.</summary>
    public double Output => _running * _share;

    public void Renew()
    {
        _spares.Clear();
        (_running, FailedMachines, StockHours) = (0, 0, _bufferHours);
        foreach (var machine in Machines)
        {
            machine.Renew();
            Return(machine);
        }
    }

    public void Refill() => StockHours = _bufferHours;

    /// <summary>Stops a working machine; a spare takes over.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Withdraw(SimulatedMachine machine)
    {
        if (!machine.Runs)
        {
            _spares.Remove(machine);
            return;
        }

        machine.Stand();
        if (_mostRunning < _count && _spares.Count > 0)
        {
            _spares[0].Run();
            _spares.RemoveAt(0);
        }
        else
        {
            _running--;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Return(SimulatedMachine machine)
    {
        if (_running < _mostRunning)
        {
            _running++;
            machine.Run();
        }
        else
        {
            _spares.Add(machine);
        }
    }
}
