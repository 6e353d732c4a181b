using System.Text;

namespace Millwright.Logs.Tests;

/// <summary>The expected values are the events that each test drew before it wrote them down.</summary>
public class PropertyTests
{
    private static readonly string[][] Languages =
    [
        ["Machine", "Date", "Start", "End", "Downtime (min)", "Hours", "Problem", "Technician"],
        ["Equipo", "Fecha", "Inicio", "Fin", "Duración (min)", "Horas de paro", "Descripción", "Técnico"],
        ["Equipamento", "Data", "Início", "Fim", "Duração (min)", "Tempo (h)", "Descrição", "Responsável"],
        ["Anlage", "Datum", "Beginn", "Ende", "Dauer (min)", "Ausfallzeit (h)", "Störung", "Bearbeiter"],
        ["Équipement", "Date", "Début", "Fin", "Durée (min)", "Durée (h)", "Panne", "Intervenant"],
        ["Macchina", "Data", "Inizio", "Fine", "Durata (min)", "Ore fermo", "Guasto", "Operatore"],
        ["Makine", "Tarih", "Başlangıç", "Bitiş", "Süre (dk)", "Süre (saat)", "Arıza", "Teknisyen"],
        ["Mesin", "Tanggal", "Mulai", "Selesai", "Durasi (menit)", "Durasi (jam)", "Kerusakan", "Teknisi"],
    ];

    private static readonly string[] Dates =
        ["yyyy-MM-dd", "dd/MM/yyyy", "M/d/yy", "dd.MM.yyyy", "d-MMM-yy", "MMMM d, yyyy", "ddd dd-MM-yyyy", "yyyy/M/d"];
    private static readonly string[] Clocks = ["HH:mm", "H:mm:ss", "h:mm tt", "HH.mm", "HH\\hmm"];
    private static readonly string[] Assets = ["Press 1", "Press 11", "Fräse", "M-101", "4711"];
    private static readonly string[] Texts =
        ["jam", "belt worn, replaced", "2\" valve; leaking", "two\nlines", "=1+1", "total loss | no power", "<b> & more", ""];

    [Fact]
    public void Random_events_in_random_forms_are_read_back()
    {
        for (var seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            var events = Enumerable.Range(0, random.Next(1, 25))
                .Select(i => (Asset: Pick(random, Assets), Start: new DateTime(2024, 1, 14).AddDays(3 * i).AddMinutes(random.Next(1, 1440)),
                    Minutes: 15 * random.Next(1, 60), Text: Pick(random, Texts)))
                .ToList();
            var (content, form) = Write(random, events);
            var plant = Plant.Of(("log.xls", content));
            var because = $"Seed {seed}:\n{form}\n{string.Join('\n', plant.Diagnostics)}";
            Assert.True(!plant.Failed && plant.Rows.Total == events.Count && plant.Complaints.Length == 0, because);
            Assert.True(events.SequenceEqual(
                plant.Entries.Select(job => (job.Asset, job.Start.DateTime, (int)Math.Round((job.Hours ?? 0) * 60), job.Text))), because);
        }
    }

    [Fact]
    public void No_text_crashes_the_readers_of_values_and_headers()
    {
        string[] pieces =
        [
            "0", "1", "12", "31", "99", "2024", "99999999999", ":", ".", ",", "/", "-", "+", " ", ";", "T", "Z", "h", "m", "am", "p", "P",
                "mar", "GMT", "day", "½", "'", "(", "e",
            "٣", "²", "İ", "\u0301", "\uD83D", "start", "s", "ende", "=",
            "年", "月", "日", "時", "分", "半", "下午", "令和", "元", "오후", "มี.ค.", "tháng", "ч", "م", "３", "\u200F",
        ];
        var random = new Random(1);
        var read = 0;
        for (var i = 0; i < 40_000; i++)
        {
            var text = string.Concat(random.GetItems(pieces, random.Next(1, 9)));
            read += DateText.Read(text).Day((FieldOrder)(i % 3), 2024) is null ? 0 : 1;
            Assert.True(ClockText.ReadCell(text, (ClockStyle)(i % 5)).Clock is not { TotalHours: < 0 or >= 36 }, text);
            Assert.True(DurationText.Seconds(text, DecimalMark.Comma) is not { } seconds || double.IsFinite(seconds), text);
            Assert.True(NumberText.ReadMoney(text, DecimalMark.Point) is not { } money || double.IsFinite(money), text);
            Assert.True(PlainName.Of(text).Month is null or (>= 1 and <= 12), text);
            Assert.Equal(Spelling.Tidy(text), Header.Of(text).Text);
        }

        Assert.True(read > 10, "The fuzz should reach real dates too.");
    }

