using System.Globalization;
using System.Text;
using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports.Pdf;

/// <summary>Chooses a font for each character of one document, measures text, and notes what it could not print.</summary>
internal sealed class Typesetter(FallbackFonts fallbacks)
{
    private static readonly Rune Box = new('□');

    private readonly Dictionary<(Rune, bool), Glyph> _glyphs = [];
    private readonly SortedSet<Rune> _missing = [];
    private string? _firstMissing;
    private string? _firstUnshaped;

    public IReadOnlyList<Diagnostic> Diagnostics
    {
        get
        {
            const string elsewhere = "The workbook shows the text as it was written.";
            List<Diagnostic> found = [];
            if (_firstMissing is not null)
            {
                var examples = Prose.List([.. _missing.Select(r => $"{r} (U+{r.Value:X4})")], 3);
                var message = $"No installed font has {examples}, so the PDF shows boxes in their place.";
                var remedy = $"Install a font for that script, such as Noto Sans, and run again. {elsewhere}";
                found.Add(new("MW800", Severity.Warning, message, remedy) { Value = _firstMissing });
            }

            if (_firstUnshaped is not null)
            {
                var message = $"The PDF cannot join or reorder the letters of \"{_firstUnshaped}\", "
                    + "so words in that script may look misspelt.";
                found.Add(new("MW801", Severity.Warning, message, elsewhere) { Value = _firstUnshaped });
            }

            return found;
        }
    }

    public double Width(string text, TextStyle style)
    {
        var ems = 0.0;
        foreach (var character in RightToLeft.Visual(text).EnumerateRunes())
        {
            ems += GlyphOf(character, style.Bold).Width;
        }

        return ems * style.Size;
    }

    /// <summary>A line as it is drawn from the left: stretches of one font each.</summary>
    public IReadOnlyList<(FontFile Font, string Text, double Width)> Runs(string text, TextStyle style)
    {
        List<(FontFile, string, double)> runs = [];
        var (run, font, ems) = (new StringBuilder(), FontFile.Regular, 0.0);
        void Close()
        {
            if (run.Length > 0)
            {
                runs.Add((font, run.ToString(), ems * style.Size));
                run.Clear();
                ems = 0;
            }
        }

        foreach (var character in RightToLeft.Visual(text).EnumerateRunes())
        {
            if (GlyphOf(character, style.Bold) is not { Font: { } needed } glyph)
            {
                continue;
            }

            if (glyph.Shown == Box && character != Box)
            {
                _missing.Add(character);
                _firstMissing ??= text;
            }
            else if (NeedsShaping(character))
            {
                _firstUnshaped ??= text;
            }

            if (needed != font)
            {
                Close();
                font = needed;
            }

            run.Append(glyph.Shown.ToString());
            ems += glyph.Width;
        }

        Close();
        return runs;
    }

    /// <summary>The scripts of India, Sri Lanka, Tibet, Myanmar and Cambodia.</summary>
    private static bool NeedsShaping(Rune character) =>
        character.Value is (>= 0x0900 and <= 0x0DFF) or (>= 0x0F00 and <= 0x109F) or (>= 0x1780 and <= 0x17FF);

    private Glyph GlyphOf(Rune character, bool bold)
    {
        if (!_glyphs.TryGetValue((character, bold), out var glyph))
        {
            _glyphs[(character, bold)] = glyph = Choose(character, bold);
        }

        return glyph;
    }

    private Glyph Choose(Rune character, bool bold)
    {
        var isVariationSelector = character.Value is >= 0xFE00 and <= 0xFE0F;
        if (isVariationSelector || Rune.GetUnicodeCategory(character) == UnicodeCategory.Format)
        {
            return new(null, character, 0);
        }

        var own = bold ? FontFile.Bold : FontFile.Regular;
        var wanted = Rune.IsControl(character) || Rune.IsWhiteSpace(character) ? new Rune(' ') : character;
        var font = Array.Find([own, FontFile.Regular], builtIn => builtIn.Has(wanted)) ?? fallbacks.With(wanted, bold);
        return font is null ? new(own, Box, own.Width(Box)) : new(font, wanted, font.Width(wanted));
    }

    /// <summary>How a character is drawn; one with no font is invisible.</summary>
    private readonly record struct Glyph(FontFile? Font, Rune Shown, double Width);
}
