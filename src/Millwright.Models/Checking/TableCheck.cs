using System.Globalization;
using Millwright.Core;

namespace Millwright.Models;

/// <summary>The rules that a state table must keep.</summary>
internal static class TableCheck
{
    /// <summary>How far from 1 an activity's probabilities may sum; the engines scale them to 1.</summary>
    private const double Rounding = 1e-6;

    private const int MostStatesNamed = 8;

    public static void Run(StateTable table, ModelValidator check)
    {
        if (table.States.Count == 0)
        {
            check.Error(ModelCodes.NoModel, $"The table has no states.", "Add them; the first is the start.", "states");
            return;
        }

        check.Distinct(table.States.Select(s => s.Name), "states", "states");
        var states = table.States.DistinctBy(s => s.Name).ToDictionary(s => s.Name);
        foreach (var (name, law) in table.Activities)
        {
            check.Mean(law, "activities", name);
        }

        foreach (var (index, transition) in table.Transitions.Index())
        {
            Transition(transition, states, check, Position(index));
        }

        var endings = table.Transitions.Index().Where(t => t.Item.Rate is null).ToLookup(t => t.Item.From);
        var linked = !check.HasErrors;
        foreach (var state in table.States)
        {
            State(state, table, check);
            if (linked && state.Activity is not null && table.Activities.ContainsKey(state.Activity))
            {
                Endings(state, [.. endings[state.Name]], check);
            }
        }

        if (!check.HasErrors)
        {
            Traps(table, check);
            Unused(table, check);
        }
    }

    private static string Position(int index) => index.ToString(CultureInfo.InvariantCulture);

    private static void State(TableState state, StateTable table, ModelValidator check)
    {
        if (state.Activity is { } activity && !table.Activities.ContainsKey(activity))
        {
            var remedy = table.Activities.Count == 0
                ? "Give its law under \"activities\"."
                : NearestName.Suggest(activity, table.Activities.Keys);
            check.Error(ModelCodes.UnknownName, $"There is no activity \"{activity}\".", remedy, "states", state.Name, "activity");
        }

        if (state.Output is { } output and not (>= 0 and <= 1))
        {
            const string Remedy = "It must be from 0 to 1.";
            check.Error(ModelCodes.OutOfRange, $"\"{state.Name}\" has an output of {output}.", Remedy, "states", state.Name, "output");
        }
    }

    private static void Transition(Transition transition, Dictionary<string, TableState> states, ModelValidator check, string position)
    {
        (string Key, string Name)[] ends = [("from", transition.From), ("to", transition.To)];
        foreach (var (key, name) in ends.Where(end => !states.ContainsKey(end.Name)))
        {
            check.Error(
                ModelCodes.UnknownName,
                $"There is no state \"{name}\".",
                NearestName.Suggest(name, states.Keys),
                ["transitions", position, key]);
        }

        void Refuse(string code, FormattableString fault, string remedy) => check.Error(
            code, $"The transition from \"{transition.From}\" to \"{transition.To}\" {fault}.", remedy, "transitions", position);

        if (transition is { Rate: not null, Probability: not null })
        {
            Refuse(
                ModelCodes.WrongTransition,
                $"has both a rate and a probability",
                "For an exponential branch, write their product as the rate.");
        }
        else if (transition.Rate is { } rate and not (>= 0 and < ModelValidator.MostMagnitude))
        {
            Refuse(ModelCodes.OutOfRange, $"has a rate of {rate}", "It must be finite, and 0 or more.");
        }
        else if (transition.Probability is { } probability and not (>= 0 and <= 1))
        {
            Refuse(ModelCodes.OutOfRange, $"has a probability of {probability}", "It must be from 0 to 1.");
        }
        else if (transition.Rate is null && states.GetValueOrDefault(transition.From) is { Activity: null })
        {
            Refuse(
                ModelCodes.WrongTransition,
                $"has no rate, and its state no activity that could end",
                "Give it a rate, or the state an activity.");
        }
    }

