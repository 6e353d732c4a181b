using Millwright.Core;

namespace Millwright.Models;

/// <summary>Finds a model's measures. It keeps no state, and may be called from many threads at once.</summary>
public static class Solver
{
    /// <summary>
    /// Checks the model and solves it. There is no solution where the model is wrong, or where <see cref="SolveMethod.Exact"/>
    /// is asked for and does not apply; the diagnostics say why.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">An option is out of its range.</exception>
    public static Outcome<Solution> Solve(Model model, SolveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        options ??= new SolveOptions();
        Check(options);
        var diagnostics = ModelValidator.Of(model, _ => default);
        if (diagnostics.Exists(d => d.Severity == Severity.Error))
        {
            return Outcome.Failure<Solution>(diagnostics);
        }

        Solution? solution = null;
        if (options.Method != SolveMethod.Simulate)
        {
            solution = ExactSolver.Solve(model, options, out var obstacle);
            if (solution is null && options.Method == SolveMethod.Exact)
            {
                var message = $"The exact method does not apply: {obstacle}.";
                return Outcome.Failure<Solution>(
                    new Diagnostic(ModelCodes.NotExact, Severity.Error, message, "Use the method auto or simulate."));
            }

            if (solution is null)
            {
                diagnostics.Add(
                    new Diagnostic(ModelCodes.Simulated, Severity.Info, $"Simulated, as the exact method does not apply: {obstacle}."));
            }
        }

        solution ??= Simulator.Solve(model, options, diagnostics);
        if (options.AtHours.Count > 0 && solution.Moments.Count == 0)
        {
            solution = EarlyHours.AddTo(solution, model, options);
        }

        return Outcome.Success(solution, diagnostics);
    }

    private static void Check(SolveOptions options)
    {
        var fault = options switch
        {
            { Precision: not (> 0 and < 1) } => "Precision must be between 0 and 1.",
            { EventBudget: < 1 } => "EventBudget must be at least 1.",
            { StateLimit: < 1 } => "StateLimit must be at least 1.",
            { SimulatedHours: not (null or (> 0 and < double.PositiveInfinity)) } => "SimulatedHours must be finite and above 0.",
            _ when options.AtHours.Any(hours => hours < 0 || !double.IsFinite(hours)) => "AtHours must be finite and at least 0.",
            _ => null,
        };
        if (fault is not null)
        {
            throw new ArgumentOutOfRangeException(nameof(options), fault);
        }
    }
}
