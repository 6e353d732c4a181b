using Millwright.Core;

namespace Millwright.Yaml;

/// <summary>Reads a law of hours, such as <c>{weibull: {shape: 2, scale: 900}}</c>.</summary>
public static class LawReader
{
    private const string Examples = "Write one law, such as {mean: 8}, {rate: 0.125}, {fixed: 8} or {weibull: {shape: 2, scale: 9}}.";

    private static readonly string[] Kinds = ["rate", "mean", "fixed", "weibull", "gamma", "lognormal", "loglogistic", "uniform"];

    /// <summary>A law with a finite mean; null where the node is absent or wrong.</summary>
    public static Law? Law(this YamlReader reader, YamlNode? node)
    {
        if (node is null)
        {
            return null;
        }

        if (node is not YamlMap { Entries.Count: > 0 } map)
        {
            var written = node is YamlScalar { IsEmpty: false } scalar ? $", not just \"{scalar.Text}\"" : "";
            reader.Error(YamlCodes.WrongLaw, node, $"\"{node.Key}\" must be a law{written}.", Examples);
            return null;
        }

        reader.Map(map, Kinds);
        var given = map.Entries.Where(entry => Kinds.Contains(entry.Key)).ToList();
        if (given.Count > 1)
        {
            reader.Error(YamlCodes.WrongLaw, node, $"\"{node.Key}\" has both \"{given[0].Key}\" and \"{given[1].Key}\".", Examples);
        }

        var law = given.Count == 1 ? Of(reader, given[0]) : null;
        if (law is not null && !double.IsFinite(law.Mean))
        {
            var remedy = law is LoglogisticLaw ? "A log-logistic law needs a shape above 1." : "Check its parameters.";
            reader.Error(YamlCodes.WrongLaw, given[0], $"\"{node.Key}\" is {law}, whose mean is infinite.", remedy);
            return null;
        }

        return law;
    }

    private static Law? Of(YamlReader reader, YamlNode node) => node.Key switch
    {
        "rate" => reader.Positive(node) is { } rate ? new ExponentialLaw(rate) : null,
        "mean" => reader.Positive(node) is { } mean ? new ExponentialLaw(Math.Min(1 / mean, double.MaxValue)) : null,
        "fixed" => reader.Positive(node) is { } hours ? new FixedLaw(hours) : null,
        "weibull" => ShapeAndScale(reader, node) is var (shape, scale) ? new WeibullLaw(shape, scale) : null,
        "gamma" => ShapeAndScale(reader, node) is var (shape, scale) ? new GammaLaw(shape, scale) : null,
        "loglogistic" => ShapeAndScale(reader, node) is var (shape, scale) ? new LoglogisticLaw(shape, scale) : null,
        "lognormal" => Lognormal(reader, reader.Map(node, "mu", "sigma")),
        _ => Uniform(reader, reader.Map(node, "min", "max")),
    };

    private static (double, double)? ShapeAndScale(YamlReader reader, YamlNode node)
    {
        var map = reader.Map(node, "shape", "scale");
        var shape = reader.Positive(reader.Required(map, "shape"));
        var scale = reader.Positive(reader.Required(map, "scale"));
        return shape is null || scale is null ? null : (shape.Value, scale.Value);
    }

    private static LognormalLaw? Lognormal(YamlReader reader, YamlMap? map)
    {
        var mu = reader.Number(reader.Required(map, "mu"));
        var sigma = reader.Positive(reader.Required(map, "sigma"));
        return mu is null || sigma is null ? null : new LognormalLaw(mu.Value, sigma.Value);
    }

    private static UniformLaw? Uniform(YamlReader reader, YamlMap? map)
    {
        var lowest = reader.Number(reader.Required(map, "min"), min: 0);
        var highest = reader.Positive(reader.Required(map, "max"));
        if (map is null || lowest is not { } min || highest is not { } max)
        {
            return null;
        }

        if (min >= max)
        {
            var message = FormattableString.Invariant($"\"min\" is {min}, but must be below \"max\", {max}.");
            reader.Error(YamlCodes.WrongLaw, map, message, "For hours that never vary, write {fixed: ...}.");
            return null;
        }

        return new UniformLaw(min, max);
    }
}
