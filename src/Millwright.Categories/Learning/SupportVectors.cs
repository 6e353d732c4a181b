using Microsoft.ML;
using Microsoft.ML.Data;
using Microsoft.ML.Trainers;

namespace Millwright.Categories;

/// <summary>Trains a linear support vector machine. This is the only use of ML.NET, which is not loaded until it is called.</summary>
internal static class SupportVectors
{
    // Many examples need fewer passes over them.
    private const int FewestPasses = 5, MostPasses = 30, Steps = 600_000;

    // What a misplaced example costs, against the size of the weights. It matches the customary C = 1 on a squared hinge.
    private const float Cost = 2;

    /// <summary>For each class against the rest, a weight for each term and a bias. The examples must come in no order of class.</summary>
    public static (float[] Weights, float Bias)[] Train(IReadOnlyList<(TextVector Vector, int Class)> examples, int terms, int classes)
    {
        var schema = SchemaDefinition.Create(typeof(Row));
        schema[nameof(Row.Features)].ColumnType = new VectorDataViewType(NumberDataViewType.Single, terms);
        var sides = new (float[] Weights, float Bias)[classes];
        Parallel.For(0, classes, side =>
        {
            // A fit is repeatable only with a seed and one thread.
            var context = new MLContext(seed: 0);
            var rows = examples.Select(example => new Row
            {
                Label = example.Class == side,
                Features = new VBuffer<float>(terms, example.Vector.Terms.Length, example.Vector.Weights, example.Vector.Terms),
            });
            var trainer = context.BinaryClassification.Trainers.SdcaNonCalibrated(new SdcaNonCalibratedBinaryTrainer.Options
            {
                LossFunction = new SmoothedHingeLoss(),
                L1Regularization = 0,
                L2Regularization = 1 / (Cost * examples.Count),
                MaximumNumberOfIterations = Math.Clamp(Steps / (examples.Count * classes), FewestPasses, MostPasses),
                ConvergenceCheckFrequency = 0,
                NumberOfThreads = 1,
                Shuffle = false,
            });
            var model = trainer.Fit(context.Data.LoadFromEnumerable(rows.ToList(), schema)).Model;
            sides[side] = ([.. model.Weights], model.Bias);
        });
        return sides;
    }

    private sealed class Row
    {
        public bool Label { get; set; }

        public VBuffer<float> Features { get; set; }
    }
}
