namespace Millwright.Reports;

/// <summary>The format of policies.xlsx and corrections.xlsx. Each states it, as the marker and the number, on its Help sheet.</summary>
public static class UserWorkbookFormat
{
    public const string Marker = "Millwright format";
    public const int Number = 1;
}
