using System.Runtime.CompilerServices;

namespace Millwright.Models;

/// <summary>The stations that may be holding a simulated plant back, so that an event need not look at all the others.</summary>
internal sealed class Bottlenecks(SimulatedStation[] all)
{
    /// <summary>So few stations are quicker to look at each time than to keep taking off the list and putting back.</summary>
    private const int AlwaysListed = 3;

    private readonly SimulatedStation[] _stations = new SimulatedStation[all.Length];
    private int _count;

    public double Output { get; private set; }

    /// <summary>The hours until a buffer runs out; infinite where none is being drawn on.</summary>
    public double UntilOutOfStock { get; private set; }

    public void Renew()
    {
        _count = 0;
        foreach (var station in all)
        {
            station.IsListed = false;
            Add(station);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(SimulatedStation station)
    {
        if (!station.IsListed)
        {
            station.IsListed = true;
            _stations[_count++] = station;
        }
    }

    /// <summary>The plant's status after an event. It also refills the buffers of the stations that are back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StateStatus Review()
    {
        var status = StateStatus.Up;
        var output = 1.0;
        var stock = double.PositiveInfinity;
        for (var i = _count - 1; i >= 0; i--)
        {
            var station = _stations[i];
            if (!station.IsShort)
            {
                station.Refill();
                output = double.MinNative(output, station.Output);
                if (_count > AlwaysListed && station.Output >= 1)
                {
                    station.IsListed = false;
                    _stations[i] = _stations[--_count];
                }
            }
            else if (station.StockHours > 0)
            {
                stock = double.MinNative(stock, station.StockHours);
            }
            else if (status != StateStatus.Failed)
            {
                status = station.FailedMachines > 0 ? StateStatus.Failed : StateStatus.Down;
            }
        }

        (Output, UntilOutOfStock) = status == StateStatus.Up ? (output, stock) : (0, double.PositiveInfinity);
        return status;
    }

    /// <summary>
    /// Draws on the buffers of the stations that are short; one with no more than <paramref name="instant"/> left is empty.
    /// </summary>
    public void DrawStock(double hours, double instant)
    {
        UntilOutOfStock -= hours;
        foreach (var station in _stations.AsSpan(0, _count))
        {
            if (station.IsShort)
            {
                station.StockHours = station.StockHours - hours > instant ? station.StockHours - hours : 0;
            }
        }
    }
}
