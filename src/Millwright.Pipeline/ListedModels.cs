using Millwright.Analysis;
using Millwright.Core;
using Millwright.Models;

namespace Millwright.Pipeline;

/// <summary>Solves the further models of the pipeline file, on the laws that they ask of the logs.</summary>
internal static class ListedModels
{
    // A tenth of what `solve` allows itself: a night's report should not wait minutes for one rare measure.
    private const long EventBudget = 20_000_000;

    public static StageResult<IReadOnlyList<ListedModel>> Solve(PipelineSettings settings, LoggedLaws laws, Action<string> progress)
    {
        Outcome<Law> FromLogs(LogLawRequest law) =>
            laws.Find(law.Category, law.IsLife, law.Law == LogLaw.Exponential, law.Assets, law.Station, law.Place);
        var options = new SolveOptions { Seed = settings.Seed, EventBudget = EventBudget };
        var stages = new StageSequence();
        var models = new List<ListedModel>();
        foreach (var path in settings.Models)
        {
            progress($"Solving {Path.GetFileName(path)}");
            if (!stages.Take(ModelFile.LoadWithLogs(path, FromLogs), InputKind.Settings, out var model)
                || !stages.Take(Solver.Solve(model, options), InputKind.Settings, out var solution))
            {
                return stages.Failure<IReadOnlyList<ListedModel>>();
            }

            models.Add(new ListedModel(model, solution, StateDiagram.Of(model)));
        }

        return stages.Success<IReadOnlyList<ListedModel>>(models);
    }
}
