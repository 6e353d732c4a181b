namespace Millwright.Core;

/// <summary>What a question concerns.</summary>
public enum QuestionTopic
{
    /// <summary>Whether a table is a log.</summary>
    Table,

    /// <summary>Which column plays a role.</summary>
    Column,

    /// <summary>Whether some stops are breakdowns.</summary>
    Kind,

    /// <summary>The order of day and month.</summary>
    Dates,

    /// <summary>The unit of the durations.</summary>
    Unit,

    /// <summary>Which rows are of one machine.</summary>
    Assets,

    /// <summary>Which months were logged.</summary>
    Period,

    /// <summary>When the plant works.</summary>
    Calendar,

    /// <summary>Whether the assets are parts of one line.</summary>
    Line,

    /// <summary>Which machines are alike.</summary>
    Group,

    /// <summary>How PM is timed.</summary>
    Pm,
}
