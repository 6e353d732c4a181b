using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using Millwright.Core;

namespace Millwright.Reports;

/// <summary>Writes events.csv. A text that a spreadsheet would run as a formula gets an apostrophe before it.</summary>
public static class EventsCsv
{
    private const int BufferCharacters = 1 << 16;

    private static readonly string[] Sources = LowerCaseNames<CategorySource>();
    private static readonly string[] Kinds = LowerCaseNames<JobKind>();

    private static readonly (string Header, Func<MaintenanceEvent, string?> Field)[] Fields =
    [
        ("id", e => CsvFields.AsText(e.Id)),
        ("asset", e => CsvFields.AsText(e.Entry.Asset)),
        ("start", e => Time(e.Entry.Start)),
        ("end", e => Time(e.Entry.End)),
        ("hours", e => Hours(e.Entry)),
        ("category", e => CsvFields.AsText(e.Category.Name)),
        ("category-from", e => Sources[(int)e.From]),
        ("text", e => CsvFields.AsText(e.Entry.Text)),
        ("file", e => CsvFields.AsText(e.Entry.File)),
        ("sheet", e => CsvFields.AsText(e.Entry.Sheet)),
        ("row", e => $"{e.Entry.Row}"),
        ("kind", e => Kinds[(int)e.Kind]),
        ("cost", e => e.Entry.Cost?.ToString()),
    ];

    /// <summary>In UTF-8, with the byte-order mark that Excel needs where there is more than ASCII. The stream stays open.</summary>
    public static void Write(IReadOnlyList<MaintenanceEvent> events, Stream stream)
    {
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: !events.All(IsAscii));
        using var writer = new StreamWriter(stream, encoding, BufferCharacters, leaveOpen: true);
        using var csv = new CsvWriter(writer, new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n" }, leaveOpen: true);
        foreach (var (header, _) in Fields)
        {
            csv.WriteField(header);
        }

        csv.NextRecord();
        foreach (var job in events)
        {
            foreach (var (_, field) in Fields)
            {
                var text = field(job) ?? "";
                csv.WriteField(text, CsvFields.NeedsQuotes(text));
            }

            csv.NextRecord();
        }
    }

    private static bool IsAscii(MaintenanceEvent job) =>
        Ascii.IsValid(job.Entry.Text)
        && Ascii.IsValid(job.Entry.Asset)
        && Ascii.IsValid(job.Category.Name)
        && Ascii.IsValid(job.Entry.File)
        && Ascii.IsValid(job.Entry.Sheet);

    private static string? Time(DateTimeOffset? moment) => moment?.DateTime.ToString(CsvFields.TimeFormat);

    private static string? Hours(LogEntry entry) =>
        entry.End is { } end ? CsvFields.Hours(end - entry.Start, stackalloc char[CsvFields.LongestHours]).ToString() : null;

    private static string[] LowerCaseNames<T>()
        where T : struct, Enum => [.. Enum.GetNames<T>().Select(name => name.ToLowerInvariant())];
}
