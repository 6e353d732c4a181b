using System.Collections;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Names each event by its asset, start and words: by nothing that changes when a log is renamed or re-sorted.</summary>
internal static class EventIds
{
    // The prefix keeps Excel from reading an id as a number, a date or a cell.
    private const string Prefix = "ev-";
    private const string Digits = "0123456789abcdefghjkmnpqrstvwxyz";
    private const int Length = 12, BitsInDigit = 5;

    public static string[] Of(IReadOnlyList<LogEntry> entries, TextTable texts)
    {
        var assets = new Dictionary<string, long>();
        var textHashes = texts.Distinct.Select(Hash).ToArray();
        var hashes = new ulong[entries.Count];
        for (var row = 0; row < hashes.Length; row++)
        {
            var entry = entries[row];
            if (!assets.TryGetValue(entry.Asset, out var asset))
            {
                assets[entry.Asset] = asset = Hash(Words.Key(entry.Asset));
            }

            // To the minute, for an export may drop the seconds.
            ReadOnlySpan<long> parts = [asset, entry.Start.Ticks / TimeSpan.TicksPerMinute, textHashes[texts.OfRow[row]]];
            hashes[row] = XxHash3.HashToUInt64(MemoryMarshal.AsBytes(parts)) >> (64 - (Length * BitsInDigit));
        }

        var ids = Array.ConvertAll(hashes, Spell);
        foreach (var twins in Twins(hashes))
        {
            var ordered = twins
                .OrderBy(row => entries[row].JobNumber, StringComparer.Ordinal)
                .ThenBy(row => entries[row].Start)
                .ThenBy(row => entries[row].End)
                .ThenBy(row => entries[row].Label, StringComparer.Ordinal)
                .ThenBy(row => entries[row].KindLabel, StringComparer.Ordinal)
                .ThenBy(row => entries[row].Cost);
            foreach (var (before, row) in ordered.Index().Skip(1))
            {
                ids[row] += $"-{before + 1}";
            }
        }

        return ids;
    }

    private static IEnumerable<IEnumerable<int>> Twins(ulong[] hashes)
    {
        // A table of bits fits the processor's cache where a set of all the hashes would not; it leaves a few suspects.
        var places = (int)Math.Min((hashes.Length * 32L) + 1, int.MaxValue);
        var (seen, seenAgain) = (new BitArray(places), new BitArray(places));
        foreach (var hash in hashes)
        {
            var place = (int)(hash % (ulong)places);
            (seen[place] ? seenAgain : seen)[place] = true;
        }

        return Enumerable.Range(0, hashes.Length)
            .Where(row => seenAgain[(int)(hashes[row] % (ulong)places)])
            .GroupBy(row => hashes[row])
            .Where(twins => twins.Count() > 1);
    }

    private static long Hash(string text) => (long)XxHash3.HashToUInt64(MemoryMarshal.AsBytes(text.AsSpan()));

    private static string Spell(ulong hash) => string.Create(Prefix.Length + Length, hash, static (id, bits) =>
    {
        Prefix.CopyTo(id);
        for (var at = Prefix.Length; at < id.Length; at++, bits >>= BitsInDigit)
        {
            id[at] = Digits[(int)(bits % (1 << BitsInDigit))];
        }
    });
}
