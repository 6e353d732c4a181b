namespace Millwright.Yaml;

/// <summary>The diagnostics of any YAML file; docs/diagnostics/models.md explains them.</summary>
public static class YamlCodes
{
    public const string Unreadable = "MW200";
    public const string Syntax = "MW201";
    public const string PastLimit = "MW202";
    public const string DuplicateKey = "MW203";
    public const string UnknownKey = "MW204";
    public const string MissingKey = "MW205";
    public const string WrongShape = "MW206";
    public const string WrongNumber = "MW207";
    public const string UnknownChoice = "MW208";
    public const string WrongLaw = "MW209";
    public const string CodePage = "MW210";
}
