namespace Millwright.Analysis;

/// <summary>The diagnostics of the plant and its policies; docs/diagnostics/policies.md explains them.</summary>
internal static class PolicyCodes
{
    public const string UnknownName = "MW701";
    public const string NamedTwice = "MW702";
    public const string Impossible = "MW703";
    public const string AssetNotLogged = "MW704";
    public const string OutsideThePlant = "MW705";
    public const string NothingToChange = "MW706";
    public const string MoreJobsThanCrews = "MW707";
    public const string FailedWhileStopped = "MW708";
    public const string BeyondTheLogs = "MW709";
    public const string NoModel = "MW710";
    public const string ModelDiffers = "MW711";
    public const string NoLoggedLaw = "MW712";
}
