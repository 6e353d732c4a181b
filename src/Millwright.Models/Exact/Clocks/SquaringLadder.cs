using Millwright.Core;

namespace Millwright.Models;

/// <summary>
/// For a small, stiff subchain, on which uniformisation would need millions of ticks: its transition matrix over 1, 2, 4, 8...
/// ticks, each the square of the last, so that any time is a short product. A last column holds what has left the chain.
/// </summary>
internal sealed class SquaringLadder
{
    // 2^900 ticks is near the most that a double holds.
    private const int MostRungs = 900;

    // Two rungs are alike if they differ by no more than rounding, or only in chances near underflow.
    private const double RelativeRounding = 1e-13;
    private const double NearUnderflow = 1e-280;

    // The chance of more than 170 ticks in one tick's time underflows. Twenty terms past the farthest state give it all its digits.
    private const int FarthestState = 150;
    private const int ExtraTerms = 20;

    private readonly Subchain _chain;
    private readonly double _rate;
    private readonly int _size;

    /// <summary>By rung, then by starting state: where the chain is at the rung's end, and the hours spent in each state.</summary>
    private readonly List<ClockSpan[]> _rungs = [];

    public SquaringLadder(Subchain chain, double rate)
    {
        _chain = chain;
        _rate = rate;
        _size = chain.States.Count;
        _rungs.Add([.. Enumerable.Range(0, _size).Select(state => Conserve(WithinOneTick(state, 1), state))]);
        do
        {
            var last = _rungs[^1];
            _rungs.Add([.. last.Select((row, state) => Conserve(Then(row, last), state))]);
        }
        while (_rungs.Count < MostRungs && !HasSettled());
    }

    /// <summary>The hours of the top rung, after which nothing changes.</summary>
    private double SettledHours => Math.ScaleB(1 / _rate, _rungs.Count - 1);

    /// <summary>About how many multiplications it takes.</summary>
    public static double Work(double size, Law law) => law is FixedLaw ? 30 * Math.Pow(size + 4, 3) : 800 * Math.Pow(size + 10, 3);

    public ClockSpan? Follow(Law law)
    {
        // A ring of many states oscillates, and needs narrower panels.
        if (LawQuadrature.Of(law, _rate, SettledHours, _ => Math.Min(0.7, 6.0 / _size)) is not { } nodes)
        {
            return null;
        }

        var total = new ClockSpan(new double[_size], new double[_size]);
        foreach (var (hours, weight) in nodes)
        {
            var span = After(hours);
            Vectors.AddScaled(total.AtEnd, weight, span.AtEnd);
            Vectors.AddScaled(total.Hours, weight, span.Hours);
        }

        return total;
    }

    private ClockSpan After(double hours)
    {
        if (hours >= SettledHours)
        {
            var settled = _rungs[^1][0] with { Hours = [.. _rungs[^1][0].Hours] };
            Vectors.AddScaled(settled.Hours, hours - SettledHours, settled.AtEnd);
            return settled;
        }

        var ticks = Math.Floor(hours * _rate);
        var span = WithinOneTick(0, (hours * _rate) - ticks);
        for (var rung = 0; ticks > 0; rung++, ticks = Math.Floor(ticks / 2))
        {
            span = ticks % 2 == 1 ? Then(span, _rungs[rung]) : span;
        }

        return span;
    }

    /// <summary>Plain uniformisation over at most one tick's time, long enough for the farthest state.</summary>
    private ClockSpan WithinOneTick(int start, double ticks)
    {
        var chances = new double[Math.Min(_size, FarthestState) + ExtraTerms];
        chances[0] = Math.Exp(-ticks);
        for (var k = 1; k < chances.Length; k++)
        {
            chances[k] = chances[k - 1] * ticks / k;
        }

        var span = new ClockSpan(new double[_size + 1], new double[_size]);
        var (now, next) = (new double[_size], new double[_size]);
        now[start] = 1;
        for (var k = 0; k < chances.Length; k++)
        {
            Vectors.AddScaled(span.AtEnd.AsSpan(0, _size), chances[k], now);
            Vectors.AddScaled(span.Hours, Vectors.Sum(chances.AsSpan(k + 1)) / _rate, now);
            _chain.Tick(now, next, _rate);
            (now, next) = (next, now);
        }

        span.AtEnd[_size] = Vectors.Dot(span.Hours, [.. _chain.Lost]);
        return span;
    }

    private ClockSpan Then(ClockSpan first, ClockSpan[] rung)
    {
        var both = new ClockSpan(new double[_size + 1], [.. first.Hours]);
        both.AtEnd[_size] = first.AtEnd[_size];
        for (var state = 0; state < _size; state++)
        {
            if (first.AtEnd[state] > Subchain.NegligibleChance)
            {
                Vectors.AddScaled(both.AtEnd, first.AtEnd[state], rung[state].AtEnd);
                Vectors.AddScaled(both.Hours, first.AtEnd[state], rung[state].Hours);
            }
        }

        return both;
    }

    /// <summary>Makes a row sum to 1 again. Otherwise each squaring would double its rounding error, and swamp the slow rates.</summary>
    private static ClockSpan Conserve(ClockSpan row, int state)
    {
        if (row.AtEnd[state] > 0.5)
        {
            row.AtEnd[state] = 0;
            row.AtEnd[state] = 1 - Vectors.Sum(row.AtEnd);
        }
        else
        {
            Vectors.Scale(row.AtEnd, 1 / Vectors.Sum(row.AtEnd));
        }

        return row;
    }

    private static bool AreAlike(double[] row, double[] other) =>
        row.Zip(other).All(pair => Math.Abs(pair.First - pair.Second) <= (RelativeRounding * pair.First) + NearUnderflow);

    private bool HasSettled() => _rungs[^1].Zip(_rungs[^2]).All(rows => AreAlike(rows.First.AtEnd, rows.Second.AtEnd));
}
