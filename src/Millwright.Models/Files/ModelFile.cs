using System.Globalization;
using Millwright.Core;
using Millwright.Yaml;

namespace Millwright.Models;

/// <summary>A model file that has been read, from which models are built with any values of its parameters.</summary>
public sealed class ModelFile
{
    private static readonly string[] CommonKeys = ["name", "source", "parameters", "economics"];

    private readonly YamlNode _root;

    private ModelFile(YamlNode root) => _root = root;

    /// <summary>The paper or other source that the file names.</summary>
    public string? Source => ((_root as YamlMap)?["source"] as YamlScalar)?.Text;

    /// <summary>
    /// Reads a file and builds its model, as <see cref="Open"/> and <see cref="Build(IReadOnlyDictionary{string, double})"/>
    /// do.
    /// </summary>
    public static Outcome<Model> Load(string pathOrLibraryName, IReadOnlyDictionary<string, double>? settings = null) =>
        Load(pathOrLibraryName, settings, null);

    /// <summary>Reads a file and builds its model, with <paramref name="fromLogs"/> to answer each <c>{log: CATEGORY}</c>.</summary>
    public static Outcome<Model> LoadWithLogs(string pathOrLibraryName, Func<LogLawRequest, Outcome<Law>> fromLogs) =>
        Load(pathOrLibraryName, null, fromLogs);

    /// <summary>Reads the file at a path or, where there is none, the model of that name in the <see cref="ModelLibrary"/>.</summary>
    public static Outcome<ModelFile> Open(string pathOrLibraryName)
    {
        ArgumentNullException.ThrowIfNull(pathOrLibraryName);
        if (!File.Exists(pathOrLibraryName) && ModelLibrary.Text(pathOrLibraryName) is { } text)
        {
            return Parse(text, Path.ChangeExtension(pathOrLibraryName, "yaml"));
        }

        if (!Path.Exists(pathOrLibraryName) && pathOrLibraryName.IndexOfAny(['.', '/', '\\']) < 0)
        {
            var message = $"\"{pathOrLibraryName}\" is neither a file nor a model of the library.";
            return Outcome.Failure<ModelFile>(
                new Diagnostic(ModelCodes.NoModel, Severity.Error, message, NearestName.Suggest(pathOrLibraryName, ModelLibrary.Names)));
        }

        return Of(YamlFile.Load(pathOrLibraryName));
    }

    /// <summary>Reads a model file's text, which diagnostics call <paramref name="fileName"/>.</summary>
    public static Outcome<ModelFile> Parse(string yaml, string fileName = "model.yaml")
    {
        ArgumentNullException.ThrowIfNull(yaml);
        return Of(YamlFile.Parse(yaml, fileName));
    }

    /// <summary>Builds the model and checks it.</summary>
    /// <param name="settings">
    /// Values in place of the file's: for parameters, or for the prices <c>revenue</c>, <c>crew-hour</c>, <c>visit</c>, <c>fixed</c>
    /// and <c>per-job.ACTIVITY</c>. Any other name is an error.
    /// </param>
    public Outcome<Model> Build(IReadOnlyDictionary<string, double>? settings = null) => Build(new YamlReader(), settings, null);

    /// <summary>The value that a parameter or price has under the settings; null where there is none of that name.</summary>
    public double? ValueOf(string name, IReadOnlyDictionary<string, double> settings)
    {
        var reader = new YamlReader();
        if (Build(reader, settings, null).Value is not { } model)
        {
            return null;
        }

        if (reader.Parameters.TryGetValue(name, out var value))
        {
            return value;
        }

        return PriceReader.Names(model).Contains(name) ? PriceReader.ValueOf(model.Economics, name) : null;
    }

    internal static Outcome<Model> Load(
        string pathOrLibraryName, IReadOnlyDictionary<string, double>? settings, Func<LogLawRequest, Outcome<Law>>? fromLogs)
    {
        var file = Open(pathOrLibraryName);
        var reader = new YamlReader();
        reader.Add(file.Diagnostics);
        return file.Succeeded ? file.Value.Build(reader, settings, fromLogs) : reader.Result<Model>(null);
    }

