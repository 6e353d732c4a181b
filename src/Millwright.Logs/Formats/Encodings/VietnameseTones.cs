using System.Text;

namespace Millwright.Logs;

/// <summary>Windows-1258 stores most tones apart from their vowels. Joined, a name is spelled as it is in a workbook.</summary>
internal static class VietnameseTones
{
    private const string Vowels = "aăâeêioôơuưy";
    private const string Tones = "\u0300\u0301\u0303\u0309\u0323";

    /// <summary>For each tone, the vowels with it.</summary>
    private static readonly string[] Toned = ["àằầèềìòồờùừỳ", "áắấéếíóốớúứý", "ãẵẫẽễĩõỗỡũữỹ", "ảẳẩẻểỉỏổởủửỷ", "ạặậẹệịọộợụựỵ"];

    public static string Compose(string text)
    {
        var composed = new StringBuilder(text.Length);
        foreach (var letter in text)
        {
            var tone = Tones.IndexOf(letter);
            var vowel = tone < 0 || composed.Length == 0 ? -1 : Vowels.IndexOf(char.ToLowerInvariant(composed[^1]));
            if (vowel < 0)
            {
                composed.Append(letter);
            }
            else
            {
                composed[^1] = char.IsUpper(composed[^1]) ? char.ToUpperInvariant(Toned[tone][vowel]) : Toned[tone][vowel];
            }
        }

        return composed.ToString();
    }
}
