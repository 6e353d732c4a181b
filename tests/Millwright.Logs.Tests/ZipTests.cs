using System.IO.Compression;
using System.Text;

namespace Millwright.Logs.Tests;

public class ZipTests
{
    private const string March = "Machine,Start,Hours\nSaw,2024-03-14 08:00,2\n";
    private static readonly byte[] April = Xlsx.Of(Xlsx.Named("Log", ["Machine", "Start", "Hours"], ["Saw", new DateTime(2024, 4, 2, 9, 0, 0), 1]));

    static ZipTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Fact]
    public void A_zip_is_read_as_the_folder_that_it_holds()
    {
        var inner = Zip(("2024-04.xlsx", April));
        var plant = Plant.Of(("logs.zip", Zip(
            (@"2024\03.csv", March), ("../old.zip", inner), ("__MACOSX/._03.csv", "x"), ("~$04.xlsx", "x"), ("photo.jpg", "x"), ("empty/", ""))));

        Assert.Equal(["Saw 2024-03-14 08:00 2", "Saw 2024-04-02 09:00 1"], plant.Jobs);
        Assert.Equal(["logs.zip/2024/03.csv", "logs.zip/old.zip/2024-04.xlsx"], plant.Entries.Select(job => job.File));
        Assert.Empty(plant.Complaints);
    }

    [Fact]
    public void A_zip_names_the_machine_as_a_folder_would() =>
        Assert.Equal(["Lathe 2024-03-14 08:00 2"], Plant.Of(("Lathe.zip", Zip(("2024-03.csv", "Start,Hours\n2024-03-14 08:00,2")))).Jobs);

    [Fact]
    public void A_workbook_that_was_named_zip_is_read_whole() => Assert.Equal("log.zip", Plant.Of(("log.zip", April)).Entries.Single().File);

    [Theory]
    [InlineData(850, "Störungen März")]
    [InlineData(866, "Журнал простоев")]
    [InlineData(932, "故障記録")]
    [InlineData(936, "故障台账")]
    [InlineData(949, "고장일지")]
    [InlineData(65_001, "Журнал 故障")]
    public void Names_are_read_in_the_code_page_that_they_show(int codePage, string name)
    {
        var zip = Zip(Encoding.GetEncoding(codePage), CompressionLevel.Optimal, ($"{name}.csv", March));
        Assert.Equal($"logs.zip/{name}.csv", Plant.Of(("logs.zip", zip)).Entries[0].File);
    }

    [Fact]
    public void Two_files_of_one_name_are_both_read() => Assert.Equal(
        ["logs.zip/log.csv", "logs.zip/log (2).csv"],
        Plant.Of(("logs.zip", Zip(("log.csv", March), ("log.csv", April)))).Entries.Select(job => job.File));

    [Fact]
    public void A_changed_digit_leaves_out_its_file_and_no_other()
    {
        var zip = Zip(null, CompressionLevel.NoCompression, ("03.csv", March), ("04.xlsx", April));
        zip[zip.AsSpan().IndexOf("08:00,2"u8) + 6] = (byte)'9';
        var plant = Plant.Of(("logs.zip", zip));

        Assert.Equal("logs.zip/03.csv", plant.Note(Codes.UnreadableFile).Place.File);
        Assert.Equal(["Saw 2024-04-02 09:00 1"], plant.Jobs);
    }

    [Fact]
    public void A_password_is_named()
    {
        // The first bit of an entry's flags, in the directory at the zip's end, says that it is encrypted.
        var zip = Zip(("03.csv", March));
        zip[zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 8] |= 1;
        Assert.Contains("password", Plant.Of(("logs.zip", zip)).Note(Codes.UnsupportedFormat).Message);
    }

    [Fact]
    public void A_zip_that_was_half_copied_is_left_out_and_named() =>
        Assert.Equal("logs.zip", Plant.Of(("logs.zip", Zip(("03.csv", March))[..40])).Note(Codes.UnreadableFile).Place.File);

    [Fact]
    public void The_limits_hold_for_all_that_a_zip_would_unpack_to()
    {
        static string Refusal(byte[] zip) => Plant.Of(("logs.zip", zip)).Note(Codes.PastLimit).Message;
        var padded = Xlsx.Of(Xlsx.Named("Log") with { MoreRows = new string(' ', 9_000_000) });

        Assert.Contains("packed size", Refusal(Zip(("log.csv", new byte[20_000_000]))));
        Assert.Contains("packed size", Refusal(Zip(("a.xlsx", padded), ("b.xlsx", padded))));
        Assert.Contains("3 zips", Refusal(Zip(("a.zip", Zip(("b.zip", Zip(("c.zip", Zip(("log.csv", March))))))))));
        Assert.Contains("10,000 files", Refusal(Zip([.. Enumerable.Range(0, 10_001).Select(i => ($"{i}.csv", (object)""))])));
    }

    [Fact]
    public void No_damage_to_a_zip_crashes_its_listing_or_changes_a_file()
    {
        var whole = Zip(("März.csv", March), ("old.zip", Zip(("04.csv", March))));
        var random = new Random(1);
        for (var i = 0; i < 3000; i++)
        {
            byte[] damaged = [.. whole];
            random.NextBytes(damaged.AsSpan(random.Next(whole.Length - 4), random.Next(1, 5)));
            var files = ZippedLogs.FilesIn(new LogPath("", "logs.zip", "") { Bytes = damaged });
            Assert.All(files.Where(file => file.Bytes is [(byte)'M', ..]), file => Assert.Equal(Encoding.UTF8.GetBytes(March), file.Bytes));
        }
    }

    private static byte[] Zip(params (string Name, object Content)[] files) => Zip(null, CompressionLevel.Optimal, files);

    private static byte[] Zip(Encoding? names, CompressionLevel level, params (string Name, object Content)[] files)
    {
        using var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: false, names))
        {
            foreach (var (name, content) in files)
            {
                using var entry = zip.CreateEntry(name, level).Open();
                entry.Write(content as byte[] ?? Encoding.UTF8.GetBytes((string)content));
            }
        }

        return stream.ToArray();
    }
}
