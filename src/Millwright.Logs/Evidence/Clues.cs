namespace Millwright.Logs;

/// <summary>
/// Every clue to what a column or a table is, with its weight and the words that <c>check</c> prints for it.
/// </summary>
/// <remarks>
/// There is one scale: 1 breaks a tie, 2 or 3 is a fair sign, 5 is a strong one, and 10 settles the matter alone. A role goes to
/// no column unless some column scores above zero. What the cells can add up to is more than any header gives, so that a log in
/// an unknown language still reads.
/// </remarks>
internal static class Clues
{
    /// <summary>A runner-up that is no further behind than this is asked about.</summary>
    public const int CloseCall = 1;

    public static Clue Named { get; } = new(10, "the pipeline file names it");

    public static Clue Empty { get; } = new(-6, "it is empty");

    public static Clue MostlyBlank { get; } = new(-2, "most of its cells are blank");

    public static Clue NearlyEmpty { get; } = new(-5, "nearly all its cells are blank");

    public static Clue UnknownWords { get; } = new(-1, "its header has unknown words");

    /// <summary>For the start and the end.</summary>
    public static class Time
    {
        public static Clue HoldsDates { get; } = new(6, "it holds dates");

        public static Clue SaysStart { get; } = new(4, "its header says start");

        public static Clue SaysEnd { get; } = new(7, "its header says end");

        public static Clue SaysDate { get; } = new(3, "its header says date");

        public static Clue DoesNotSayEnd { get; } = new(-4, "its header does not say end");

        public static Clue OfBreakdown { get; } = new(4, "it is the breakdown's own time");

        public static Clue Actual { get; } = new(3, "it is the actual time");

        public static Clue OfPaperwork { get; } = new(-3, "it is the time of the paperwork");

        public static Clue Planned { get; } = new(-6, "it is only a planned time");

        public static Clue OfSomethingElse { get; } = new(-3, "its header speaks of something else");

        public static Clue HasTimeOfDay { get; } = new(2, "it gives the time of day");

        public static Clue HasOwnDate { get; } = new(1, "it gives its own date");

        public static Clue ComesFirst { get; } = new(2, "it is the first of the columns like it");

        public static Clue OneDate { get; } = new(-12, "it has the same date in every row");

        public static Clue Abandoned { get; } = new(-12, "it stops part of the way down, where another date goes on");

        public static Clue MonthsOnly { get; } = new(-4, "it gives only months");

        public static Clue ClockSaysSide { get; } = new(2, "the time's header agrees");

        public static Clue ClockBesideDate { get; } = new(2, "the time stands beside the date");

        public static Clue ClockOfSameEvent { get; } = new(2, "the date and the time are of the same event");

        public static Clue ClockOfOtherDate { get; } = new(-6, "the time belongs to another date");

        public static Clue ClockLikeLengths { get; } = new(-5, "the times are small, as the lengths of stops are");

        public static Clue ClockSaysDuration { get; } = new(-3, "the time's header says duration");
    }

    /// <summary>Between the start, the end and the duration.</summary>
    public static class Agreement
    {
        public static Clue EndFollows { get; } = new(4, "the end follows the start closely");

        public static Clue EndBeforeStart { get; } = new(-8, "many jobs would end before they start");

        public static Clue EndHasNoLength { get; } = new(-3, "the end adds nothing to the start");

        public static Clue PlannedEnd { get; } = new(-10, "the end is only planned, and the start is not");

        public static Clue DurationFits { get; } = new(5, "the end less the start is the duration");

        public static Clue DowntimeFits { get; } = new(5, "the downtime is counted from this start");

        public static Clue DurationDiffers { get; } = new(-2, "the end less the start is not the duration");
    }

    /// <summary>For the duration.</summary>
    public static class Duration
    {
        public static Clue SaysDowntime { get; } = new(10, "its header says downtime");

        public static Clue SaysDuration { get; } = new(6, "its header says duration");

        public static Clue SaysUnit { get; } = new(4, "its header is a unit of time");

        public static Clue SaysTime { get; } = new(2, "its header may mean a length of time");

        public static Clue SaysNothing { get; } = new(-3, "its header does not say duration");

        public static Clue SaysLabour { get; } = new(-6, "its header says labour");

        public static Clue OfWork { get; } = new(-2, "it is the length of the work, and not of the stop");

        public static Clue MayBeRunning { get; } = new(-1, "it may be the time that the machine ran");

        public static Clue OfLine { get; } = new(-2, "it is the line's, and not the machine's");

        public static Clue Total { get; } = new(2, "it is the total or the actual");

        public static Clue HasUnits { get; } = new(4, "its cells are lengths of time");

        public static Clue LikeTimesOfDay { get; } = new(-6, "its cells spread as times of day do");

        public static Clue LikeMeter { get; } = new(-8, "its figures are an hour meter's");

        public static Clue AllZero { get; } = new(-5, "nearly all its figures are 0");

        public static Clue OneFigure { get; } = new(-2, "it has the same figure in every row");
    }

    /// <summary>For the asset.</summary>
    public static class Asset
    {
        public static Clue SaysAsset { get; } = new(9, "its header says machine");

        public static Clue SaysMachine { get; } = new(7, "its header names a sort of machine");

        public static Clue SaysLocation { get; } = new(6, "its header says tag or functional location");

        public static Clue SaysLine { get; } = new(4, "its header says line or unit");

        public static Clue SaysArea { get; } = new(-1, "its header says area");

        public static Clue SaysNothing { get; } = new(-4, "its header does not say machine");

        public static Clue SaysNumber { get; } = new(1, "its header says number");

        public static Clue NumbersSomething { get; } = new(2, "its header says number or code");

