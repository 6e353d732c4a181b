using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Gives every spelling of an asset one number and, once the used rows are known, one name.</summary>
internal sealed partial class AssetSpellings
{
    private readonly Dictionary<string, int> _byKey = [];
    private readonly Dictionary<int, string> _declared = [];
    private readonly LogSettings _settings;
    private int _count;

    public AssetSpellings(Job[] jobs, LogSettings settings)
    {
        _settings = settings;
        foreach (var (shown, others) in settings.Aliases)
        {
            var asset = NumberOf(shown);
            _declared[asset] = shown;
            others.ToList().ForEach(other => _byKey[AssetName.Key(other)] = asset);
        }

        JoinNumbered(jobs);
        var bySpelling = new Dictionary<string, int>();
        foreach (ref var job in jobs.AsSpan())
        {
            if (job.Entry is { } entry)
            {
                ref var asset = ref CollectionsMarshal.GetValueRefOrAddDefault(bySpelling, entry.Asset, out var isKnown);
                job.Asset = asset = isKnown ? asset : NumberOf(entry.Asset);
            }
        }

        var written = bySpelling.Keys.Select(AssetName.Key).ToHashSet();
        Unknown = [.. settings.Aliases.Where(alias => !alias.Value.Append(alias.Key).Any(name => written.Contains(AssetName.Key(name))))
            .Select(alias => alias.Key)];
    }

    /// <summary>The names that may be one machine's, once <see cref="Unify"/> has run.</summary>
    public List<LikelyAlias> Aliases { get; } = [];

    /// <summary>The names under <c>assets</c> that no row has in any spelling.</summary>
    private List<string> Unknown { get; }

    public int NumberOf(string name)
    {
        ref var asset = ref CollectionsMarshal.GetValueRefOrAddDefault(_byKey, AssetName.Key(name), out var isKnown);
        return asset = isKnown ? asset : _count++;
    }

    /// <summary>Renames each job to its asset's declared name or else its commonest spelling, and says what looks amiss.</summary>
    [MethodImpl(EveryRow.Loop)]
    public List<Diagnostic> Unify(Job[] jobs)
    {
        var counts = new Dictionary<string, (int Asset, int Used)>();
        foreach (ref var job in jobs.AsSpan())
        {
            if (job.Entry is { } entry)
            {
                ref var count = ref CollectionsMarshal.GetValueRefOrAddDefault(counts, entry.Asset, out _);
                count = (job.Asset, count.Used + (job.Fate is null ? 1 : 0));
            }
        }

        var names = new string[_count];
        var used = new Dictionary<string, int>();
        foreach (var spellings in counts.GroupBy(count => count.Value.Asset))
        {
            var commonest = spellings.GroupBy(count => Spelling.Tidy(count.Key), count => count.Value.Used)
                .MaxBy(spelling => spelling.Sum());
            names[spellings.Key] = _declared.GetValueOrDefault(spellings.Key) ?? commonest?.Key ?? "";
            used[names[spellings.Key]] = spellings.Sum(count => count.Value.Used);
        }

        var notes = new List<Diagnostic>();
        foreach (ref var job in jobs.AsSpan())
        {
            if (job.Entry is { } entry && entry.Asset != names[job.Asset])
            {
                job.Entry = entry with { Asset = names[job.Asset] };
            }

            if (job is { Fate: null, Entry.Asset: LogEntry.NoAsset })
            {
                notes.Add(new Diagnostic(
                    Codes.NoAsset, Severity.Warning, "the row names no asset.",
                        $"It was kept under \"{LogEntry.NoAsset}\". Give the machine's name.",
                    job.Log.Table.PlaceOf(job.Row, job.Log.Plan.Asset.FirstOrDefault(-1))));
            }
        }

        notes.AddRange(Unknown.Select(name => new Diagnostic(
            Codes.UnknownAsset, Severity.Warning, $"no row names \"{name}\", or any of the spellings listed for it under assets.",
                "Check them against millwright check.")));
        Aliases.AddRange(LikelyAliases.Among([.. used.Where(asset => asset.Value > 0)], _settings));
        return [.. notes, .. Aliases.Select(alias => alias.Note())];
    }

    /// <summary>"Hot press (20004502)" and "Hot press" are one machine, if no other number stands with that name.</summary>
    private void JoinNumbered(Job[] jobs)
    {
        var bracketed = new HashSet<string>();
        foreach (ref var job in jobs.AsSpan())
        {
            if (job.Entry?.Asset is [.., ')' or ']'] name)
            {
                bracketed.Add(name);
            }
        }

        var numbered = bracketed.Select(name => NameAndNumber().Match(name)).Where(match => match.Success);
        foreach (var alike in numbered.GroupBy(match => AssetName.Key(match.Groups[1].Value), match => match.Value))
        {
            if (alike.DistinctBy(AssetName.Key).ToList() is [var only] && !_byKey.ContainsKey(alike.Key))
            {
                _byKey[alike.Key] = NumberOf(only);
            }
        }
    }

    /// <summary>The 2 of "Press (2)" is a part of the name, but a number of four digits or more is a system's.</summary>
    [GeneratedRegex(@"^(.+?)\s*[(\[][^()\[\]]*[0-9]{4}[^()\[\]]*[)\]]$")]
    private static partial Regex NameAndNumber();
}
