using Millwright.Core;

namespace Millwright.Logs;

/// <summary>The words for what is wrong with a row.</summary>
internal sealed class RowFaults(Table table, ColumnPlan plan, Conventions conventions)
{
    private const int LongestShown = 60;

    public Diagnostic Unreadable(int row, int column)
    {
        var cell = table[row, column];
        var stamp = DateText.Read(cell.Text);
        var isClock = column == plan.Start.Clock || column == plan.End.Clock;
        var order = stamp.Shape == StampShape.Numeric && conventions.Order is { } known
            ? $" (this column is {DateOrders.Describe(known)})"
            : "";
        var (cause, remedy) = stamp switch
        {
            _ when cell.IsBlank || stamp.Shape == StampShape.Blank =>
                ("the job has no date.", "The row was left out. Give the date on which the job began."),
            _ when isClock => ($"{Quoted(cell)} is no time of day.", "The row was left out. Write the time as 14:30."),
            { IsDate: true, Year: 0 } when conventions.Named.Year is null =>
                ($"{Quoted(cell)} has no year.", "The row was left out. Give the year in the date, or in the name of the file or sheet."),
            { IsDate: true } => ($"there is no such day as {Quoted(cell)}{order}.", "The row was left out. Correct the date."),
            { Shape: StampShape.Clock } => ($"{Quoted(cell)} has no date.", "The row was left out. Give the date on which the job began."),
            _ => ($"{Quoted(cell)} cannot be read as a date or time.", "The row was left out. Write it as 2024-03-14 14:30."),
        };
        return At(Codes.UnreadableTime, row, column, cause, remedy);
    }

    public Diagnostic WildYear(int row, MomentColumns columns) =>
        StrayYear(row, columns, "is in a year that no log can have.") with { Remedy = "The row was left out. Correct the year." };

    public Diagnostic StrayYear(int row, MomentColumns columns, string cause)
    {
        var otherColumn = plan.Duration >= 0 ? plan.Duration : plan.TimeColumns.First();
        var column = columns.Date >= 0 ? columns.Date : otherColumn;
        return At(
            Codes.StrayYear, row, column, $"{Quoted(table[row, column])} {cause}",
            "The row was left out. Correct the year; if it is right, give a period in the pipeline file that holds it.");
    }

    public Diagnostic EndsBeforeStart(int row, DateTimeOffset start, DateTimeOffset end)
    {
        var isOneDay = start.Date == end.Date;
        var format = isOneDay ? "HH:mm" : "yyyy-MM-dd HH:mm";
        var cause = $"the job ends ({end.ToString(format)}) before it starts ({start.ToString(format)}).";
        var remedy = isOneDay
            ? "The row was left out. Correct either time, or give the end's date."
            : "The row was left out. Correct either date.";
        return At(Codes.EndsBeforeStart, row, plan.End.Main, cause, remedy);
    }

    public Diagnostic ImpossibleDuration(int row) =>
        At(Codes.EndsBeforeStart, row, plan.Duration, $"no job can last {Quoted(table[row, plan.Duration])}.",
            "The row was left out. Correct the duration.");

    public Diagnostic Disagrees(int row, TimeSpan between) => At(
        Codes.DurationDisagrees, row, plan.Duration,
        $"the duration ({table[row, plan.Duration]}) disagrees with the start and end, which are {between.TotalHours:0.##} h apart.",
        "The times were used. Correct either; to trust this column, name it as the duration, and name no end, under columns.");

    public Diagnostic EndFromDuration(int row, int column) =>
        At(Codes.UnreadableTime, row, column, $"{Quoted(table[row, column])} cannot be read as the job's end.",
            "The logged duration was used. Correct the end.");

    public Diagnostic NoEnd(int row, bool hasUnreadableDuration) => hasUnreadableDuration
        ? At(Codes.NoEnd, row, plan.Duration, $"the job has no end, and {Quoted(table[row, plan.Duration])} is no duration.",
            "It counts as an event, but adds no down hours. Write the duration as 1:30 or 90 min.")
        : At(Codes.NoEnd, row, plan.End.Exists ? plan.End.All.First() : plan.Duration, "the job has no end time and no duration.",
            "It counts as an event, but adds no down hours and is left out of MTTR. Give its end once it is closed.");

    public Diagnostic StandIn(int row, int column) => At(
        Codes.BlankStart, row, plan.Start.Date, $"the job has no start, so it was dated by \"{table.NameOf(column)}\".",
        "It counts as an event. Give the date on which the job began.");

    public Diagnostic WholeDays(int row, int days) => At(
        Codes.WholeDays, row, plan.End.All.First(),
        $"the job's start or end has no time of day, so its length was counted from its dates, {days} apart.",
        "Its hours may be up to a day out. Log the times, or the duration.");

    public Diagnostic UnreadableCost(int row, int column) =>
        At(Codes.UnreadableCost, row, column, $"{Quoted(table[row, column])} is no sum of money.",
            "The job was used without this cost. Correct the cell.");

    private static string Quoted(Cell cell) => cell.Text.Length <= LongestShown
        ? $"\"{Spelling.Tidy(cell.ToString())}\""
        : $"\"{Spelling.Tidy(cell.Text[..LongestShown].ToString())}…\"";

    private Diagnostic At(string code, int row, int column, string cause, string remedy) =>
        new(code, Severity.Warning, cause, remedy, table.PlaceOf(row, column)) { Value = table[row, column].ToString() };
}
