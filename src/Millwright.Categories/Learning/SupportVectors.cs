using Microsoft.ML;
using Microsoft.ML.Data;
using Microsoft.ML.Trainers;

namespace Millwright.Categories;

/// <summary>Trains a linear support vector machine. This is the only use of ML.NET, which is not loaded until it is called.</summary>
internal static class SupportVectors
{
    // Many examples need fewer passes over them.
    private const int FewestPasses = 10, MostPasses = 30, Steps = 100_000;

    // The usual C of a support vector machine: what a misplaced example costs, against the size of the weights.
    private const float Cost = 1f;

    /// <summary>For each class, a weight for each term and a bias. The examples must come in no order of class.</summary>
    public static (float[] Weights, float Bias)[] Train(IReadOnlyList<(TextVector Vector, int Class)> examples, int terms, int classes)
    {
        // Repeatable only with a seed and one thread.
        var context = new MLContext(seed: 0);
        var schema = SchemaDefinition.Create(typeof(Row));
        schema[nameof(Row.Features)].ColumnType = new VectorDataViewType(NumberDataViewType.Single, terms);
        schema[nameof(Row.Label)].ColumnType = new KeyDataViewType(typeof(uint), classes);
        var rows = examples.Select(example => new Row
        {
            Label = (uint)example.Class,
            Features = new VBuffer<float>(terms, example.Vector.Terms.Length, example.Vector.Weights, example.Vector.Terms),
        });
        var trainer = context.MulticlassClassification.Trainers.SdcaNonCalibrated(new SdcaNonCalibratedMulticlassTrainer.Options
        {
            Loss = new SmoothedHingeLoss(),
            L1Regularization = 0,
            L2Regularization = 1 / (Cost * examples.Count),
            MaximumNumberOfIterations = Math.Clamp(Steps / examples.Count, FewestPasses, MostPasses),
            ConvergenceCheckFrequency = 0,
            NumberOfThreads = 1,
            Shuffle = false,
        });
        var model = trainer.Fit(context.Data.LoadFromEnumerable(rows.ToList(), schema)).Model;
        VBuffer<float>[] weights = [];
        model.GetWeights(ref weights, out _);
        return [.. model.GetBiases().Select((bias, index) => (weights[index].DenseValues().ToArray(), bias))];
    }

    private sealed class Row
    {
        // From 0: the loader adds the 1 that ML.NET's keys start at.
        public uint Label { get; set; }

        public VBuffer<float> Features { get; set; }
    }
}
