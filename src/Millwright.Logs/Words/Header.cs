namespace Millwright.Logs;

/// <summary>A column's header, and what its words say.</summary>
/// <param name="Text">As written, on one line.</param>
/// <param name="Senses">The senses of the words that are known.</param>
/// <param name="IsWhollyKnown">Whether every word is.</param>
internal sealed record Header(string Text, Sense Senses, bool IsWhollyKnown)
{
    private const int LongestHeader = 100;

    public bool IsKnown => Senses != Sense.None;

    /// <summary>The unit of time that it names, if it names just one.</summary>
    public DurationUnit? Unit => (Senses & Sense.Units) switch
    {
        Sense.Seconds => DurationUnit.Seconds,
        Sense.Minutes => DurationUnit.Minutes,
        Sense.Hours => DurationUnit.Hours,
        Sense.Days => DurationUnit.Days,
        Sense.None when Has(Sense.Day) && Has(Sense.Duration) => DurationUnit.Days,
        _ => null,
    };

    public static Header Of(string text)
    {
        text = Spelling.Tidy(text);
        if (text.Length > LongestHeader)
        {
            return new Header(text, Sense.None, false);
        }

        // "InícAvar" is listed whole, while "BscStartDate" is three words.
        var reading = HeaderLanguages.Read(text, Spelling.Words(text));
        if (!reading.IsWhollyKnown)
        {
            reading = HeaderLanguages.Read(text, Spelling.Words(text, splitCamelCase: true));
        }

        return new Header(text, reading.Senses & ~Sense.Filler, reading.IsWhollyKnown);
    }

    /// <summary>Whether it has any of these senses.</summary>
    public bool Has(Sense senses) => (Senses & senses) != 0;

    /// <summary>Whether it has no sense but these.</summary>
    public bool HasOnly(Sense senses) => (Senses & ~senses) == 0;

    /// <summary>Whether the user's <paramref name="name"/> for a column means this one.</summary>
    public bool IsCalled(string name) =>
        Text.Equals(Spelling.Tidy(name), StringComparison.OrdinalIgnoreCase)
        || (Spelling.Phrase(name) is { Length: > 0 } phrase && phrase == Spelling.Phrase(Text));
}
