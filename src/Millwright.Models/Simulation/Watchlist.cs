using System.Runtime.CompilerServices;

namespace Millwright.Models;

/// <summary>The stations that may be holding a simulated plant back, so that an event need not look at all the others.</summary>
internal sealed class Watchlist(Bank[] all)
{
    /// <summary>So few stations are quicker to look at each time than to keep taking off the list and putting back.</summary>
    private const int AlwaysWatched = 3;

    private readonly Bank[] banks = new Bank[all.Length];
    private int count;

    public double Output { get; private set; }

    /// <summary>The hours until a buffer runs out; infinite where none is being drawn on.</summary>
    public double UntilOutOfStock { get; private set; }

    public void Renew()
    {
        count = 0;
        foreach (var bank in all)
        {
            bank.IsWatched = false;
            Add(bank);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Bank bank)
    {
        if (!bank.IsWatched)
        {
            bank.IsWatched = true;
            banks[count++] = bank;
        }
    }

    /// <summary>The plant's status after an event. It also refills the buffers of the stations that are back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StateStatus Review()
    {
        var (status, output, stock) = (StateStatus.Up, 1.0, double.PositiveInfinity);
        for (var i = count - 1; i >= 0; i--)
        {
            var bank = banks[i];
            if (!bank.IsShort)
            {
                bank.Refill();
                output = double.MinNative(output, bank.Output);
                if (count > AlwaysWatched && bank.Output >= 1)
                {
                    bank.IsWatched = false;
                    banks[i] = banks[--count];
                }
            }
            else if (bank.StockHours > 0)
            {
                stock = double.MinNative(stock, bank.StockHours);
            }
            else if (status != StateStatus.Failed)
            {
                status = bank.FailedMachines > 0 ? StateStatus.Failed : StateStatus.Down;
            }
        }

        (Output, UntilOutOfStock) = status == StateStatus.Up ? (output, stock) : (0, double.PositiveInfinity);
        return status;
    }

    /// <summary>Draws on the buffers of the stations that are short; one with no more than <paramref name="instant"/> left is empty.</summary>
    public void DrawStock(double hours, double instant)
    {
        UntilOutOfStock -= hours;
        foreach (var bank in banks.AsSpan(0, count))
        {
            if (bank.IsShort)
            {
                bank.StockHours = bank.StockHours - hours > instant ? bank.StockHours - hours : 0;
            }
        }
    }
}
