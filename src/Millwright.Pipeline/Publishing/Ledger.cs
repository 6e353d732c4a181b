using System.Text.Json;
using System.Text.Json.Serialization;

namespace Millwright.Pipeline.Publishing;

/// <summary>
/// The runs that a reports folder holds, one small file for each. An entry that cannot be read is as if it were not there.
/// </summary>
internal sealed partial class Ledger
{
    private readonly ReportsFolder _folder;
    private readonly List<PublishedRun> _runs;

    public Ledger(ReportsFolder folder)
    {
        _folder = folder;
        _runs = [.. Directory.GetFiles(folder.State, "*.json").Select(Read).OfType<PublishedRun>().OrderBy(run => run.Number)];
    }

    /// <summary>The oldest first.</summary>
    public IReadOnlyList<PublishedRun> Runs => _runs;

    public PublishedRun Add(string stamp, IReadOnlyDictionary<string, string> files, RunDigest digest)
    {
        var run = new PublishedRun(_runs.Count == 0 ? 1 : _runs[^1].Number + 1, stamp, files, digest);
        var draft = Path.Combine(_folder.Scratch, "entry");
        Disk.Write(draft, stream => JsonSerializer.Serialize(stream, run, Format.Default.PublishedRun));
        File.Move(draft, PathOf(run), overwrite: true);
        UnixFolders.Flush(_folder.State);
        _runs.Add(run);
        return run;
    }

    public void Remove(PublishedRun run)
    {
        File.Delete(PathOf(run));
        _runs.Remove(run);
    }

    private string PathOf(PublishedRun run) => Path.Combine(_folder.State, run.Stamp + ".json");

    private static PublishedRun? Read(string path)
    {
        try
        {
            var run = JsonSerializer.Deserialize(File.ReadAllBytes(path), Format.Default.PublishedRun);
            return run?.Stamp == Path.GetFileNameWithoutExtension(path) ? run : null;
        }
        catch (Exception error) when (error is JsonException || Disk.IsFault(error))
        {
            return null;
        }
    }

    [JsonSourceGenerationOptions(
        PropertyNamingPolicy = JsonKnownNamingPolicy.KebabCaseLower,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true)]
    [JsonSerializable(typeof(PublishedRun))]
    private sealed partial class Format : JsonSerializerContext;
}
