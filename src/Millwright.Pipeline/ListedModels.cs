using Millwright.Analysis;
using Millwright.Core;
using Millwright.Models;

namespace Millwright.Pipeline;

/// <summary>Solves the further models of the pipeline file, on the laws that they ask of the logs.</summary>
internal static class ListedModels
{
    // A tenth of what `solve` allows itself: a night's report should not wait minutes for one rare measure.
    private const long EventBudget = 20_000_000;

    public static Outcome<IReadOnlyList<ListedModel>> Solve(PipelineSettings settings, LoggedLaws laws, Action<string> progress)
    {
        Outcome<Law> FromLogs(LogLawRequest law) =>
            laws.Find(law.Category, law.IsLife, law.Law == LogLaw.Exponential, law.Assets, law.Station, law.Place);
        var trail = new Trail();
        var models = new List<ListedModel>();
        foreach (var path in settings.Models)
        {
            progress($"Solving {Path.GetFileName(path)}");
            if (!trail.Take(ModelFile.LoadWithLogs(path, FromLogs), out var model)
                || !trail.Take(Solver.Solve(model, new SolveOptions { Seed = settings.Seed, EventBudget = EventBudget }), out var solution))
            {
                return Outcome.Failure<IReadOnlyList<ListedModel>>(trail.Diagnostics);
            }

            models.Add(new ListedModel(model, solution, StateDiagram.Of(model)));
        }

        return Outcome.Success<IReadOnlyList<ListedModel>>(models, trail.Diagnostics);
    }
}
