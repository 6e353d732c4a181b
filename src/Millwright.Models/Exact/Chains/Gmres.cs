namespace Millwright.Models;

/// <summary>One cycle of GMRES. Math.NET's iterative solvers need a stored matrix, and this one is only ever applied.</summary>
internal sealed class Gmres(int size)
{
    private const int MostSteps = 30;

    private readonly List<double[]> basis = [];

    /// <summary>An x for which <paramref name="apply"/>(x) is near <paramref name="target"/>: within the share <paramref name="reduction"/>, if it can.</summary>
    public double[] Solve(Action<double[], double[]> apply, double[] target, double reduction)
    {
        var triangle = new List<double[]>();
        var rotations = new List<(double Cos, double Sin)>();
        var right = new double[MostSteps + 1];
        var norm = right[0] = Math.Sqrt(Vectors.Dot(target, target));
        target.CopyTo(Basis(0), 0);
        Vectors.Scale(Basis(0), 1 / norm);
        for (var step = 0; step < MostSteps && Math.Abs(right[step]) > Math.Max(reduction, 1e-10) * norm; step++)
        {
            apply(Basis(step), Basis(step + 1));
            var column = Orthogonalise(step + 1);
            foreach (var (i, (cos, sin)) in rotations.Index())
            {
                (column[i], column[i + 1]) = ((cos * column[i]) + (sin * column[i + 1]), (cos * column[i + 1]) - (sin * column[i]));
            }

            var length = double.Hypot(column[step], column[step + 1]);
            if (!(length > 1e-13))
            {
                break;
            }

            rotations.Add((column[step] / length, column[step + 1] / length));
            (right[step], right[step + 1]) = (rotations[step].Cos * right[step], -rotations[step].Sin * right[step]);
            column[step] = length;
            triangle.Add(column);
        }

        var solution = new double[size];
        for (var step = triangle.Count - 1; step >= 0; step--)
        {
            var weight = right[step] / triangle[step][step];
            Vectors.AddScaled(right.AsSpan(0, step), -weight, triangle[step]);
            Vectors.AddScaled(solution, weight, basis[step]);
        }

        return solution;
    }

    /// <summary>Makes a vector of the basis square to those before it, and of length 1; gives what was taken out.</summary>
    private double[] Orthogonalise(int index)
    {
        var column = new double[index + 1];
        for (var i = 0; i < index; i++)
        {
            column[i] = Vectors.Dot(basis[index], basis[i]);
            Vectors.AddScaled(basis[index], -column[i], basis[i]);
        }

        column[index] = Math.Sqrt(Vectors.Dot(basis[index], basis[index]));
        Vectors.Scale(basis[index], column[index] > 0 ? 1 / column[index] : 0);
        return column;
    }

    private double[] Basis(int index)
    {
        if (index == basis.Count)
        {
            basis.Add(new double[size]);
        }

        return basis[index];
    }
}
