using Millwright.Analysis;
using Millwright.Reports.Workbook;

namespace Millwright.Reports;

/// <summary>report.xlsx: the results for the engineer, with prices and rates that can be changed.</summary>
public static class ReportWorkbook
{
    /// <summary>Writes the workbook, and leaves the stream open.</summary>
    public static void Write(Results results, Stream stream)
    {
        using var book = new Book(results.Name);
        var summary = book.Add("Summary");
        var (policies, whatIf, intervals) = (book.Add("Policies"), book.Add("What if"), book.Add("PM interval"));
        FigureSheets.Assets(book.Add("Assets"), results.Log);
        var categories = FigureSheets.Categories(book.Add("Categories"), results.Log);
        var months = FigureSheets.Months(book.Add("Months"), results.Log);
        FitSheets.Fits(book.Add("Fits"), results.Stations);
        EventSheets.Events(book.Add("Events"), results.Events);
        EventSheets.Review(book.Add("Review"), results.Categorisation);
        DataSheets.Data(book.Add("Data"), results);
        DataSheets.Files(book.Add("Files"), results.Data);
        GainsSheet.Write(book.Add("What pays"), results);
        StationsSheet.Write(book.Add("Stations"), results);
        FitSheets.LawsTried(book.Add("Laws tried"), results.Stations);

        if (results.Studies.Count > 0)
        {
            var prices = PoliciesSheet.Write(policies, results.Studies[0]);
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
