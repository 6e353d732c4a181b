using System.CommandLine;
using System.CommandLine.Parsing;
using Millwright.Models;

namespace Millwright.Cli;

/// <summary>The options that solve, sweep and compare share.</summary>
internal sealed class SolveArguments
{
    private const int MostStates = 5_000_000;

    private static readonly SolveOptions Defaults = new();

    private readonly Option<Dictionary<string, double>> _set = new("--set")
    {
        Description = "Another value for a parameter, or for a price: revenue, crew-hour, visit, fixed, per-job.ACTIVITY. May be repeated.",
        HelpName = "NAME=VALUE",
        Arity = ArgumentArity.OneOrMore,
        CustomParser = ParseSettings,
    };

    private readonly Option<SolveMethod> _method = new("--method")
    {
        Description = "auto, the default, is exact where that applies and else simulates.",
        HelpName = "auto|exact|simulate",
        CustomParser = ParseMethod,
    };

    private readonly Option<double?> _seed = OptionText.Option(
        "--seed", "N", "The simulator's seed; 1 unless given.", "a whole number",
        value => double.IsInteger(value) && Math.Abs(value) <= int.MaxValue);

    private readonly Option<double?> _precision = OptionText.Option(
        "--precision", "SHARE", "How near the simulator must come; 0.01 unless given.", "a share from 0.0001 to 0.5",
        value => value is >= 1e-4 and <= 0.5);

    private readonly Option<double?> _events = OptionText.Option(
        "--events", "N", "The simulator's budget of events; 2e8 unless given.", "a number from 10000 to 1e13",
        value => value is >= 1e4 and <= 1e13);

    private readonly Option<double?> _states = OptionText.Option(
        "--max-states", "N", "The most states for the exact method; 200000 unless given.", "a number from 1 to 5e6",
        value => value is >= 1 and <= MostStates);

    public static Argument<string> Model() => new("MODEL")
    {
        Description = "A model file, or the name of a library model (see millwright models).",
    };

    public void AddTo(Command command) => Array.ForEach<Option>([_set, _method, _seed, _precision, _events, _states], command.Add);

    public Dictionary<string, double> Settings(ParseResult call) => call.GetValue(_set) ?? [];

    public SolveOptions Options(ParseResult call) => new()
    {
        Method = call.GetValue(_method),
        Seed = (int)(call.GetValue(_seed) ?? Defaults.Seed),
        Precision = call.GetValue(_precision) ?? Defaults.Precision,
        EventBudget = (long)(call.GetValue(_events) ?? Defaults.EventBudget),
        StateLimit = (int)(call.GetValue(_states) ?? Defaults.StateLimit),
    };

    private static SolveMethod ParseMethod(ArgumentResult result)
    {
        var written = result.Tokens[0].Value;
        foreach (var known in Enum.GetValues<SolveMethod>())
        {
            if (known.ToString().Equals(written.Trim(), StringComparison.OrdinalIgnoreCase))
            {
                return known;
            }
        }

        return OptionText.Refuse<SolveMethod>(result, written, "auto, exact or simulate");
    }

    private static Dictionary<string, double> ParseSettings(ArgumentResult result)
    {
        var settings = new Dictionary<string, double>();
        foreach (var token in result.Tokens)
        {
            if (OptionText.Assignment(token.Value) is var (name, text) && OptionText.Number(text) is { } value)
            {
                settings[name] = value;
            }
            else
            {
                OptionText.Refuse<double>(result, token.Value, "NAME=VALUE, such as lambda=0.004");
            }
        }

        return settings;
    }
}
