namespace Millwright.Benchmarks;

/// <summary>One line of the table: our cost beside another, in one unit, and the most that their ratio may be.</summary>
internal sealed record Comparison(string Work, string Beside, double Ours, double Theirs, string Unit, double? MostRatio)
{
    public static string Header => Line("Work", "Beside", "Ours", "Theirs", "Ratio", "Target", "");

    public override string ToString()
    {
        var ratio = Ours / Theirs;
        var verdict = MostRatio is null ? "" : ratio <= MostRatio ? "met" : "MISSED";
        return Line(
            Work, Beside, $"{Figure(Ours)} {Unit}", $"{Figure(Theirs)} {Unit}", Ratio(ratio), MostRatio is { } most ? Ratio(most) : "", verdict);
    }

    private static string Figure(double value) => value >= 100 ? $"{value:N0}" : $"{value:G3}";

    private static string Ratio(double ratio) => ratio < 0.1 ? $"1/{Figure(1 / ratio)}" : Figure(ratio);

    private static string Line(string work, string beside, string ours, string theirs, string ratio, string target, string verdict) =>
        $"{work,-44} {beside,-26} {ours,10} {theirs,10} {ratio,7} {target,7}  {verdict}".TrimEnd();
}