    private static void Endings(TableState state, List<(int Index, Transition Item)> endings, ModelValidator check)
    {
        var sum = endings.Sum(ending => ending.Item.Probability ?? 1);
        if (endings.Count == 0)
        {
            check.Error(
                ModelCodes.Trap,
                $"State \"{state.Name}\" is a trap: no transition says where \"{state.Activity}\" leads when it ends there.",
                $"Add {{from: {state.Name}, to: ...}}, with no rate.",
                ["states", state.Name]);
        }
        else if (Math.Abs(sum - 1) > Rounding)
        {
            check.Error(
                ModelCodes.WrongProbabilities,
                $"The probabilities with which \"{state.Activity}\" ends in state \"{state.Name}\" sum to {sum:G9}, not 1.",
                "Correct them; one that is left out counts as 1.",
                ["transitions", Position(endings[0].Index)]);
        }
    }

    /// <summary>The long run must not depend on luck, nor lie in one state, or in states that are never up.</summary>
    private static void Traps(StateTable table, ModelValidator check)
    {
        var links = Links(table, t => (t.Rate ?? t.Probability ?? 1) > 0);
        var closed = links.ClosedClassFrom(0);
        var reachesIt = links.Transposed().ReachedFrom(closed[0]).ToHashSet();
        var elsewhere = links.ReachedFrom(0).Where(state => !reachesIt.Contains(state)).ToList();
        var other = elsewhere.Count > 0 ? links.ClosedClassFrom(elsewhere[0]) : null;
        var trap = other is not null && other.Count < closed.Count ? other : closed;
        var isNeverUp = trap.TrueForAll(state => table.States[state].Status != StateStatus.Up);
        var isDeadEnd = !trap.Contains(0) && (trap.Count == 1 || isNeverUp);
        if (other is not null || isDeadEnd)
        {
            var names = trap.Order().Select(s => table.States[s].Name).ToList();
            var listed = string.Join("\", \"", names.Take(MostStatesNamed));
            var which = names.Count == 1 ? $"State \"{listed}\" is" : $"The states \"{listed}\" are";
            check.Error(
                ModelCodes.Trap,
                $"{which} a trap: once there, the model never leaves, so its long-run measures mean nothing.",
                "Add the transition that leads back, such as a repair or a replacement.",
                ["states", names[0]]);
        }
        else if (trap.Count == 1 && table.States.Count > 1 && !table.Transitions.Any(t => t.From == table.States[0].Name))
        {
            var start = table.States[0].Name;
            check.Error(ModelCodes.Trap, $"The start, \"{start}\", is a trap: no transition leaves it.", "Add one.", "states", start);
        }
    }

    private static void Unused(StateTable table, ModelValidator check)
    {
        var unreached = Enumerable.Range(0, table.States.Count).Except(Links(table, _ => true).ReachedFrom(0));
        foreach (var name in unreached.Select(s => table.States[s].Name))
        {
            check.Warn(ModelCodes.Unused, $"State \"{name}\" cannot be reached from the start.", "Link it, or remove it.", "states", name);
        }

        foreach (var name in table.Activities.Keys.Except(table.States.Select(s => s.Activity).OfType<string>()))
        {
            check.Warn(
                ModelCodes.Unused, $"No state has the activity \"{name}\".", "Name it in a state, or remove it.", "activities", name);
        }
    }

    private static SparseMatrix Links(StateTable table, Func<Transition, bool> counts)
    {
        var position = table.States.Index().ToDictionary(s => s.Item.Name, s => s.Index);
        var leaving = table.Transitions.Where(counts).ToLookup(t => t.From);
        var links = new SparseMatrix();
        foreach (var state in table.States)
        {
            foreach (var transition in leaving[state.Name])
            {
                links.Add(position[transition.To], 1);
            }

            links.EndRow();
        }

        return links;
    }
}