    [Fact]
    public void No_damage_to_a_file_crashes_the_reader_or_loses_count_of_a_row()
    {
        string[] pieces = ["\"", ",", ";", "\n", "\r", "\t", "<", ">", "<td rowspan=999999 colspan=99999>", "</tr>", "<!--", "9999", "-", ":",
            "Total", "Start", "Date:", "0", "\0", "1e308"];
        for (var seed = 0; seed < 400; seed++)
        {
            var random = new Random(seed);
            var bytes = Write(random,
                [.. Enumerable.Range(0, 4)
                    .Select(i => ("Saw", new DateTime(2024, 1, 14 + i, 8, 0, 0), 90, Pick(random, Texts)))]).Content.ToList();
            for (var blow = random.Next(1, 12); blow > 0; blow--)
            {
                var at = random.Next(bytes.Count);
                bytes.RemoveRange(at, Math.Min(random.Next(4), bytes.Count - at));
                bytes.InsertRange(at, Encoding.UTF8.GetBytes(Pick(random, pieces)));
            }

            var plant = Plant.Of(Plant.Settings with { TimeZone = seed % 4 == 0 ? "America/New_York" : null }, ("log.xls", bytes.ToArray()));
            Assert.True(plant.Failed ? plant.Complaints.Length > 0 : plant.Rows.Total == plant.Entries.Count + plant.Account.Unused.Count,
                $"Seed {seed}");
            Assert.True(plant.Failed || plant.Entries.All(job => !(job.Hours < 0)), $"Seed {seed}");
        }
    }

    private static T Pick<T>(Random random, T[] choices) => choices[random.Next(choices.Length)];

    private static (byte[] Content, string Form) Write(Random random, List<(string Asset, DateTime Start, int Minutes, string Text)> events)
    {
        var (words, date, clock, format) = (Pick(random, Languages), Pick(random, Dates), Pick(random, Clocks), random.Next(4));
        var (isTyped, hasComma) = (format == 0 && random.Next(2) == 0, random.Next(2) == 0);
        object Both(DateTime time) => isTyped ? time : time.ToString($"{date} {clock}");
        object Clock(DateTime time) => isTyped ? TimeOnly.FromDateTime(time) : time.ToString(clock);
        var columns = new List<(string Header, Func<int, object> Cell)> { (words[0], i => events[i].Asset), (words[6], i => events[i].Text),
            (words[7], i => $"Ann {i % 3}") };
        var isSplit = random.Next(2) == 0;
        columns.AddRange(isSplit
            ? [(words[1], i => isTyped ? events[i].Start.Date : events[i].Start.ToString(date)), (words[2], i => Clock(events[i].Start))]
            : [(words[2], i => Both(events[i].Start))]);
        (string, Func<int, object>)[] lengths =
        [
            (words[3], i => isSplit
                ? Clock(events[i].Start.AddMinutes(events[i].Minutes))
                : Both(events[i].Start.AddMinutes(events[i].Minutes))),
            (words[4], i => events[i].Minutes),
            (words[5], i => isTyped
                ? TimeSpan.FromMinutes(events[i].Minutes)
                : $"{events[i].Minutes / 60.0}".Replace('.', hasComma ? ',' : '.')),
        ];
        columns.AddRange(random.GetItems(lengths, 2).Distinct());
        random.Shuffle(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(columns));
        var margin = new object?[random.Next(3)];
        object?[][] rows =
        [
            .. random.Next(2) == 0 ? [] : new object?[][] { ["Maintenance log 2024"], [] },
            [.. margin, .. columns.Select(column => random.Next(4) == 0 ? $" {column.Header.ToUpperInvariant()} " : column.Header)],
            .. events.Select(object?[] (_, i) => [.. margin, .. columns.Select(column => column.Cell(i))]),
            .. random.Next(2) == 0 ? [] : new object?[][] { [], [.. margin, "Total", events.Count] },
        ];
        var separator = Pick(random, [",", ";", "\t", "|"]);
        string Quoted(object? cell) => $"{cell}" is var text && (text.Contains(separator) || text.AsSpan().ContainsAny("\"\n"))
            ? $"\"{text.Replace("\"", "\"\"")}\""
            : $"{cell}";
        var text = format == 1
            ? $"<table>{string.Concat(rows.Select(row => $"<tr>{string.Concat(row.Select(cell => $"<td>{System.Net.WebUtility.HtmlEncode($"{cell}").Replace("\n", "<br>")}</td>"))}</tr>\n"))}</table>"
            : string.Join(Pick(random, ["\n", "\r\n"]), rows.Select(row => string.Join(separator, row.Select(Quoted))));
        var encoding = Pick(random, [Encoding.UTF8, Encoding.Unicode]);
        return (format == 0 ? Xlsx.Of(Xlsx.Named("Sheet1", rows)) : [.. encoding.GetPreamble(), .. encoding.GetBytes(text)], text);
    }
}
