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
    private const int Length = 12;
    private const int BitsInDigit = 5;
    private const int UnusedBits = 64 - (Length * BitsInDigit);

    // With this many bits in the filter for each row, about one row in 32 is a false candidate for a duplicate.
    private const long FilterBitsPerRow = 32;

    public static string[] Of(IReadOnlyList<LogEntry> entries, DistinctTexts texts)
    {
        var assets = new Dictionary<string, long>();
        var textHashes = texts.Distinct.Select(Hash).ToArray();
        var hashes = new ulong[entries.Count];
        for (var row = 0; row < hashes.Length; row++)
        {
            var entry = entries[row];
            if (!assets.TryGetValue(entry.Asset, out var asset))
            {
                assets[entry.Asset] = asset = Hash(TextWords.Key(entry.Asset));
            }

            // To the minute, for an export may drop the seconds.
            ReadOnlySpan<long> parts = [asset, entry.Start.Ticks / TimeSpan.TicksPerMinute, textHashes[texts.OfRow[row]]];
            hashes[row] = XxHash3.HashToUInt64(MemoryMarshal.AsBytes(parts)) >> UnusedBits;
        }

        var ids = Array.ConvertAll(hashes, Encode);

        // Rows with one hash are numbered in an order that does not depend on their order in the log.
        foreach (var duplicates in Duplicates(hashes))
        {
            var ordered = duplicates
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

    private static IEnumerable<IEnumerable<int>> Duplicates(ulong[] hashes)
    {
        // A filter of bits fits the processor's cache, and a set of all hashes does not. Only the rows that share a bit are grouped.
        var places = (int)Math.Min((hashes.Length * FilterBitsPerRow) + 1, int.MaxValue);
        var seen = new BitArray(places);
        var seenAgain = new BitArray(places);
        foreach (var hash in hashes)
        {
            var place = (int)(hash % (ulong)places);
            seenAgain[place] = seen[place];
            seen[place] = true;
        }

        return Enumerable.Range(0, hashes.Length)
            .Where(row => seenAgain[(int)(hashes[row] % (ulong)places)])
            .GroupBy(row => hashes[row])
            .Where(duplicates => duplicates.Count() > 1);
    }

    private static long Hash(string text) => (long)XxHash3.HashToUInt64(MemoryMarshal.AsBytes(text.AsSpan()));

    private static string Encode(ulong hash) => string.Create(Prefix.Length + Length, hash, static (id, bits) =>
    {
        Prefix.CopyTo(id);
        for (var at = Prefix.Length; at < id.Length; at++, bits >>= BitsInDigit)
        {
            id[at] = Digits[(int)(bits % (1 << BitsInDigit))];
        }
    });
}
