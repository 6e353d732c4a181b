using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Words the doubts about kinds as questions.</summary>
internal sealed class KindQuestions(KindSurvey survey, LabelTable table)
{
    // A label that could make a run provisional has a question of its own. The others are weighed together, in one.
    private const double LargeShare = 0.1;

    // A question that names more is too long to read.
    private const int MostNamedLabels = 5;

    // From here on, tenths of an hour are left out.
    private const double WholeHoursFrom = 10;

    private static readonly JobKind[] LikeliestFirst = [JobKind.Corrective, JobKind.Operational, JobKind.Planned];

    private readonly KindAnswers _answers = new(table);

    public List<Question> Ask()
    {
        var review = new DoubtfulLabels(survey);
        return
        [
            .. Pooled(review.Doubtful).Select(labels => OnLabels(labels, "")),
            .. Pooled(review.Contradicted).Select(labels => OnLabels(labels, Contradiction(labels))),
            .. OnRowsByDefault(),
        ];
    }

    private static string Contradiction(List<LabelRows> labels) =>
        $", and {labels.Sum(rows => rows.CalledRepairs):N0} of them speak of a fault or a repair";

    private static List<LabelRows> LargestFirst(IEnumerable<LabelRows> labels) =>
        labels
            .OrderByDescending(rows => (rows.All.Hours, rows.All.Rows))
            .ThenBy(rows => rows.Label.WithColumn, StringComparer.Ordinal)
            .ToList();

    private static List<Answer> Options(JobKind assumed, Func<JobKind, List<Setting>> settings) =>
    [
        .. from kind in LikeliestFirst
           orderby kind != assumed
           select new Answer(Wording(kind), settings(kind)) { IsAssumed = kind == assumed },
    ];

    private static string Wording(JobKind kind) => kind switch
    {
        JobKind.Corrective => "Yes: breakdowns",
        JobKind.Planned => "No: planned maintenance",
        _ => "No: production stops",
    };

    private static string Stops(RowTally rows)
    {
        var stops = rows.Rows == 1 ? "1 stop" : $"{rows.Rows:N0} stops";
        var hours = rows.Hours is < WholeHoursFrom ? $"{rows.Hours:0.#}" : $"{rows.Hours:N0}";
        var unit = hours == "1" ? "hour" : "hours";
        return rows.Hours is null ? stops : $"{stops} ({hours} {unit})";
    }

    private static string Listed(List<LabelRows> labels)
    {
        static string Quoted(PlantLabel label) =>
            label.Column.IsTag ? $"\"{label.Written}\" under \"{label.Column.Name}\"" : $"\"{label.Written}\"";
        if (labels is [var only])
        {
            return Quoted(only.Label);
        }

        var named = string.Join(", ", labels.Take(MostNamedLabels).Select(rows => $"\"{rows.Label.Written}\"").Distinct());
        var more = labels.Count > MostNamedLabels ? $" and {labels.Count - MostNamedLabels:N0} more" : "";
        return $"{labels.Count:N0} smaller labels: {named}{more}";
    }

    /// <summary>Each large label by itself, and the small ones together by the kind that was assumed.</summary>
    private List<List<LabelRows>> Pooled(IEnumerable<LabelRows> labels)
    {
        var sorted = LargestFirst(labels);
        var large = sorted.Where(IsLarge).Select(rows => new List<LabelRows> { rows });
        var small = sorted.Where(rows => !IsLarge(rows)).GroupBy(rows => rows.Assumed).Select(same => same.ToList());
        return [.. large, .. small];
    }

    private bool IsLarge(LabelRows rows) =>
        rows.Stake.Failures > LargeShare * survey.Breakdowns.Rows || rows.Stake.DownHours > LargeShare * survey.Down.Hours;

    private Question OnLabels(List<LabelRows> labels, string contradiction)
    {
        var all = RowTally.Sum(labels.Select(rows => rows.All));
        var largest = labels[0];
        var name = string.Join('-', TextWords.Of(largest.Label.WithColumn));
        var id = labels.Count > 1 ? $"kind-of-{name}-and-others" : $"kind-of-{name}";
        var text = all.Rows == 1
            ? $"{Stops(all)} is booked to {Listed(labels)}. Is it a breakdown?"
            : $"{Stops(all)} are booked to {Listed(labels)}{contradiction}. Are they breakdowns?";
        return new Question(id, QuestionTopic.Kind, text, Options(largest.Assumed, kind => _answers.Giving(kind, labels)))
        {
            Rows = all.Rows,
            Hours = all.Hours,
            Stake = new Stake(labels.Sum(rows => rows.Stake.Failures), labels.Sum(rows => rows.Stake.DownHours)),
            Place = largest.Label.First,
        };
    }

    private List<Question> OnRowsByDefault()
    {
        var rows = survey.MarksWaitsAsUnplanned ? RowTally.Sum([survey.ByDefault, survey.ByMarkAlone]) : survey.ByDefault;
        if (!survey.IsMixed || rows.Rows == 0)
        {
            return [];
        }

        var text = $"The logs hold production stops too, and nothing tells the kind of {Stops(rows)}. Are such stops breakdowns?";
        var options = Options(JobKind.Corrective, kind => [Setting.Of(["default-kind"], kind.ToString().ToLowerInvariant())]);
        var question = new Question("kind-of-unlabelled-stops", QuestionTopic.Kind, text, options)
        {
            Rows = rows.Rows,
            Hours = rows.Hours,
            Stake = new Stake(rows.Rows, rows.Hours ?? 0),
            Place = survey.FirstByDefault,
        };
        return [question];
    }
}
