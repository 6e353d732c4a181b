using System.Globalization;
using System.Text.RegularExpressions;

namespace Millwright.Yaml;

/// <summary>Works out <c>+ - * /</c> and brackets over numbers and named parameters.</summary>
public sealed partial class Arithmetic
{
    // Each level of brackets is a recursive call, and a file must not overflow the stack.
    private const int MaxDepth = 50;

    private readonly string _text;
    private readonly Func<string, double?> _valueOf;
    private int _at;
    private string? _fault;
    private string? _unknown;

    private Arithmetic(string text, Func<string, double?> valueOf) => (_text, _valueOf) = (text, valueOf);

    /// <summary>The value; or a clause that says why there is none, with any name that <paramref name="valueOf"/> did not know.</summary>
    public static (double Value, string? Fault, string? UnknownName) Evaluate(string text, Func<string, double?> valueOf)
    {
        var arithmetic = new Arithmetic(text.Replace('−', '-').Replace('×', '*').Replace('÷', '/'), valueOf);
        var value = arithmetic.Sum(0);
        if (arithmetic._at < text.Length)
        {
            arithmetic.Unexpected();
        }

        return (value, arithmetic._fault, arithmetic._unknown);
    }

    /// <summary>Whether an expression could refer to a parameter so named.</summary>
    public static bool IsName(string name) => Name().Match(name) is { Success: true } match && match.Length == name.Length;

    [GeneratedRegex(@"\G([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"\G[\p{L}_][\p{L}\p{N}_]*(-[\p{L}\p{N}_]+)*")]
    private static partial Regex Name();

    private double Sum(int depth)
    {
        var sum = Product(depth);
        while (Take("+-") is { } sign)
        {
            sum += sign == '+' ? Product(depth) : -Product(depth);
        }

        return sum;
    }

    private double Product(int depth)
    {
        var product = Factor(depth);
        while (Take("*/") is { } sign)
        {
            var factor = Factor(depth);
            if (sign == '*')
            {
                product *= factor;
            }
            else
            {
                product = factor == 0 ? Fail("it divides by 0") : product / factor;
            }
        }

        return product;
    }

    private double Factor(int depth)
    {
        if (depth > MaxDepth)
        {
            return Fail("it is nested more than 50 deep");
        }

        switch (Take("+-("))
        {
            case '(':
                var inner = Sum(depth + 1);
                return Take(")") is null ? Fail("a bracket is not closed") : inner;
            case { } sign:
                return (sign == '-' ? -1 : 1) * Factor(depth + 1);
        }

        if (Number().Match(_text, _at) is { Success: true } number)
        {
            _at += number.Length;
            return double.Parse(number.ValueSpan, CultureInfo.InvariantCulture);
        }

        return Name().Match(_text, _at) is { Success: true } name ? Parameter(name.Value) : Unexpected();
    }

    /// <summary>A hyphen is part of a name where a parameter is so called, and else a minus.</summary>
    private double Parameter(string hyphenated)
    {
        for (var length = hyphenated.Length; length > 0; length = hyphenated.LastIndexOf('-', length - 1))
        {
            if (_valueOf(hyphenated[..length]) is { } value)
            {
                _at += length;
                return value;
            }
        }

        _unknown = _fault is null ? hyphenated : _unknown;
        return Fail($"there is no parameter \"{hyphenated}\"");
    }

    private char? Take(string signs)
    {
        while (_at < _text.Length && char.IsWhiteSpace(_text[_at]))
        {
            _at++;
        }

        return _at < _text.Length && signs.Contains(_text[_at], StringComparison.Ordinal) ? _text[_at++] : null;
    }

    private double Unexpected() => Fail(_at < _text.Length ? $"\"{_text[_at..]}\" is out of place" : "it ends too soon");

    private double Fail(string clause)
    {
        _fault ??= clause;
        _at = _text.Length;
        return double.NaN;
    }
}
