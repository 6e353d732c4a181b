using Millwright.Analysis;
using Millwright.Reports.Workbook;

namespace Millwright.Reports;

/// <summary>report.xlsx: the results for the engineer, with prices and rates that can be changed.</summary>
public static class ReportWorkbook
{
    private const string Provisional = "These figures are provisional, and no policy is advised: see the Questions sheet.";

    /// <summary>Writes the workbook, and leaves the stream open.</summary>
    public static void Write(Results results, Stream stream)
    {
        using var book = new Book(results.Name);
        SheetWriter OfFigures(string name)
        {
            var sheet = book.Add(name);
            sheet.Caution = results.Questions.IsProvisional ? Provisional : null;
            return sheet;
        }

        // Sheets are added in the order of their tabs. The first four are filled last.
        var summary = book.Add("Summary");
        var policies = OfFigures("Policies");
        var whatIf = OfFigures("What if");
        var intervals = OfFigures("PM interval");
        FigureSheets.Assets(OfFigures("Assets"), results.Log);
        var categories = FigureSheets.Categories(OfFigures("Categories"), results.Log);
        var months = FigureSheets.Months(OfFigures("Months"), results.Log);
        FitSheets.Fits(OfFigures("Fits"), results.Stations);
        EventSheets.Events(book.Add("Events"), results.Events, results.Log.Titles);
        EventSheets.Review(book.Add("Review"), results.Categorisation);
        DataSheets.Data(book.Add("Data"), results);
        DataSheets.Files(book.Add("Files"), results.Data);
        GainsSheet.Write(OfFigures("What pays"), results);
        StationsSheet.Write(OfFigures("Stations"), results);
        FitSheets.LawsTried(OfFigures("Laws tried"), results.Stations);
        QuestionsSheet.Write(book.Add(QuestionWords.Title), results);

        if (results.Studies.Count > 0)
        {
            var first = results.Studies[0];
            var prices = PoliciesSheet.Write(policies, first with { Name = results.Log.Titles.Shown(first.Name) });
            WhatIfSheet.Write(whatIf, results.Studies, prices);
            IntervalSheet.Write(intervals, results.Studies, prices);
        }
        else
        {
            Array.ForEach([policies, whatIf, intervals], sheet => sheet.SayWhyEmpty(NoModel(results)));
        }

        OtherStudies.Write(policies, results);
        SummarySheet.Write(summary, results, categories, months);
        book.Save(stream);
    }

    internal static string NoModel(Results results) => $"The logs cannot feed a model. {results.Advice.Headline} {results.Advice.Text}";
}
