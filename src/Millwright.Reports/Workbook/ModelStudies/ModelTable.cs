using Millwright.Analysis;

namespace Millwright.Reports.Workbook;

/// <summary>Which measures a table of solved models shows.</summary>
internal static class ModelTable
{
    /// <summary>The measures that models are compared by, as far as any of these has them.</summary>
    public static IEnumerable<string> Compared(IReadOnlyList<ListedModel> models) =>
        ((string[])["availability", "mtsf", "jobs", "busy", "profit"]).Where(key => models.Any(model => model.Solution.Measures.ContainsKey(key)));
}
