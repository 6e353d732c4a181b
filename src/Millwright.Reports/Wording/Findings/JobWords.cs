using Millwright.Analysis;

namespace Millwright.Reports;

/// <summary>A plant's failure modes and tasks within a sentence.</summary>
public static class JobWords
{
    extension(PlantJob job)
    {
        /// <summary>"major PM", and with several stations "major PM at casting".</summary>
        public string Text
        {
            get
            {
                var words = job.Category.Split('-').Select(word => word == "pm" ? "PM" : word);
                return string.Join(' ', words) + At(job.IsAtOnlyStation ? null : job.Station);
            }
        }
    }

    internal static string List(IEnumerable<PlantJob> jobs) => Prose.ShortList([.. jobs.Select(job => job.Text)]);

    /// <summary>" at casting"; empty for null.</summary>
    internal static string At(string? station) => station is null ? "" : $" at {station}";
}
