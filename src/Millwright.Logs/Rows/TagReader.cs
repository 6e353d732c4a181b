using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Reads a row's tags. Rows that say the same share one list, so that a million rows cost no more than a few.</summary>
internal sealed class TagReader(Table table, TagColumn[] columns)
{
    private readonly Node _root = new([]);

    public IReadOnlyList<Tag> Read(int row)
    {
        var node = _root;
        foreach (var column in columns)
        {
            var cell = table[row, column.Index];
            var next = node.Next.GetAlternateLookup<ReadOnlySpan<char>>();
            if (!next.TryGetValue(cell.Text, out var child))
            {
                Tag[] tags = cell.IsBlank
                    ? node.Tags
                    : [.. node.Tags, new Tag(table.NameOf(column.Index), Spelling.Tidy(cell.ToString()), column.Role)];
                next[cell.Text] = child = new Node(tags);
            }

            node = child;
        }

        return node.Tags;
    }

    /// <summary>The tags of the columns so far, and what has followed them in the next column.</summary>
    private sealed class Node(Tag[] tags)
    {
        private Dictionary<string, Node>? _next;

        public Tag[] Tags => tags;

        public Dictionary<string, Node> Next => _next ??= [];
    }
}
