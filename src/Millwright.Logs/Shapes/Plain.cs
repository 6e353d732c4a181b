namespace Millwright.Logs;

/// <summary>A header, and under it a row for each job. There may be several such tables, one under another.</summary>
internal sealed class Plain : IShape
{
    public List<Table> Offer(Sheet sheet) => sheet.AsWritten.ConvertAll(written => written.Table);
}
