using Millwright.Core;
using Millwright.Reports.Pdf;

namespace Millwright.Reports.Tests;

public class PlotTests
{
    [Fact]
    public void A_point_is_drawn_where_its_axes_say_with_its_name_beside_it()
    {
        var plot = new Plot("", Scale.Log([1, 100], 1), Scale.Linear([0, 50]), [new Dots([new(10, 20)], Palette.Accent)])
        {
            Labels = [(new(10, 20), "here")],
        };

        var marks = Flat(plot.Lay(new(new FallbackFonts()), 300)[0].Marks).ToList();

        var dot = marks.OfType<EllipseMark>().Single().Box.Center;
        var ten = marks.OfType<TextMark>().Where(text => text.Text == "10").MaxBy(text => text.At.Y);
        var twenty = marks.OfType<TextMark>().Where(text => text.Text == "20").MinBy(text => text.At.X);
        Assert.InRange(dot.X - ten?.At.X ?? 0, 3, 5);
        Assert.InRange(twenty?.At.Y - dot.Y ?? 0, 2, 3);

        // The point is on a grid line, so its name stands just above it.
        var name = marks.OfType<TextMark>().Single(text => text.Text == "here").At;
        Assert.InRange(dot.Y - name.Y, 4, 9);
        Assert.InRange(dot.X - name.X, 5, 9);
    }

    [Fact]
    public void Weibull_paper_is_the_double_logarithm_whatever_the_shape()
    {
        static double Paper(double share) => Math.Log(-Math.Log(1 - share));

        var position = Scale.Probability(new WeibullLaw(2.2, 900), 0.01, 0.99).Position(0.5);

        Assert.Equal((Paper(0.5) - Paper(0.01)) / (Paper(0.99) - Paper(0.01)), position, 1e-12);
    }

    [Fact]
    public void The_tests_reader_sees_text_that_overlaps_or_leaves_the_margins()
    {
        var type = new Typesetter(new FallbackFonts());
        var (canvas, document) = (new Canvas(type), new Document(type));
        canvas.Text(0, 10, "under", TextStyle.Body);
        canvas.Text(5, 7, "over", TextStyle.Body);
        canvas.Text(Document.Width - 5, 40, "wide", TextStyle.Body);
        document.FillFirstPage("Faults", canvas.ToSlice(60));

        var faults = new Printed(stream => document.Save(stream, "Faults", "")).Faults();

        Assert.Equal(["page 1: \"wide\" is outside the margins", "page 1: \"under\" lies over \"over\""], faults);
    }

    private static IEnumerable<Mark> Flat(IEnumerable<Mark> marks) =>
        marks.SelectMany(mark => mark is GroupMark group ? Flat(group.Marks) : [mark]);
}
