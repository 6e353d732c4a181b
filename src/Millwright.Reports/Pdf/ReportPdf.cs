using Millwright.Analysis;
using Millwright.Core;
using Millwright.Reports.Pdf;

namespace Millwright.Reports;

/// <summary>report.pdf: a run's results, for the plant manager.</summary>
public static class ReportPdf
{
    /// <summary>Writes the report, and leaves the stream open.</summary>
    /// <returns>Warnings of text that could not be printed as it was written.</returns>
    public static IReadOnlyList<Diagnostic> Write(Results results, Stream stream) => Write(results, stream, FallbackFonts.Installed);

    internal static IReadOnlyList<Diagnostic> Write(Results results, Stream stream, FallbackFonts fallbacks)
    {
        var type = new Typesetter(fallbacks);
        var document = new Document(type);
        document.NewPage();
        document.Add(
        [
            .. QuestionsSection.Of(results),
            .. PoliciesSection.Of(results),
            .. HoursSection.Of(results.Log),
            .. LeversSection.Of(results.Studies, results.Log.Titles),
            .. LawsSection.Of(results),
            .. ModelSection.Of(results),
            .. DataSection.Of(results),
            .. MethodSection.Of(results),
        ]);
        var sections = document.Bookmarks.Where(bookmark => bookmark.Level == 1).ToList();
        document.FillFirstPage("Summary", SummaryPage.Lay(type, results, sections));
        var mark = results.Questions.IsProvisional ? "PROVISIONAL: see page 1  ·  " : "";
        var footer = $"{mark}{results.Name}  ·  {PageOne.Period(results.Log)}";
        return document.Save(stream, $"{results.Name}: reliability report", footer, results.Run.At);
    }
}
