using Millwright.Core;

namespace Millwright.Models;

/// <summary>Collects what is wrong with a model, whether it came from a file or from C#.</summary>
/// <param name="locate">Gives the place of a path of keys, such as <c>stations, press, need</c>.</param>
internal sealed class ModelValidator(Func<string[], Place> locate)
{
    // The solvers multiply rates and hours together, and their products must stay within a double's range.
    public const double LeastMagnitude = 1e-100;
    public const double MostMagnitude = 1e100;

    private readonly List<Diagnostic> _found = [];

    public bool HasErrors => _found.Exists(d => d.Severity == Severity.Error);

    public static bool Passes(Model model) => Of(model, _ => default).TrueForAll(d => d.Severity != Severity.Error);

    public static List<Diagnostic> Of(Model model, Func<string[], Place> locate)
    {
        var check = new ModelValidator(locate);
        if (model is Plant plant)
        {
            PlantCheck.Run(plant, check);
        }
        else
        {
            TableCheck.Run((StateTable)model, check);
        }

        if (model.Economics is { } economics)
        {
            check.Prices(economics, model);
        }

        return check._found;
    }

    public void Error(string code, FormattableString message, string remedy, params string[] path) =>
        _found.Add(new Diagnostic(code, Severity.Error, FormattableString.Invariant(message), remedy, locate(path)));

    public void Warn(string code, string message, string remedy, params string[] path) =>
        _found.Add(new Diagnostic(code, Severity.Warning, message, remedy, locate(path)));

    public void Mean(Law? law, params ReadOnlySpan<string> path)
    {
        if (law is not null && !(law.Mean is > LeastMagnitude and < MostMagnitude))
        {
            var mean = double.IsFinite(law.Mean) ? FormattableString.Invariant($"{law.Mean:G3} hours") : "infinite";
            var remedy = law is LoglogisticLaw { Shape: <= 1 } ? "A log-logistic law needs a shape above 1." : "Check its parameters.";
            Error(ModelCodes.OutOfRange, $"{string.Join('.', path[1..])} is {law}, whose mean is {mean}.", remedy, [.. path]);
        }
    }

    public void Distinct(IEnumerable<string> names, string what, string key)
    {
        var seen = new HashSet<string>();
        foreach (var name in names.Where(name => !seen.Add(name) || string.IsNullOrWhiteSpace(name)))
        {
            var fault = string.IsNullOrWhiteSpace(name) ? $"One of the {what} has no name." : $"Two {what} are called \"{name}\".";
            Error(ModelCodes.DuplicateName, $"{fault}", "Give each a name of its own.", key, name.Split('.')[0]);
        }
    }

    private void Prices(Economics economics, Model model)
    {
        if (!double.IsFinite(economics.Revenue + economics.CrewHour + economics.Visit + economics.Fixed + economics.PerJob.Values.Sum()))
        {
            Error(ModelCodes.OutOfRange, $"A price is not a finite number.", "Correct it.", "economics");
        }

        var activities = economics.PerJob.Count > 0 ? model.ActivityNames() : [];
        foreach (var name in economics.PerJob.Keys.Except(activities))
        {
            var remedy = NearestName.Suggest(name, activities);
            Error(
                ModelCodes.UnknownName, $"\"{name}\" has a price, but is no activity of the model.", remedy, "economics", "per-job", name);
        }
    }
}
