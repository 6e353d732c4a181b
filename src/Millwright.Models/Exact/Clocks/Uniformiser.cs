using Millwright.Core;

namespace Millwright.Models;

/// <summary>Follows subchains through the hours of a law, sharing the law's weights between them, within a limit on work.</summary>
internal sealed class Uniformiser
{
    private const double Tolerance = 1e-12;
    private const int FewestTicks = 64;
    private const int MostTicks = 1 << 21;
    // In multiplications, for one model.
    private const double MostWork = 2e10;

    // What one tick's weights cost, in multiplications.
    private const int WeightWork = 200;

    // When the weights run out, so many times as many are made.
    private const int WeightGrowth = 8;

    // An error this small is negligible even beside a sum of 0.
    private const double NearUnderflow = 1e-250;

    private readonly Dictionary<(Law, double), TickCounts> _weights = [];
    private double _work;

    /// <summary>Null where the work would pass the limit, or the law cannot be integrated.</summary>
    public ClockSpan? Follow(Subchain chain, Law law)
    {
        var fastest = chain.Leaving.Max();
        if (fastest == 0)
        {
            return new ClockSpan([1], [law.Mean]);
        }

        // Any rate above the fastest will do, and a round one is shared by more chains.
        var rate = Math.ScaleB(1, Math.ILogB(fastest) + 1);
        var tickWork = 4.0 * (chain.Rates.Entries + (3 * chain.States.Count));
        var squaringWork = SquaringLadder.Work(chain.States.Count, law);
        var affordable = Math.Min(MostWork - _work, squaringWork) / (tickWork + WeightWork);
        var mostTicks = (int)Math.Clamp(affordable, 4 * FewestTicks, MostTicks);
        if (Sum(chain, law, rate, mostTicks, tickWork) is { } span)
        {
            return _work < MostWork ? span : null;
        }

        _work += squaringWork;
        return _work < MostWork ? new SquaringLadder(chain, rate).Follow(law) : null;
    }

    private ClockSpan? Sum(Subchain chain, Law law, double rate, int mostTicks, double tickWork)
    {
        var size = chain.States.Count;
        var span = new ClockSpan(new double[size], new double[size]);
        var (now, next) = (new double[size], new double[size]);
        now[0] = 1;
        var counts = _weights.GetValueOrDefault((law, rate));
        for (var k = 0; k < mostTicks; k++)
        {
            if (counts is null || k == counts.Chance.Length)
            {
                counts = TickCounts.Of(law, rate, Math.Max(FewestTicks, WeightGrowth * k));
                if (counts is null)
                {
                    return null;
                }

                _weights[(law, rate)] = counts;
            }

            _work += tickWork;
            Vectors.AddScaled(span.AtEnd, counts.Chance[k], now);
            Vectors.AddScaled(span.Hours, counts.Hours[k], now);
            var moving = chain.Tick(now, next, rate);
            (now, next) = (next, now);

            // Only what is still moving can make later ticks differ from this one.
            var (more, later) = (counts.ChanceOfMore[k], counts.LaterHours[k]);
            if (IsNegligible(moving * more, span.AtEnd, more, now) && IsNegligible(moving * later, span.Hours, later, now))
            {
                Vectors.AddScaled(span.AtEnd, more, now);
                Vectors.AddScaled(span.Hours, later, now);
                return span;
            }
        }

        return null;
    }

    private static bool IsNegligible(double error, double[] sums, double tail, double[] now)
    {
        for (var state = sums.Length - 1; state >= 0; state--)
        {
            if (error > (Tolerance * (sums[state] + (tail * now[state]))) + NearUnderflow)
            {
                return false;
            }
        }

        return true;
    }
}
