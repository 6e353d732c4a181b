namespace Millwright.Core.Tests;

public class TextTests
{
    // Counted by hand. "ca" to "abc" is the usual example of what optimal string alignment cannot do in two edits.
    [Theory]
    [InlineData("", "", 0)]
    [InlineData("", "pump", 4)]
    [InlineData("pump", "", 4)]
    [InlineData("kitten", "sitting", 3)]
    [InlineData("baering", "bearing", 1)]
    [InlineData("ca", "abc", 3)]
    [InlineData("Pump", "pump", 1)]
    public void An_edit_is_a_letter_inserted_dropped_changed_or_swapped(string one, string other, int edits) =>
        Assert.Equal(edits, EditDistance.Between(one, other));

    [Fact]
    public void Long_texts_have_a_distance_too() => Assert.Equal(1, EditDistance.Between(new string('a', 500), new string('a', 501)));

    [Fact]
    public void An_abbreviation_is_nearest_to_its_whole_word() =>
        Assert.Equal("maintenance", NearestName.Find("MAINT", ["count", "maintenance"]));

    [Theory]
    [InlineData("", "asset: machine|unit; empty: ")]
    [InlineData("pl", "asset: maszyna; empty: ")]
    public void A_word_file_gives_the_phrases_of_one_language_under_their_headings(string language, string expected)
    {
        using var text = new StringReader("# A comment, with a comma\n\n[asset]\nmachine, unit,\npl: maszyna\n[empty]\n");

        var sections = PhraseList.Parse(text, language).Select(section => $"{section.Heading}: {string.Join('|', section.Phrases)}");

        Assert.Equal(expected, string.Join("; ", sections));
    }
}
