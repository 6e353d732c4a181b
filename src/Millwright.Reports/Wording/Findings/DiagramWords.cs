using System.Text.RegularExpressions;
using Millwright.Models;

namespace Millwright.Reports;

/// <summary>Names a diagram's activities as the rest of the report does.</summary>
internal static class DiagramWords
{
    /// <summary>For a plant of one station, whose name goes without saying: <c>press.major-pm</c> becomes "major PM".</summary>
    public static StateDiagram AtOnlyStation(StateDiagram diagram, Station station)
    {
        // A diagram holds activities as keys, each at the start of a word. Only a whole key is taken for a task.
        var tasks = station.Maintenance.Select(task => task.Name).OrderByDescending(name => name.Length).Select(Regex.Escape);
        var key = new Regex($@"(?<=^| ){Regex.Escape(station.Name)}\.(?<task>(?:{string.Join('|', tasks)})(?= |$))?");
        string Plain(string label) => key.Replace(label, match => Names.Category(match.Groups["task"].Value));
        return new StateDiagram(
            [.. diagram.States.Select(state => state with { Name = Plain(state.Name) })],
            [.. diagram.Arrows.Select(arrow => arrow with { Label = Plain(arrow.Label) })]);
    }
}
