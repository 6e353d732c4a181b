using Millwright.Core;

namespace Millwright.Categories.Tests;

/// <summary>Makes small logs, and categorises them.</summary>
internal static class Log
{
    private static readonly DateTimeOffset First = new(2024, 3, 1, 6, 0, 0, TimeSpan.Zero);

    public static LogEntry Row(string text, string? label = null, string? kind = null, double hours = 1) =>
        new() { Asset = "Press 1", Start = First, End = First.AddHours(hours), Text = text, Label = label, KindLabel = kind };

    /// <summary>The row with one more tag; an empty cell gives none.</summary>
    public static LogEntry With(this LogEntry row, string column, string value, TagRole role = TagRole.None) =>
        value.Length == 0 ? row : row with { Tags = [.. row.Tags, new Tag(column, value, role)] };

    /// <summary>A row with no text for each of the cells, which stand between bars.</summary>
    public static IEnumerable<LogEntry> Column(string header, string cells, TagRole role = TagRole.None) =>
        cells.Split('|').Select(cell => Row("").With(header, cell, role));

    public static IEnumerable<LogEntry> Labels(string cells) => cells.Split('|').Select(cell => Row("", cell));

    public static IEnumerable<LogEntry> Times(this LogEntry row, int count) => Enumerable.Repeat(row, count);

    /// <summary>The first letter of each row's kind: corrective, planned or operational.</summary>
    public static string Kinds(this Outcome<Categorised> outcome) =>
        string.Concat(outcome.OrThrow().Events.Select(job => $"{job.Kind}"[0]));

    /// <summary>The rows, each a day after the one before.</summary>
    public static List<LogEntry> Of(params IEnumerable<LogEntry> rows) =>
        [.. rows.Select((row, at) =>
            row with { Start = row.Start.AddDays(at), End = row.End?.AddDays(at), File = "log.csv", Row = at + 2 })];

    public static Outcome<Categorised> Run(this List<LogEntry> log, params Correction[] corrections) =>
        Categoriser.Categorise(log, CategoryBook.BuiltIn, corrections, seed: 1);

    public static Outcome<Categorised> Run(this List<LogEntry> log, CategoryBook book) => Categoriser.Categorise(log, book, [], seed: 1);

    public static MaintenanceEvent Last(this Outcome<Categorised> outcome) => outcome.OrThrow().Events[^1];

    public static string[] Names(this Outcome<Categorised> outcome) => [.. outcome.OrThrow().Events.Select(job => job.Category.Name)];

    public static Diagnostic Only(this Outcome<Categorised> outcome, string code) =>
        Assert.Single(outcome.Diagnostics, diagnostic => diagnostic.Code == code);

    public static CategoryDefinition Define(string name, JobKind? kind = null, string[]? labels = null, string[]? keywords = null) =>
        new(name, kind, labels ?? [], keywords ?? [], new Place("plant.yaml", Row: 7));

    public static CategoryBook Book(params CategoryDefinition[] definitions) => CategoryBook.With(definitions).OrThrow();

    /// <summary>The correction that pasting an event's row makes.</summary>
    public static Correction To(this MaintenanceEvent job, string category, int row = 2) =>
        new(category, new Place("corrections.xlsx", Row: row), job.Id, job.Entry.Asset, job.Entry.Start.DateTime, job.Entry.Text);

    /// <summary>Every part with every fault, under one label.</summary>
    public static IEnumerable<LogEntry> Labelled(
        string label, string parts, string faults = "broken, replaced, checked again, not working") =>
        from part in parts.Split(", ") from fault in faults.Split(", ") select Row($"{part} {fault}", label);
}
