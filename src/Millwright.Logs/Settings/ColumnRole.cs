namespace Millwright.Logs;

/// <summary>What a column says of a job: the keys of <c>logs.columns</c>.</summary>
public enum ColumnRole
{
    /// <summary>The machine.</summary>
    Asset,

    /// <summary>When the job began: a date, a clock time, or both.</summary>
    Start,

    /// <summary>When it ended.</summary>
    End,

    /// <summary>How long the machine stood.</summary>
    Duration,

    /// <summary>The technician's words.</summary>
    Text,

    /// <summary>The log's own label, such as a trade.</summary>
    Category,

    /// <summary>Whether the job is corrective, planned or operational.</summary>
    Kind,

    /// <summary>The job's number.</summary>
    Id,

    /// <summary>What the job cost.</summary>
    Cost,
}