    private static Outcome<ModelFile> Of(Outcome<YamlNode> yaml) =>
        yaml.Succeeded ? Outcome.Success(new ModelFile(yaml.Value), yaml.Diagnostics) : Outcome.Failure<ModelFile>(yaml.Diagnostics);

    private Outcome<Model> Build(
        YamlReader reader, IReadOnlyDictionary<string, double>? settings, Func<LogLawRequest, Outcome<Law>>? fromLogs)
    {
        if (FormOf(reader) is not { } keys || reader.Map(_root, [.. CommonKeys, .. keys]) is not { } file)
        {
            return reader.Result<Model>(null);
        }

        settings ??= new Dictionary<string, double>();
        new ParameterReader(reader, reader.Entries(file["parameters"]), settings).Read();
        var laws = new ModelLaws(reader, fromLogs);
        Model model = keys == PlantReader.Keys ? new PlantReader(reader, laws).Read(file) : new TableReader(reader, laws).Read(file);
        var prices = settings.Where(setting => !reader.Parameters.ContainsKey(setting.Key)).ToDictionary();
        model = model with
        {
            Name = reader.Text(file["name"]) ?? Path.GetFileNameWithoutExtension(_root.Place.File) ?? model.Name,
            Economics = PriceReader.Read(reader, file["economics"], prices),
        };
        reader.Text(file["source"]);
        CheckSettings(reader, settings, model);

        // A model with holes in it would only bring further errors that follow from the first.
        if (!reader.HasErrors)
        {
            reader.Add(ModelValidator.Of(model, Locate));
        }

        return reader.Result(model);
    }

    /// <summary>The keys of the file's form; null, with an error, where it has neither form or both.</summary>
    private string[]? FormOf(YamlReader reader)
    {
        var file = _root as YamlMap;
        bool Has(string[] keys) => keys.Any(key => file?[key] is not null);
        if (file?["stations"] is not null && file["states"] is { } states)
        {
            reader.Error(
                ModelCodes.NoModel,
                states,
                "The file has both \"stations\" and \"states\".",
                "A model is a plant or a state table: keep one.");
            return null;
        }

        if (file?["states"] is not null || (file?["stations"] is null && Has(TableReader.Keys)))
        {
            return TableReader.Keys;
        }

        if (Has(PlantReader.Keys))
        {
            return PlantReader.Keys;
        }

        var isPipeline = file?["logs"] is not null;
        reader.Map(isPipeline ? null : file, [.. CommonKeys, .. PlantReader.Keys, .. TableReader.Keys]);
        reader.Error(
            ModelCodes.NoModel,
            _root,
            isPipeline ? "This is a pipeline file, not a model." : "The file holds no model: it has neither \"stations\" nor \"states\".",
            isPipeline ? "Use millwright run." : "For a file to start from, see millwright models model-i.");
        return null;
    }

    private void CheckSettings(YamlReader reader, IReadOnlyDictionary<string, double> settings, Model model)
    {
        if (settings.Count == 0)
        {
            return;
        }

        var known = reader.Parameters.Keys.Concat(PriceReader.Names(model)).ToList();
        var place = _root.Place with { Row = null };
        var isComplete = !reader.HasErrors;
        foreach (var (name, value) in settings)
        {
            if (!double.IsFinite(value))
            {
                var message = $"\"{name}\" is set to no finite number.";
                reader.Add(new Diagnostic(ModelCodes.WrongParameter, Severity.Error, message, "Correct it.", place));
            }
            else if (isComplete && !known.Contains(name))
            {
                var message = $"The model has no parameter or price \"{name}\".";
                reader.Add(new Diagnostic(ModelCodes.WrongParameter, Severity.Error, message, NearestName.Suggest(name, known), place));
            }
        }
    }

    /// <summary>The place of as much of a path as the file has.</summary>
    private Place Locate(string[] path)
    {
        var node = _root;
        foreach (var step in path)
        {
            var inner = node switch
            {
                YamlList list => list.Items[int.Parse(step, CultureInfo.InvariantCulture)],
                YamlMap map => map[step],
                _ => null,
            };
            if (inner is null)
            {
                break;
            }

            node = inner;
        }

        return node.Place;
    }
}
