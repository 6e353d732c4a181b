using Millwright.Models;

namespace Millwright.Reports.Pdf;

/// <summary>
/// A diagram's states in layers, by their steps from the start, and ordered to lessen crossings. A link that skips a layer
/// gets a place of its own in that layer, so that it never runs through a state.
/// </summary>
internal sealed class StateLayers
{
    private const int Sweeps = 6;

    private readonly int _states;

    public StateLayers(StateDiagram diagram)
    {
        _states = diagram.States.Count;
        var pairs = diagram.Arrows.Where(arrow => arrow.From != arrow.To).Select(arrow => (arrow.From, arrow.To)).Distinct().ToList();
        var depths = Depths(_states, pairs);

        // Arrows that run both ways are one link.
        foreach (var (from, to) in pairs.Where(pair => pair.From < pair.To || !pairs.Contains((pair.To, pair.From))))
        {
            List<int> route = [from];
            var step = Math.Sign(depths[to] - depths[from]);
            for (var depth = depths[from] + step; depth != depths[to]; depth += step)
            {
                route.Add(depths.Count);
                depths.Add(depth);
            }

            Links.Add(([.. route, to], pairs.Contains((to, from))));
        }

        Layers = Enumerable.Range(0, depths.Count)
            .GroupBy(node => depths[node])
            .OrderBy(layer => layer.Key)
            .Select(layer => layer.ToList())
            .ToList();
        Neighbours = Links
            .SelectMany(link => link.Route.Zip(link.Route.Skip(1)))
            .SelectMany(step => new[] { step, (First: step.Second, Second: step.First) })
            .ToLookup(step => step.First, step => step.Second);
        Untangle();
    }

    /// <summary>Each layer's nodes: states by their positions, and after those the places that links pass through.</summary>
    public List<List<int>> Layers { get; }

    public List<(IReadOnlyList<int> Route, bool BothWays)> Links { get; } = [];

    /// <summary>The nodes that each node is linked to, either way.</summary>
    public ILookup<int, int> Neighbours { get; }

    public bool IsState(int node) => node < _states;

    /// <summary>Each state's steps from the start, by breadth-first search. A state that is not reached starts a new search.</summary>
    private static List<int> Depths(int states, List<(int From, int To)> pairs)
    {
        var depths = Enumerable.Repeat(-1, states).ToList();
        var queue = new Queue<int>();
        while (depths.IndexOf(-1) is >= 0 and var root)
        {
            depths[root] = 0;
            queue.Enqueue(root);
            while (queue.TryDequeue(out var state))
            {
                foreach (var (_, to) in pairs.Where(pair => pair.From == state && depths[pair.To] < 0))
                {
                    depths[to] = depths[state] + 1;
                    queue.Enqueue(to);
                }
            }
        }

        return depths;
    }

    /// <summary>The barycentre method: moves each node to the mean place of its neighbours, sweeping forth and back.</summary>
    private void Untangle()
    {
        for (var sweep = 0; sweep <= Sweeps; sweep++)
        {
            for (var i = 1; i < Layers.Count; i++)
            {
                var isForward = sweep % 2 == 0;
                var at = isForward ? i : Layers.Count - 1 - i;
                var layer = Layers[at];
                var guide = Layers[isForward ? at - 1 : at + 1];
                double Barycentre(int node) => Neighbours[node]
                    .Where(guide.Contains)
                    .Select(other => (guide.IndexOf(other) + 0.5) / guide.Count)
                    .DefaultIfEmpty((layer.IndexOf(node) + 0.5) / layer.Count)
                    .Average();
                Layers[at] = [.. layer.OrderBy(Barycentre)];
            }
        }
    }
}
