namespace Millwright.Logs;

/// <summary>One way to lay a log out on a sheet.</summary>
internal interface IShape
{
    /// <summary>The tables that a sheet holds if it has this shape, each with a row for each job; none if it has not.</summary>
    List<Table> Offer(Sheet sheet);
}
