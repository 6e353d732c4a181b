using Millwright.Benchmarks;

// Benchmarks PROGRAM DATA-FOLDER SCALE [ROW]...
var bench = new Bench(Path.GetFullPath(args[0]), Path.GetFullPath(args[1]), double.Parse(args[2]));
var logs = new LogRows(bench);
var fits = new FitRows(bench);
var rows = new OrderedDictionary<string, Func<IEnumerable<Comparison>>>
{
    ["read-csv"] = logs.ReadCsv,
    ["read-xlsx"] = logs.ReadWorkbook,
    ["run-csv"] = logs.RunCsv,
    ["run-monthly"] = logs.RunMonthly,
    ["scaling"] = logs.Scaling,
    ["weibull"] = fits.Weibull,
    ["gamma"] = fits.Gamma,
    ["simulate"] = new SimulationRow(bench).Measure,
    ["steady-state"] = new SteadyStateRow(bench).Measure,
};
var wanted = args.Length > 3 ? args[3..] : [.. rows.Keys];
if (wanted.FirstOrDefault(name => !rows.ContainsKey(name)) is { } unknown)
{
    Console.Error.WriteLine($"There is no row \"{unknown}\". The rows are {string.Join(", ", rows.Keys)}.");
    return 2;
}

Console.WriteLine($"{Environment.ProcessorCount} cores; best of {Bench.Repeats}; ratio is ours ÷ theirs, so less is better.");
Console.WriteLine(bench.Scale == 1 ? "" : $"The data is at {bench.Scale} of its size, and the targets are for the whole.\n");
Console.WriteLine(Comparison.Header);
var broken = 0;
foreach (var name in wanted)
{
    try
    {
        foreach (var comparison in rows[name]())
        {
            Console.WriteLine(comparison);
        }
    }
    catch (InvalidDataException fault)
    {
        Console.WriteLine($"{name}: NO RESULT. {fault.Message}");
        broken++;
    }
}

// A missed target is a measurement, not a failure. Answers that differ are a failure.
Console.WriteLine(broken == 0 ? "\nBoth sides' answers agree in every row." : $"\nRows with no result: {broken}.");
return broken == 0 ? 0 : 1;
