using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Solved models, to be shown side by side.</summary>
public sealed record ModelComparison(IReadOnlyList<ListedModel> Models)
{
    /// <summary>
    /// Solves files or library models. Each setting goes to those that have such a parameter or price, and one at least must.
    /// </summary>
    public static Outcome<ModelComparison> Of(
        IReadOnlyList<string> names, IReadOnlyDictionary<string, double> settings, SolveOptions options)
    {
        var opened = names.Select(ModelFile.Open).ToList();
        var diagnostics = opened.SelectMany(file => file.Diagnostics).ToList();
        var files = opened.Select(file => file.Value).OfType<ModelFile>().ToList();
        bool Has(ModelFile file, string name) => file.ValueOf(name, new Dictionary<string, double>()) is not null;

        // A setting that no model has goes to all of them, whose errors then list the names that they do have.
        bool GoesTo(ModelFile file, string name) => Has(file, name) || !files.Exists(other => Has(other, name));
        var built = files.ConvertAll(file => file.Build(settings.Where(setting => GoesTo(file, setting.Key)).ToDictionary()));
        diagnostics.AddRange(built.SelectMany(model => model.Diagnostics));
        if (diagnostics.Exists(d => d.Severity == Severity.Error))
        {
            return Outcome.Failure<ModelComparison>(diagnostics);
        }

        var models = built.Select(model => model.OrThrow()).ToList();
        var listed = new List<ListedModel>();
        foreach (var (model, name) in models.Zip(names))
        {
            var solved = Solver.Solve(model, options);
            diagnostics.AddRange(
                solved.Diagnostics.Where(d => d.Code != ModelCodes.Unused).Select(d => d with { Place = new Place(name) }));
            if (solved.Succeeded)
            {
                // A copy of a file that was edited for the comparison usually keeps its name.
                var title = models.Count(other => other.Name == model.Name) > 1 ? $"{model.Name} ({name})" : model.Name;
                listed.Add(new ListedModel(model with { Name = title }, solved.Value, StateDiagram.Of(model)));
            }
        }

        return listed.Count == names.Count
            ? Outcome.Success(new ModelComparison(listed), diagnostics)
            : Outcome.Failure<ModelComparison>(diagnostics);
    }
}
