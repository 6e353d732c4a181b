using Millwright.Yaml;
using static System.FormattableString;

namespace Millwright.Models;

/// <summary>A small model's states and the ways between them, for drawing. The first state is the start.</summary>
public sealed record StateDiagram(IReadOnlyList<DiagramState> States, IReadOnlyList<DiagramArrow> Arrows)
{
    /// <summary>
    /// The model's diagram; null where it has more than <paramref name="maxStates"/> states, or is wrong. A plant that the exact
    /// method cannot take, or can only in more states, is drawn by those of its exponential twin (see <see cref="RateChain.Of"/>).
    /// </summary>
    public static StateDiagram? Of(Model model, int maxStates = 12)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (!ModelValidator.Passes(model) || GraphOf(model, maxStates) is not { } graph)
        {
            return null;
        }

        var arrows =
            from state in Enumerable.Range(0, graph.States.Count)
            let arcs = graph.ArcsOf(state).ToArray()
            from arc in arcs
            group Label(model, graph, arc, arcs) by (From: state, arc.To) into labels
            select new DiagramArrow(labels.Key.From, labels.Key.To, string.Join(", ", labels.Distinct()));
        var states = graph.Names().Zip(graph.States, (name, state) => new DiagramState(name, state.Status));
        return new StateDiagram([.. states], [.. arrows]);
    }

    /// <summary>The diagram as a Mermaid flowchart: up states are round, and stopped ones square.</summary>
    public string ToMermaid()
    {
        static string Escaped(char c) => c is '"' or '#' or '<' or '>' or '&' or '`' or '%' or < ' ' ? Invariant($"#{(int)c};") : $"{c}";
        static string Quoted(string text) => $"\"{string.Concat(text.Select(Escaped))}\"";
        static string Shape(DiagramState state) => state.Status == StateStatus.Up ? $"([{Quoted(state.Name)}])" : $"[{Quoted(state.Name)}]";

        IEnumerable<string> lines =
        [
            .. States.Select((state, i) => Invariant($"s{i}{Shape(state)}:::{YamlReader.Word(state.Status)}")),
            .. Arrows.Select(arrow => Invariant($"s{arrow.From} -->|{Quoted(arrow.Label)}| s{arrow.To}")),
            "classDef up fill:#e3f1e3,color:#000",
            "classDef down fill:#fdf0d5,color:#000",
            "classDef failed fill:#f9dcdc,color:#000",
        ];
        return "flowchart LR\n" + string.Concat(lines.Select(line => $"    {line}\n"));
    }

    private static StateGraph? GraphOf(Model model, int maxStates)
    {
        var own = ExactSolver.GraphOf(model, maxStates, out _);
        return own is null && model is Plant plant ? PlantGraph.Of(RateChain.Twin(plant), maxStates, out _) : own;
    }

    private static string Label(Model model, StateGraph graph, Arc arc, Arc[] siblings)
    {
        var share = arc.Weight / siblings.Where(other => other.Cause == Cause.Finishes).Sum(other => other.Weight);
        return arc.Cause switch
        {
            Cause.Rate => Invariant($"{arc.Weight:G4}/h"),
            Cause.Fails => $"{graph.Activities[arc.Activity]} fails",
            Cause.FallsDue => $"{graph.Activities[arc.Activity]} due",
            Cause.Cools => "cooled",
            Cause.StockRunsOut => "stock runs out",
            _ when model is StateTable && share < 1 => Invariant($"{graph.Activities[arc.Activity]} done ({share:G3})"),
            _ => $"{graph.Activities[arc.Activity]} done",
        };
    }
}

/// <summary>A state of a diagram.</summary>
public sealed record DiagramState(string Name, StateStatus Status);

/// <summary>An arrow between two states, by their positions.</summary>
public sealed record DiagramArrow(int From, int To, string Label);
