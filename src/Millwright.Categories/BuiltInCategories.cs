using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The categories that every plant has. Their labels and keywords are in Data/Languages.</summary>
internal static class BuiltInCategories
{
    public const string MinorPm = "minor-pm";
    public const string Operational = "operational";

    public static IReadOnlyList<Category> All { get; } =
    [
        new("electrical", JobKind.Corrective),
        new("electronic", JobKind.Corrective),
        new("mechanical", JobKind.Corrective),
        new("thermal", JobKind.Corrective),
        new("hydraulic", JobKind.Corrective),
        new("pneumatic", JobKind.Corrective),
        new(MinorPm, JobKind.Planned),
        new("major-pm", JobKind.Planned),
        new(Operational, JobKind.Operational),
    ];

    public static Category? Named(string name) => All.FirstOrDefault(category => category.Name == name);
}
