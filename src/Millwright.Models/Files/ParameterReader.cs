using Millwright.Yaml;

namespace Millwright.Models;

/// <summary>Works out a model's parameters, which may refer to each other in any order, into the reader's own.</summary>
internal sealed class ParameterReader(YamlReader reader, IReadOnlyList<YamlNode> written, IReadOnlyDictionary<string, double> settings)
{
    // Each link of a chain is a recursive call, and a file must not overflow the stack.
    private const int LongestChain = 200;

    private readonly Dictionary<string, YamlNode> _nodes = written.ToDictionary(node => node.Key);
    private readonly HashSet<string> _done = [];
    private readonly List<string> _chain = [];

    public void Read()
    {
        foreach (var node in written)
        {
            reader.Parameters[node.Key] = double.NaN;
        }

        foreach (var node in written)
        {
            if (!Arithmetic.IsName(node.Key))
            {
                var remedy = "Start it with a letter, and use only letters, digits, _ and -. Write numbers as 1234.5, with no comma.";
                reader.Error(ModelCodes.WrongParameter, node, $"\"{node.Key}\" cannot be a parameter's name.", remedy);
            }

            Resolve(node);
        }
    }

    private void Resolve(YamlNode node)
    {
        if (_done.Contains(node.Key))
        {
            return;
        }

        var first = _chain.IndexOf(node.Key);
        if (first >= 0 || _chain.Count > LongestChain)
        {
            var message = first >= 0
                ? $"The parameters form a loop: {string.Join(" → ", _chain.Skip(first))} → {node.Key}."
                : $"\"{_chain[0]}\" rests on a chain of more than {LongestChain} other parameters.";
            reader.Error(ModelCodes.WrongParameter, node, message, "Give one of them a number.");
            return;
        }

        _chain.Add(node.Key);
        if (settings.TryGetValue(node.Key, out var setting))
        {
            reader.Parameters[node.Key] = setting;
        }
        else
        {
            // A dry run finds the parameters that this one needs, in just the way that the real one will.
            Arithmetic.Evaluate((node as YamlScalar)?.Text ?? "", name =>
            {
                if (!_nodes.TryGetValue(name, out var needed))
                {
                    return null;
                }

                Resolve(needed);
                return double.NaN;
            });
            reader.Parameters[node.Key] = reader.Number(node) ?? double.NaN;
        }

        _chain.RemoveAt(_chain.Count - 1);
        _done.Add(node.Key);
    }
}
