using Millwright.Core;

namespace Millwright.Models;

/// <summary>Simulates a state table.</summary>
internal sealed class TableReplication : Replication
{
    private readonly State[] _states;
    private readonly RandomStream[] _activities;
    private State _current;
    private double _untilRate;
    private double _untilEnd;

    public TableReplication(StateTable table, ulong key)
        : base(table.Activities.Count)
    {
        var activityNumbers = table.ActivityNames().Index().ToDictionary(a => a.Item, a => a.Index);
        var numbers = table.States.Index().ToDictionary(s => s.Item.Name, s => s.Index);
        var leaving = table.Transitions.ToLookup(t => t.From);
        Branches Ways(TableState state, Func<Transition, double> weight) =>
            new([.. leaving[state.Name].Where(t => weight(t) > 0).Select(t => (numbers[t.To], weight(t)))]);

        var activitiesKey = RandomStream.Key(key, "activity");
        _activities = [.. table.Activities.Select(a => new RandomStream(a.Value, RandomStream.Key(activitiesKey, a.Key)))];
        _states =
        [
            .. table.States.Select(state => new State(
                state.Status,
                state.Output ?? (state.Status == StateStatus.Up ? 1 : 0),
                state.Activity is null ? -1 : activityNumbers[state.Activity],
                Ways(state, t => t.Rate ?? 0),
                Ways(state, t => t.Rate is null ? t.Probability ?? 1 : 0),
                new RandomStream(new ExponentialLaw(1), RandomStream.Key(RandomStream.Key(key, "state"), state.Name)))),
        ];
        _current = _states[0];
    }

    public override bool Advance(double hours, long eventLimit, bool untilFailure = false)
    {
        while (Events < eventLimit && !(untilFailure && HasFailed))
        {
            var ends = _untilEnd <= _untilRate;
            var step = ends ? _untilEnd : _untilRate;
            if (step > hours || double.IsInfinity(step))
            {
                Pass(double.IsFinite(hours) ? hours : 0);
                return true;
            }

            Pass(step);
            hours -= step;
            Events++;
            var branches = ends ? _current.Endings : _current.Rates;
            var next = _states[branches.Pick(_current.Random)];
            Totals.Visits += _current.Activity < 0 && next.Activity >= 0 ? 1 : 0;
            if (ends)
            {
                Totals.Jobs[_current.Activity]++;
            }

            MoveTo(next, newClock: ends || next.Activity != _current.Activity);
        }

        return false;
    }

    protected override void Renew()
    {
        Events++;
        MoveTo(_states[0], newClock: true);
    }

    private void MoveTo(State next, bool newClock)
    {
        _current = next;
        _untilRate = next.Rates.Total > 0 ? next.Random.Next() / next.Rates.Total : double.PositiveInfinity;
        if (next.Activity < 0)
        {
            _untilEnd = double.PositiveInfinity;
        }
        else if (newClock)
        {
            _untilEnd = _activities[next.Activity].Next();
        }

        Enter(next.Status, next.Activity < 0, next.Output);
    }

    private void Pass(double hours)
    {
        Count(hours);
        _untilRate -= hours;
        _untilEnd -= hours;
        if (_current.Activity >= 0)
        {
            Totals.BusyHours[_current.Activity] += hours;
        }
    }

    private sealed record State(StateStatus Status, double Output, int Activity, Branches Rates, Branches Endings, RandomStream Random);

    private sealed class Branches((int To, double Weight)[] ways)
    {
        public double Total { get; } = ways.Sum(way => way.Weight);

        public int Pick(RandomStream random)
        {
            var left = ways.Length > 1 ? random.Uniform() * Total : 0;
            var i = 0;
            while (i < ways.Length - 1 && (left -= ways[i].Weight) > 0)
            {
                i++;
            }

            return ways[i].To;
        }
    }
}
