namespace Millwright.Pipeline;

/// <summary>The diagnostics of the pipeline file; docs/diagnostics/pipeline.md explains them.</summary>
internal static class PipelineCodes
{
    public const string WrongPath = "MW220";
    public const string ReportsOnLogs = "MW221";
    public const string WrongDate = "MW222";
    public const string WrongCalendar = "MW223";
    public const string UnknownTimeZone = "MW224";
    public const string NamedTwice = "MW225";
    public const string OutOfPlace = "MW226";
    public const string NewerFormat = "MW227";
    public const string CannotMerge = "MW228";
}
