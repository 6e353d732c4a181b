using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Finds the name, the type and the place of each asset, in the logs' own columns and in the registers beside them.</summary>
internal static class AssetDetails
{
    public static LogAccount AddTo(LogAccount account, Job[] jobs, IEnumerable<Table> others)
    {
        var titles = new Dictionary<string, string>();
        var assets = new HashSet<string>();
        foreach (ref var job in jobs.AsSpan())
        {
            if (job is not { Fate: null, Entry.Asset: not LogEntry.NoAsset and var asset })
            {
                continue;
            }

            assets.Add(asset);
            if (job.Log.Plan.Title is >= 0 and var column
                && !titles.ContainsKey(asset)
                && job.Log.Table[job.Row, column] is { IsBlank: false } title)
            {
                titles[asset] = Spelling.Tidy(title.ToString());
            }
        }

        // A summary lists the machines too, beside their commonest failure or the like.
        var registers = others.Where(table => !table.Headers.Exists(header => header.Has(Sense.Failure | Sense.Duration | Sense.Cause)))
            .Select(table => Register.Of(table, assets))
            .OfType<Register>()
            .ToList();
        Dictionary<string, string> Listed(Func<Register, string, string?> read) => assets
            .Select(asset => (Asset: asset, Value: registers.Select(register => read(register, asset)).OfType<string>().FirstOrDefault()))
            .Where(listed => listed.Value is not null)
            .ToDictionary(listed => listed.Asset, listed => listed.Value ?? "");
        foreach (var (asset, name) in Listed((register, asset) => Spelling.HasDigit(asset) ? register.NameOf(asset) : null))
        {
            titles.TryAdd(asset, name);
        }

        return account with
        {
            Titles = titles,
            Types = Listed((register, asset) => register.TypeOf(asset)),
            Places = Listed((register, asset) => register.PlaceOf(asset)),
        };
    }
}
