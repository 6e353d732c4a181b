using Millwright.Analysis;
using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>One of page one's three large figures, with its interval and its change since the year before.</summary>
internal sealed record FigureTile(KeyFigure Figure, OpenQuestions Questions) : PageBlock
{
    public override IReadOnlyList<Slice> Lay(Typesetter type, double width)
    {
        var canvas = new Canvas(type);
        var note = TextStyle.Note;
        var printed = Figure.Print(Figure.Whole);
        var known = printed.Value != Numbers.Unknown;
        var isFirm = known && !Questions.IsProvisional;
        var large = new TextStyle(24, isFirm ? Palette.Accent : Palette.Muted, isFirm, 1.25);
        var fitted = large with { Size = large.Size * Math.Min(1, width / type.Width(printed.Value, large)) };
        canvas.Line(0, 0, width, 0, new(Palette.Rule, 0.8));
        var name = TextStyle.Body.Strong.In(Questions.IsProvisional ? Palette.Amber : Palette.Ink);
        var top = canvas.Lines(0, 6, [QuestionWords.Marked(Figure.Measure.Name, Questions)], name);
        top = canvas.Lines(0, top - 1, [Figure.Meaning], note);
        canvas.Text(0, top + 1 + large.Ascent - fitted.Ascent, printed.Value, fitted);
        top += 1 + large.LineHeight;
        var interval = printed.Interval.Length > 0 ? $"95% interval: {printed.Interval}" : Figure.Remark;
        top = canvas.Lines(0, top, type.Wrap(interval, note, width), note);
        if (Figure.Difference is { } difference)
        {
            var verdict = note.Strong.In(VerdictColour(difference));
            top += 5;
            top = Years(canvas, top, width);
            top = canvas.Lines(0, top + 1, type.Wrap(Figure.Verdict, verdict, width), verdict);
        }
        else if (Figure.Whole.Value is not null)
        {
            top = canvas.Lines(0, top + 5, type.Wrap(Figure.Change, note, width), note);
        }

        return [canvas.ToSlice(top)];
    }

    private OxyColor VerdictColour(double difference)
    {
        var isBetter = (difference > 0) == Figure.Measure.HigherIsBetter;
        if (Figure.LoggingChanged || (Figure.ChangeIsClear && !isBetter))
        {
            return Palette.Amber;
        }

        return Figure.ChangeIsClear ? Palette.Accent : Palette.Ink;
    }

    /// <summary>The two years, in type as large as leaves room for their intervals.</summary>
    private double Years(Canvas canvas, double top, double width)
    {
        (string Name, Rounded Figure)[] years =
            [("Last 12 months", Figure.Print(Figure.LastYear)), ("Year before", Figure.Print(Figure.YearBefore))];
        double Widest(Func<(string Name, Rounded Figure), string> text) =>
            years.Max(year => canvas.Type.Width(text(year), TextStyle.Small));
        var right = Widest(year => year.Name) + 6 + Widest(year => year.Figure.Value);
        var scale = Math.Min(1.05, width / (right + 5 + Widest(year => year.Figure.Interval)));
        var style = TextStyle.Small with { Size = TextStyle.Small.Size * scale };
        foreach (var (name, figure) in years)
        {
            canvas.Text(0, top, name, style);
            canvas.Text(right * scale, top, figure.Value, style.In(Palette.Ink), HorizontalAlignment.Right);
            canvas.Text((right + 5) * scale, top, figure.Interval, style);
            top += TextStyle.Note.LineHeight;
        }

        return top;
    }
}
