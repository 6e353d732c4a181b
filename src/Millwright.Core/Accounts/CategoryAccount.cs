namespace Millwright.Core;

/// <summary>How the events got their categories, and how far those can be trusted.</summary>
/// <param name="Categories">Every category that an event may have: the built-in ones and the plant's own.</param>
/// <param name="EventsBySource">The events categorised each way.</param>
/// <param name="Review">The events most worth a look, by doubt and hours lost, the worst first.</param>
/// <param name="CrossValidation">Null where too few rows have a label.</param>
public sealed record CategoryAccount(
    IReadOnlyList<Category> Categories,
    IReadOnlyDictionary<CategorySource, int> EventsBySource,
    IReadOnlyList<MaintenanceEvent> Review,
    CrossValidation? CrossValidation);

/// <summary>How well the rules and the classifier together placed labelled texts that they had not seen.</summary>
/// <param name="Texts">The distinct labelled texts.</param>
/// <param name="Accuracy">The share placed rightly, an abstention counting as wrong.</param>
/// <param name="Confusion">The texts by their label and the category that they were given; no cell is 0.</param>
public sealed record CrossValidation(
    int Texts, Estimate Accuracy, IReadOnlyList<(string Labelled, string Given, int Texts)> Confusion);
