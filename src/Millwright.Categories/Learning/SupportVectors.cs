using Microsoft.ML;
using Microsoft.ML.Data;
using Microsoft.ML.Trainers;

namespace Millwright.Categories;

/// <summary>Trains a linear support vector machine. This is the only use of ML.NET, which is not loaded until it is called.</summary>
internal static class SupportVectors
{
    // Many examples need fewer passes over them, so the passes share a budget of updates.
    private const int UpdateBudget = 600_000;
    private const int FewestPasses = 5;
    private const int MostPasses = 30;

    // What a misplaced example costs, against the size of the weights. It matches the customary C = 1 on a squared hinge.
    private const float Cost = 2;

    /// <summary>For each class against the rest, a weight for each term and a bias. The examples must be shuffled.</summary>
    public static (float[] Weights, float Bias)[] Train(IReadOnlyList<(TextVector Vector, int Class)> examples, int terms, int classes)
    {
        var schema = SchemaDefinition.Create(typeof(TrainingRow));
        schema[nameof(TrainingRow.Features)].ColumnType = new VectorDataViewType(NumberDataViewType.Single, terms);
        var machines = new (float[] Weights, float Bias)[classes];
        Parallel.For(0, classes, positiveClass =>
        {
            // A fit is repeatable only with a seed and one thread.
            var context = new MLContext(seed: 0);
            var rows = examples.Select(example => new TrainingRow
            {
                Label = example.Class == positiveClass,
                Features = new VBuffer<float>(terms, example.Vector.Terms.Length, example.Vector.Weights, example.Vector.Terms),
            });
            var trainer = context.BinaryClassification.Trainers.SdcaNonCalibrated(new SdcaNonCalibratedBinaryTrainer.Options
            {
                LossFunction = new SmoothedHingeLoss(),
                L1Regularization = 0,
                L2Regularization = 1 / (Cost * examples.Count),
                MaximumNumberOfIterations = Math.Clamp(UpdateBudget / (examples.Count * classes), FewestPasses, MostPasses),
                ConvergenceCheckFrequency = 0,
                NumberOfThreads = 1,
                Shuffle = false,
            });
            var model = trainer.Fit(context.Data.LoadFromEnumerable(rows.ToList(), schema)).Model;
            machines[positiveClass] = ([.. model.Weights], model.Bias);
        });
        return machines;
    }

    private sealed class TrainingRow
    {
        public bool Label { get; set; }

        public VBuffer<float> Features { get; set; }
    }
}
