using MathNet.Numerics.LinearAlgebra;

namespace Millwright.Models;

/// <summary>Anderson's acceleration of an iteration on probabilities. It works on their logarithms, so that they stay positive.</summary>
internal sealed class Extrapolator
{
    // The past rounds that each extrapolation draws on.
    private const int Memory = 12;

    // Added to the diagonal, this keeps the equations solvable when two changes are nearly alike.
    private const double Ridge = 1e-10;

    // Stands in for the length of a step that did not change.
    private const double ShortestLength = 1e-100;

    /// <summary>
    /// From one round to the next: how the step changed, and how its result did. Each pair is scaled so that the first has
    /// length 1.
    /// </summary>
    private readonly List<(double[] Step, double[] Result)> _changes = [];

    /// <summary>The products of those changes of step with each other.</summary>
    private Matrix<double> _products = CreateMatrix.Dense<double>(0, 0);
    private (double[] Step, double[] Result)? _last;

    /// <summary>Replaces the <paramref name="result"/> of a round by a better start for the next.</summary>
    /// <param name="step">The logarithm of what the round multiplied each share by.</param>
    /// <param name="result">The shares after it.</param>
    public void Improve(double[] step, double[] result)
    {
        if (_last is var (lastStep, lastResult))
        {
            for (var i = 0; i < step.Length; i++)
            {
                lastStep[i] = step[i] - lastStep[i];
                lastResult[i] = Math.Log(result[i] / lastResult[i]);
            }

            Remember(lastStep, lastResult);
        }

        _last = ([.. step], [.. result]);
        if (_changes.Count == 0)
        {
            return;
        }

        var weights = _products.Solve(CreateVector.Dense(_changes.Count, k => Vectors.Dot(_changes[k].Step, step)));
        var move = new double[result.Length];
        foreach (var (weight, change) in weights.Zip(_changes))
        {
            Vectors.AddScaled(move, double.IsFinite(weight) ? -weight : 0, change.Result);
        }

        for (var i = 0; i < result.Length; i++)
        {
            result[i] *= Math.Exp(Math.Clamp(move[i], -1, 1));
        }
    }

    private void Remember(double[] step, double[] result)
    {
        var scale = 1 / Math.Max(Math.Sqrt(Vectors.Dot(step, step)), ShortestLength);
        Vectors.Scale(step, scale);
        Vectors.Scale(result, scale);
        var dropped = _changes.Count == Memory ? 1 : 0;
        _changes.RemoveRange(0, dropped);
        _changes.Add((step, result));

        var withNewest = _changes.ConvertAll(change => Vectors.Dot(change.Step, step));
        double Product(int i, int j)
        {
            if (i == j)
            {
                return 1 + Ridge;
            }

            var isOfNewest = Math.Max(i, j) == _changes.Count - 1;
            return isOfNewest ? withNewest[Math.Min(i, j)] : _products[i + dropped, j + dropped];
        }

        _products = CreateMatrix.Dense(_changes.Count, _changes.Count, Product);
    }
}
