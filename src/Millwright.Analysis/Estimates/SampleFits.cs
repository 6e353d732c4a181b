using Millwright.Core;
using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>Every law fitted to a table of spells, and the choice among them.</summary>
/// <param name="Sample">The spells, taken as exact.</param>
/// <param name="Fits">Each family's fit, or why it has none.</param>
/// <param name="Choice">The law to use.</param>
/// <param name="Test">Whether that law fits; null on too few failures.</param>
public sealed record SampleFits(Sample Sample, IReadOnlyDictionary<LawFamily, Outcome<LawFit>> Fits, LawChoice Choice, GoodnessOfFit? Test)
{
    /// <summary>Hours for each failure; with no failure, only its lower bound.</summary>
    public Estimate Mtbf => Rates.Exact(Sample.Failures, Sample.TotalHours).Inverse();

    /// <summary>Whether the chosen law fails its test, by enough to matter.</summary>
    public bool FitsPoorly => Test is { PValue: < 0.05, HazardError: >= MisfitCheck.Material };

    public static SampleFits Of(IReadOnlyList<(double Hours, bool Failed)> rows)
    {
        Spell[] spells = [.. rows.Select(r => new Spell(r.Hours, r.Failed))];
        var sample = Sample.Of(spells);
        var fits = Enum.GetValues<LawFamily>().ToDictionary(family => family, family => Fitter.Fit(sample, family));

        // The figures are those of the hours as written, as any package would give them. But where rounding has made most of them
        // equal, it would decide the choice too, and that is then made on the steps.
        double[] ended = [.. spells.Where(s => s.Failed).Select(s => s.Hours)];
        if (Resolution.Of(ended) is > 0 and var step && (ended.Contains(0) || 2 * ended.Distinct().Count() <= ended.Length))
        {
            List<LawFit> rounded = [.. new CandidateFits(Sample.RoundedToNearest(spells, step)).Fits];
            if (rounded.Count > 1 && LawChoice.Among(rounded) is { Fit: { } best } onSteps && fits[best.Family].Value is { } exact)
            {
                var unit = step < 1 ? $"{step * 60:0.#} min" : $"{step} h";
                return new(sample, fits, new(exact, $"{onSteps.Reason} This allows for the rounding to {unit}."), GoodnessOfFit.Of(best));
            }
        }

        var choice = LawChoice.Among([.. fits.Values.Select(f => f.Value).OfType<LawFit>()]);
        return new(sample, fits, choice, choice.Fit is null ? null : GoodnessOfFit.Of(choice.Fit));
    }
}
