using Millwright.Analysis;
using Millwright.Reports;

namespace Millwright.Pipeline;

/// <summary>The part of a patch that a row speaks of: how to find it, or an empty one, and how to put it back.</summary>
internal sealed record PatchPart<T>(
    LeverScope Scope,
    Func<PlantPatch, LeverTarget, T> Get,
    Func<PlantPatch, LeverTarget, T, PlantPatch> Set)
    where T : class
{
    /// <summary>Beyond any plant's count or priority, so that a slip of the keyboard is refused.</summary>
    private const int LargestWhole = 10_000;

    /// <summary>A lever on this part. <paramref name="read"/> gives null for a wrong entry.</summary>
    public PolicyLever Lever(string name, string unit, string takes, Func<T, SavedCell, T?> read, Func<T, LeverEntry> show) => new(
        name,
        unit,
        Scope,
        takes,
        (patch, target, cell) => read(Get(patch, target), cell) is { } changed ? Set(patch, target, changed) : null,
        (patch, target) => show(Get(patch, target)));

    public PolicyLever Number(
        string name, string unit, string takes, Func<double, bool> isAllowed, Func<T, double?> get, Func<T, double, T> set)
    {
        T? Read(T part, SavedCell cell)
        {
            var entered = unit == "hours" ? cell.Hours : cell.Figure;
            return entered is { } number && isAllowed(number) ? set(part, number) : null;
        }

        return Lever(name, unit, takes, Read, part => get(part));
    }

    /// <summary>A whole number from 1.</summary>
    public PolicyLever Count(string name, string meaning, Func<T, int?> get, Func<T, int, T> set) =>
        Whole(name, $"a whole number from 1: {meaning}", least: 1, get, set) with { Choices = ["1", "2", "3", "4"] };

    public PolicyLever Priority(string name, Func<T, int?> get, Func<T, int, T> set) =>
        Whole(name, "a whole number: the higher goes first, where the queue rule is priority or preemptive", -LargestWhole, get, set);

    public PolicyLever Choice<TChoice>(string name, string meaning, Func<T, TChoice?> get, Func<T, TChoice, T> set)
        where TChoice : struct, Enum
    {
        static string Word(TChoice choice) => choice.ToString().ToLowerInvariant();
        var choices = Enum.GetValues<TChoice>().ToDictionary(Word);
        var lever = Lever(
            name,
            "",
            meaning,
            (part, cell) => choices.TryGetValue(cell.Key, out var choice) ? set(part, choice) : null,
            part => get(part) is { } choice ? Word(choice) : null);
        return lever with { Choices = [.. choices.Keys] };
    }

    private PolicyLever Whole(string name, string takes, int least, Func<T, int?> get, Func<T, int, T> set) => Number(
        name,
        "",
        takes,
        number => number >= least && number <= LargestWhole && double.IsInteger(number),
        part => get(part),
        (part, number) => set(part, (int)number));
}
