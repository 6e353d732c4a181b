using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports;

/// <summary>Writes results.json. Programs depend on its names: add to them, and change none.</summary>
public static class ResultsJson
{
    public const int Format = 1;

    private static readonly JsonWriterOptions Options =
        new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static void Write(Results results, Stream stream)
    {
        using var json = new Utf8JsonWriter(stream, Options);
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        json.Text("name", results.Name);
        QuestionsJson.Write(json, results.Questions);
        json.Object("run", results.Run, Run);
        json.Object("rows", results.Data.Rows, Rows);
        LogFiguresJson.Write(json, results.Log);
        EstimatesJson.Write(json, results);
        PoliciesJson.Write(json, results);
        json.Objects("files", results.Data.Files, File);
        json.Object("categorisation", results.Categorisation, Categorisation);
        json.Objects("diagnostics", results.Diagnostics, Diagnostic);
        json.WriteEndObject();
    }

    /// <summary>
    /// What <c>check --json</c> prints: those parts of results.json that need no fit. The rows are null where none could be used.
    /// </summary>
    public static string OfCheck(OpenQuestions questions, LogAccount? data, IEnumerable<Diagnostic> diagnostics)
    {
        using var stream = new MemoryStream();
        using var json = new Utf8JsonWriter(stream, Options);
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        QuestionsJson.Write(json, questions);
        json.Object("rows", data, static (json, data) => Rows(json, data.Rows));
        json.Objects("files", data?.Files ?? [], File);
        json.Objects("diagnostics", diagnostics, Diagnostic);
        json.WriteEndObject();
        json.Flush();
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private static void Run(Utf8JsonWriter json, RunRecord run)
    {
        json.WriteString("at", run.At);
        json.Text("version", run.Version);
        json.WriteNumber("seed", run.Seed);
        json.Text("settings", run.Settings);
        json.Objects("inputs", run.Inputs, static (json, input) =>
        {
            json.Text("name", input.Name);
            json.WriteNumber("bytes", input.Bytes);
            json.Text("fingerprint", input.Fingerprint);
        });
        json.Texts("changes", run.Changes);
    }

    private static void Rows(Utf8JsonWriter json, RowCounts rows)
    {
        json.WriteNumber("total", rows.Total);
        json.WriteNumber("used", rows.Used);
        json.WriteNumber("duplicate", rows.Duplicate);
        json.WriteNumber("filtered", rows.Filtered);
        json.WriteNumber("rejected", rows.Rejected);
    }

    private static void File(Utf8JsonWriter json, LogFile file)
    {
        json.Text("name", file.Path);
        json.Object("rows", file.Rows, Rows);
        json.Text("left-out", file.LeftOutBecause);
    }

    private static void Categorisation(Utf8JsonWriter json, CategoryAccount account)
    {
        json.Object("events-from", account.EventsBySource, static (json, events) =>
        {
            foreach (var source in Enum.GetValues<CategorySource>())
            {
                json.WriteNumber(JsonWriting.Word(source), events.GetValueOrDefault(source));
            }
        });
        json.Object("cross-validation", account.CrossValidation, static (json, check) =>
        {
            json.WriteNumber("texts", check.Texts);
            json.Interval("accuracy", check.Accuracy);
            json.Objects("confusion", check.Confusion, static (json, cell) =>
            {
                json.Text("labelled", cell.Labelled);
                json.Text("given", cell.Given);
                json.WriteNumber("texts", cell.Texts);
            });
        });
    }

    private static void Diagnostic(Utf8JsonWriter json, Diagnostic diagnostic)
    {
        json.Text("code", diagnostic.Code);
        json.Text("severity", JsonWriting.Word(diagnostic.Severity));
        json.Text("file", diagnostic.Place.File);
        json.Text("sheet", diagnostic.Place.Sheet);
        json.Number("row", diagnostic.Place.Row);
        json.Text("column", diagnostic.Place.Column);
        json.Text("value", diagnostic.Value);
        json.Text("message", $"{diagnostic.Message} {diagnostic.Remedy}".TrimEnd());
    }
}
