using System.Text;
using System.Text.Json;
using Millwright.Core;

namespace Millwright.Reports;

/// <summary>The shapes that results.json is made of. Whatever is unknown or not finite is null.</summary>
internal static class JsonWriting
{
    /// <summary>The writer holds everything in memory until it is flushed.</summary>
    private const int MostPendingBytes = 1 << 16;

    public static string Word<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    /// <summary>A user's text, in which half a surrogate pair, which JSON cannot hold, becomes U+FFFD.</summary>
    public static string WellFormed(string text) =>
        text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF') ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) : text;

    public static void Text(this Utf8JsonWriter json, string name, string? text) =>
        json.WriteString(name, text is null ? null : WellFormed(text));

    public static void Day(this Utf8JsonWriter json, string name, DateOnly day) => json.WriteString(name, day.ToString("yyyy-MM-dd"));

    public static void Number(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } known && double.IsFinite(known))
        {
            json.WriteNumber(name, known);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    public static void Interval(this Utf8JsonWriter json, string name, Estimate estimate)
    {
        json.WriteStartObject(name);
        json.Number("value", estimate.Value);
        json.Number("low", estimate.Low);
        json.Number("high", estimate.High);
        json.WriteEndObject();
    }

    public static void Measures(this Utf8JsonWriter json, IReadOnlyDictionary<string, Estimate> measures) =>
        json.Map("measures", measures.Select(m => (m.Key, m.Value)), Interval);

    public static void Map<T>(
        this Utf8JsonWriter json, string name, IEnumerable<(string Name, T Value)> entries, Action<Utf8JsonWriter, string, T> write)
    {
        json.WriteStartObject(name);
        foreach (var entry in entries)
        {
            write(json, entry.Name, entry.Value);
        }

        json.WriteEndObject();
    }

    public static void Object<T>(this Utf8JsonWriter json, string name, T? value, Action<Utf8JsonWriter, T> members)
    {
        if (value is null)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartObject(name);
        members(json, value);
        json.WriteEndObject();
    }

    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<Utf8JsonWriter, T> members)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            members(json, item);
            json.WriteEndObject();
            if (json.BytesPending > MostPendingBytes)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    public static void Texts(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (var text in texts)
        {
            json.WriteStringValue(WellFormed(text));
        }

        json.WriteEndArray();
    }
}
