using Millwright.Core;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Millwright.Yaml;

/// <summary>Turns the parser's events into nodes, with aliases and merge keys resolved, within limits on depth and size.</summary>
internal sealed class YamlTree(IParser parser, string file)
{
    private const string MergeKey = "<<";

    // Far beyond any real file. They keep a wrong one from overflowing the stack, or from filling the memory through its aliases.
    private const int MaxDepth = 40;
    private const int MaxValues = 500_000;

    private readonly Dictionary<string, (YamlNode Node, int Values)> _anchors = [];
    private readonly List<Diagnostic> _errors = [];
    private int _values;

    /// <summary>The line of the last value that was read.</summary>
    public int Line { get; private set; } = 1;

    private Place Here => new(file, Row: Line);

    public Outcome<YamlNode> Read()
    {
        parser.Consume<StreamStart>();
        YamlNode? root = null;
        while (_errors.Count == 0 && parser.TryConsume<DocumentStart>(out _))
        {
            if (Node("", null, 0) is not { } document)
            {
                break;
            }

            parser.Consume<DocumentEnd>();
            if (!document.IsEmpty && root is not null)
            {
                Fail(YamlCodes.Syntax, "A second document starts here.", "Keep one to a file: remove the --- above.", document.Place);
            }

            root = document.IsEmpty ? root : document;
        }

        return _errors.Count > 0 ? Outcome.Failure<YamlNode>(_errors) : Outcome.Success(root ?? new YamlScalar("") { Place = Here });
    }

    /// <summary>The next value; null where reading cannot go on.</summary>
    private YamlNode? Node(string key, Place? keyPlace, int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        Line = (int)start.Start.Line;
        var place = keyPlace ?? Here;
        var before = _values++;
        if (depth > MaxDepth || _values > MaxValues)
        {
            var excess = depth > MaxDepth ? "is nested more than 40 deep" : "holds more than 500,000 values, with its aliases written out";
            return Fail(YamlCodes.PastLimit, $"The file {excess}.", "Check that it is the file you meant.", Here);
        }

        var node = start switch
        {
            Scalar { Style: ScalarStyle.Plain, Value: "~" or "null" or "Null" or "NULL" } => new YamlScalar(""),
            Scalar scalar => new YamlScalar(scalar.Value.Trim()),
            AnchorAlias alias => Alias(alias.Value.Value),
            SequenceStart => List(key, depth),
            _ => Map(depth),
        };
        if (node is not null && start is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            _anchors[anchored.Anchor.Value] = (node, _values - before);
        }

        return node is null ? null : node with { Key = key, Place = place };
    }

    private YamlNode? Alias(string name)
    {
        if (!_anchors.TryGetValue(name, out var anchor))
        {
            return Fail(YamlCodes.Syntax, $"*{name} refers to no &{name} above it.", "Put quotes round text that starts with *.", Here);
        }

        _values += anchor.Values;
        return anchor.Node;
    }

    private YamlList? List(string key, int depth)
    {
        var items = new List<YamlNode>();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            if (Node(key, null, depth + 1) is not { } item)
            {
                return null;
            }

            items.Add(item);
        }

        return new YamlList(items);
    }

    private YamlNode? Map(int depth)
    {
        var entries = new OrderedDictionary<string, YamlNode>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var key = Node("", null, depth + 1);
            if (key is not YamlScalar name)
            {
                return key is null ? null : Fail(YamlCodes.Syntax, "A key must be plain text.", "Look for a doubled bracket.", key.Place);
            }

            if (Node(name.Text, name.Place, depth + 1) is not { } value)
            {
                return null;
            }

            if (!entries.TryAdd(name.Text, value))
            {
                var message = FormattableString.Invariant(
                    $"\"{name.Text}\" is given twice; the first is on line {entries[name.Text].Place.Row}.");
                Fail(YamlCodes.DuplicateKey, message, "Remove or rename one of them.", name.Place);
            }
        }

        ApplyMergeKey(entries);
        return new YamlMap([.. entries.Values]);
    }

    /// <summary>Replaces <c>&lt;&lt;</c> by the entries of the mappings under it. Keys that are written out win.</summary>
    private static void ApplyMergeKey(OrderedDictionary<string, YamlNode> entries)
    {
        if (!entries.TryGetValue(MergeKey, out var merged))
        {
            return;
        }

        var sources = merged is YamlList list ? list.Items : [merged];
        if (sources.All(source => source is YamlMap))
        {
            entries.Remove(MergeKey);
            foreach (var entry in sources.Cast<YamlMap>().SelectMany(map => map.Entries))
            {
                entries.TryAdd(entry.Key, entry);
            }
        }
    }

    private YamlNode? Fail(string code, string message, string remedy, Place place)
    {
        _errors.Add(new Diagnostic(code, Severity.Error, message, remedy, place));
        return null;
    }
}
