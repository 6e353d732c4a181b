namespace Millwright.Logs;

/// <summary>What the words of a header speak of. The words themselves are in headers.txt.</summary>
[Flags]
internal enum Sense : long
{
    None = 0,

    /// <summary>"Machine", "equipment".</summary>
    Asset = 1L << 0,

    /// <summary>A sort of machine: "pump".</summary>
    Machine = 1L << 1,

    /// <summary>A machine's slot in the plant: "functional location", "tag".</summary>
    Location = 1L << 2,

    /// <summary>A machine or a group of them: "line", "unit".</summary>
    Place = 1L << 3,

    /// <summary>Where many machines stand: "site".</summary>
    Area = 1L << 4,
    Start = 1L << 5,
    End = 1L << 6,

    /// <summary>"Stop", which ends a job or begins a breakdown.</summary>
    Stop = 1L << 7,
    Date = 1L << 8,
    Clock = 1L << 9,
    Duration = 1L << 10,
    Year = 1L << 11,
    Month = 1L << 12,
    Day = 1L << 13,
    Seconds = 1L << 14,
    Minutes = 1L << 15,
    Hours = 1L << 16,
    Days = 1L << 17,
    Failure = 1L << 18,
    Actual = 1L << 19,

    /// <summary>Of the paperwork: "reported", "closed".</summary>
    Created = 1L << 20,
    Planned = 1L << 21,
    Labour = 1L << 22,

    /// <summary>A time that is never a job's: "next due", "running hours".</summary>
    Never = 1L << 23,
    Text = 1L << 24,
    Cause = 1L << 25,
    Type = 1L << 26,
    Trade = 1L << 27,
    Work = 1L << 28,
    Order = 1L << 29,
    Number = 1L << 30,
    Name = 1L << 31,

    /// <summary>A row counter: "Sr. No."</summary>
    Counter = 1L << 32,
    Cost = 1L << 33,
    Total = 1L << 34,

    /// <summary>A figure of a summary: "stops", "MTBF".</summary>
    Count = 1L << 35,
    Status = 1L << 36,

    /// <summary>Known, and of no use here: "technician".</summary>
    Other = 1L << 37,
    Filler = 1L << 38,

    /// <summary>"Down" alone, which may be when a machine stopped or for how long.</summary>
    Down = 1L << 39,

    /// <summary>"Lost", which is said of hours and of tonnes.</summary>
    Loss = 1L << 40,

    /// <summary>A unit of something other than time: "km", "tonnes".</summary>
    Measure = 1L << 41,

    /// <summary>A piece of a machine: "component", "sub-assembly".</summary>
    Part = 1L << 42,

    /// <summary>What an equipment register says of a machine: "manufacturer", "purchased".</summary>
    Register = 1L << 43,

    /// <summary>Who a stop is booked to: "department".</summary>
    Department = 1L << 44,

    Units = Seconds | Minutes | Hours | Days,
    Moments = Start | End | Date | Clock,
    Times = Moments | Duration | Units | Year | Month | Day,
    Assets = Asset | Machine | Location | Place | Area,
}
