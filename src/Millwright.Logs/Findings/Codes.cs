namespace Millwright.Logs;

/// <summary>The diagnostic codes of reading. They are listed in docs/diagnostics/logs.md.</summary>
internal static class Codes
{
    public const string NoSuchPath = "MW100";
    public const string NoLogs = "MW101";
    public const string UnreadableFile = "MW102";
    public const string UnsupportedFormat = "MW103";
    public const string EndsBeforeStart = "MW104";
    public const string PastLimit = "MW105";
    public const string NotALog = "MW106";
    public const string MissingColumn = "MW107";
    public const string RivalColumns = "MW108";
    public const string UnknownDateOrder = "MW109";
    public const string UnknownUnit = "MW110";
    public const string UnreadableTime = "MW111";
    public const string StrayYear = "MW112";
    public const string DurationDisagrees = "MW113";
    public const string NoEnd = "MW114";
    public const string NoDurations = "MW115";
    public const string SwappedDates = "MW116";
    public const string GuessedColumn = "MW117";
    public const string StraySeparator = "MW118";
    public const string UnreadableCost = "MW119";
    public const string EmptyPeriod = "MW120";
    public const string FilterMisses = "MW121";
    public const string LikelyAlias = "MW122";
    public const string NoAsset = "MW123";
    public const string AssetsFromNames = "MW124";
    public const string PassedOver = "MW125";
    public const string Duplicates = "MW126";
    public const string VeryLongJob = "MW127";
    public const string AssumedConvention = "MW128";
    public const string CancelledJobs = "MW129";
    public const string SharedName = "MW130";
    public const string StandInTime = "MW131";
    public const string Archive = "MW132";
    public const string AssumedEncoding = "MW133";
    public const string UnclosedQuote = "MW134";
    public const string UnknownAsset = "MW135";
    public const string WholeDays = "MW136";
    public const string NoUsableRows = "MW137";
    public const string RepeatedRows = "MW138";
    public const string BlankStart = "MW139";
    public const string UnsavedFormulas = "MW160";
    public const string ProtectedByLabel = "MW161";
    public const string AssumedEra = "MW162";
}
