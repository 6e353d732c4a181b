using Millwright.Samples;

if (args is not [var root] || !Directory.Exists(Path.Combine(root, "pipelines")))
{
    Console.Error.WriteLine("Writes the sample plants' logs anew. From the repository's root: dotnet run --project tools/Millwright.Samples -- .");
    return 2;
}

CablePlant.Write(Path.Combine(root, "sample-data", "cable-plant"));
WireDrawing.Write(Path.Combine(root, "sample-data", "wire-drawing"));
WireDrawingPolicies.Write(Path.Combine(root, "pipelines", "wire-drawing-policies.xlsx"));
RoddingAnode.Write(Path.Combine(root, "sample-data", "rodding-anode"));
return 0;