        public static Clue OfKnownSort { get; } = new(6, "each of its values has one type of machine beside it");

        public static Clue CodeOfName { get; } = new(3, "it is the code of the machines that another column names");

        public static Clue SaysPerson { get; } = new(-10, "its header speaks of people or products");

        public static Clue SaysName { get; } = new(-1, "its header says name");

        public static Clue SaysSort { get; } = new(-8, "its header says type or model");

        public static Clue SaysPart { get; } = new(-5, "its header says part");

        public static Clue SaysDescription { get; } = new(-2, "its header says description");

        public static Clue SaysFailure { get; } = new(-2, "its header speaks of failures or work");

        public static Clue Repeats { get; } = new(2, "its values repeat");

        public static Clue LikeNames { get; } = new(3, "its values look like machines' names or codes");

        public static Clue NeverRepeats { get; } = new(-3, "its values hardly repeat");

        public static Clue OneValue { get; } = new(-3, "it has one value, which tells no rows apart");

        public static Clue Sentences { get; } = new(-5, "it holds sentences");

        public static Clue HoldsKinds { get; } = new(-9, "it holds kinds of work");

        public static Clue FirstOfWords { get; } = new(5, "no header is known, and it is the first column of short names");

        public static Clue FromHeadings { get; } = new(3, "the rows stand under machines' names");

        public static Clue NamesSharedByLines { get; } = new(1, "the same names stand on several lines");

        public static Clue NumbersSharedByLines { get; } = new(-1, "numbered names stand on several lines");

        public static Clue NamesSharedByPlaces { get; } = new(-3, "the same names stand in several places");
    }

    /// <summary>For the text, the category, the kind and the job's number.</summary>
    public static class Label
    {
        public static Clue SaysText { get; } = new(4, "its header says description, cause or action");

        public static Clue SaysList { get; } = new(-3, "its header says that it is picked from a list");

        public static Clue LongestWords { get; } = new(1, "it has the longest words");

        public static Clue SaysKind { get; } = new(6, "its header says type of work");

        public static Clue SaysType { get; } = new(2, "its header says type");

        public static Clue SaysTrade { get; } = new(3, "its header says trade, or type of failure");

        public static Clue HoldsKinds { get; } = new(5, "it holds kinds of work");

        public static Clue HoldsCategories { get; } = new(5, "it holds known categories");

        public static Clue AllKnown { get; } = new(1, "nearly all its labels are known");

        public static Clue KindsOnly { get; } = new(-2, "its labels say only the kind");

        public static Clue SaysOrder { get; } = new(5, "its header says work order");

        public static Clue NumbersJobs { get; } = new(2, "each row has a number of its own");
    }

    /// <summary>For what a table is.</summary>
    public static class Tables
    {
        public static Clue HasDates { get; } = new(1, "its rows have dates");

        public static Clue HasDurations { get; } = new(3, "it says how long each job took");

        public static Clue HasTimes { get; } = new(2, "it has times of day");

        public static Clue HasTexts { get; } = new(2, "it describes its rows");

        public static Clue HasAssets { get; } = new(2, "it names machines");

        public static Clue HasKinds { get; } = new(2, "it has kinds of work");

        public static Clue SpeaksOfStops { get; } = new(3, "it speaks of stops or repairs");

        public static Clue FillsGap { get; } = new(3, "no other log covers its months");

        public static Clue SameAssets { get; } = new(3, "it has other stops of the log's machines");

        public static Clue SameHeaders { get; } = new(8, "it has the headers of the log beside it");

        public static Clue SharesDays { get; } = new(12, "each of its rows is of a machine and a day that the log has");

        public static Clue SharesSomeJobs { get; } = new(5, "some of its jobs stand in a fuller table");

        public static Clue NoOwnDates { get; } = new(10, "its rows have no dates of their own");

        public static Clue NoHeader { get; } = new(5, "it has no header");

        public static Clue SumsUpLog { get; } = new(7, "it has only figures, for the days or months of the log");

        public static Clue RowForEachAsset { get; } = new(4, "each row is another machine");

        public static Clue DescribesAssets { get; } = new(5, "it has makes, models or purchases");

        public static Clue ListsLoggedAssets { get; } = new(3, "it lists the machines of the log");

        public static Clue HasMeter { get; } = new(6, "it has running hours or readings, and no word of stops");

        public static Clue SharesNumbers { get; } = new(15, "its job numbers are those of a fuller table");

        public static Clue SharesJobs { get; } = new(20, "its jobs stand in a fuller table");

        public static Clue EvenSteps { get; } = new(12, "it has a row for every hour or shift");

        public static Clue RowForEachPeriod { get; } = new(7, "it has a row for each day, week or month");

        public static Clue HasCounts { get; } = new(3, "it has counts or averages");

        public static Clue MostlyFigures { get; } = new(4, "it is mostly figures");

        public static Clue CellForEachDay { get; } = new(10, "it has a cell for each machine and day");

        public static Clue NamedAsSummary { get; } = new(5, "its sheet is named as a summary or a list");

        public static Clue LogBesideSummary { get; } = new(10, "a log that says as much is beside it");

        public static Clue OnlyMonths { get; } = new(3, "its dates are months");

        public static Clue NoWordOfStops { get; } = new(3, "it has no word of stops or repairs");

        public static Clue FewDates { get; } = new(8, "few of its rows have a date");

        public static Clue OneInstant { get; } = new(20, "its only date is the same instant in every row");

        public static Clue OnlyPlanned { get; } = new(10, "its dates are only planned");

        public static Clue PoorBesideLog { get; } = new(7, "it says far less of jobs than the log beside it");
    }
}
