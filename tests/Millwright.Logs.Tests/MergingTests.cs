using Millwright.Core;

namespace Millwright.Logs.Tests;

/// <summary>What takes several files to see: duplicates, assets' names, and the months that each file covers.</summary>
public class MergingTests
{
    private const string Header = "Machine,Start,Hours,Problem\n";
    private const string Numbered = "Work order," + Header;
    private const string NoAsset = "Start,Hours\n";

    [Fact]
    public void A_copy_counts_once_even_where_it_is_laid_out_anew()
    {
        var plant = Plant.Of(
            ("log - Copy.csv", "Fault;Equipment;Minutes;Date\nJAM;SAW;60;14.03.2024\nJAM;SAW;60;14.03.2024"),
            ("log.csv", Header + "Saw,2024-03-14,1,jam\nSaw,2024-03-14,1,jam"));
        Assert.Equal(new RowCounts(2, 2, 0, 0), plant.Rows);
        Assert.All(plant.Entries, job => Assert.Equal("log.csv", job.File));
        Assert.Contains("2 rows", plant.Note(Codes.Duplicates).Message);
        Assert.Equal(3, plant.Note(Codes.RepeatedRows).Place.Row);
    }

    [Fact]
    public void A_row_pasted_twice_counts_once_where_its_time_shows_it() =>
        Assert.Equal(new RowCounts(1, 1, 0, 0), Plant.Of("No," + Header + "1,Saw,2024-03-14 08:00,1,jam\n2,Saw,2024-03-14 08:00,1,jam").Rows);

    [Fact]
    public void The_version_in_the_file_that_runs_latest_wins_whatever_the_files_are_called()
    {
        var plant = Plant.Of(
            ("z.csv", Numbered + "101,Saw,2024-01-10 08:00,9,jam\n101,Drill,2024-01-11 08:00,1,jam"),
            ("a.csv", Numbered + "101,Saw,2024-01-09 07:00,2,blade jammed\n102,Saw,2024-02-10 08:00,1,jam"));
        Assert.Equal(["Saw 2024-01-09 07:00 2", "Drill 2024-01-11 08:00 1", "Saw 2024-02-10 08:00 1"], plant.Jobs);
    }

    [Fact]
    public void A_job_that_was_open_and_has_no_number_gives_way_to_its_closed_version() => Assert.Equal(
        ["Saw 2024-01-31 20:00 10"],
            Plant.Of(("01.csv", Header + "Saw,2024-01-31 20:00,,jam"), ("02.csv", Header + "Saw,2024-01-31 20:00,10,jam")).Jobs);

    [Theory]
    [InlineData("No", 1)]
    [InlineData("ID", 1)]
    [InlineData("Job No", 1)]
    [InlineData("Sr. No.", 7)]
    public void A_row_counter_is_no_id(string header, int first) => Assert.Equal(
        4,
        Plant.Of(
            ("01.csv", $"{header},{Header}{first},Saw,2024-01-30 08:00,1,jam\n{first + 1},Saw,2024-01-31 08:00,1,jam"),
            ("02.csv", $"{header},{Header}{first},Saw,2024-02-01 08:00,1,jam\n{first + 1},Saw,2024-02-02 08:00,1,jam")).Rows.Used);

    [Fact]
    public void One_order_split_at_a_months_end_keeps_both_parts() => Assert.Equal(
        10, Plant.Of(("01.csv", Numbered + "77,Saw,2024-01-31 20:00,4,jam"),
            ("02.csv", Numbered + "77,Saw,2024-02-01 00:00,6,jam")).Entries.Sum(job => job.Hours));

    [Fact]
    public void A_job_that_a_later_export_cancels_is_dropped_in_both()
    {
        var plant = Plant.Of(
            Plant.Settings with { Drop = new Dictionary<string, IReadOnlyList<string>> { ["Status"] = ["CAN"] } },
            ("01.csv", "Status," + Numbered + "APPR,101,Saw,2024-01-10 08:00,9,jam"),
            ("02.csv", "Status," + Numbered + "CAN,101,Saw,2024-01-10 08:00,9,jam\nCOMP,102,Saw,2024-02-10 08:00,1,jam"));
        Assert.Equal(new RowCounts(1, 1, 1, 0), plant.Rows);
    }

    [Fact]
    public void Aliases_merge_names_and_likely_ones_are_only_suggested()
    {
        string[] names = ["Drawing 1", "Drawing 1", "DRW-1", "Drawing #1", "Drawing 01", "Drawnig 1", "Drawing 2", "Pump A", "Pump B"];
        var text = Header + string.Concat(names.Select((name, i) => $"{name},2024-03-{i + 1:00},1,jam\n"));
        var plant = Plant.Of(text);
        Assert.Equal(8, plant.Entries.DistinctBy(job => job.Asset).Count());
        Assert.Equal(
            ["DRW-1", "Drawing #1", "Drawing 01", "Drawnig 1"],
            plant.Diagnostics.Where(note => note.Code == Codes.LikelyAlias).Select(note => note.Message.Split('"')[1]));

        var aliases = new Dictionary<string, IReadOnlyList<string>> { ["Big drawer"] = names[1..6], ["Ghost"] = ["G-1"] };
        var merged = Plant.Of(text, Plant.Settings with { Aliases = aliases });
        Assert.Equal(6, merged.Entries.Count(job => job.Asset == "Big drawer"));
        Assert.Contains("Ghost", merged.Note(Codes.UnknownAsset).Message);
    }

    [Theory]
    [InlineData("Lathe|Drill", "Lathe|Drill")]
    [InlineData("Press 1|Press 2", "Press 1|Press 2")]
    [InlineData("101|102", "101|102")]
    [InlineData("Lathe March|Drill April", "Lathe|Drill")]
    [InlineData("March|April", "kiln|kiln")]
    [InlineData("Week 11|Week 16", "kiln|kiln")]
    [InlineData("Sheet1|Sheet2", "kiln|kiln")]
    [InlineData("Electrical|Other", "kiln|kiln")]
    public void With_no_asset_column_sheets_are_assets_unless_one_is_a_period_or_a_category(string sheets, string assets)
    {
        var workbook = Xlsx.Of(
            [.. sheets.Split('|').Select((name, i) => Xlsx.Named(name, ["Start", "Hours"], [new DateTime(2024, 3 + i, 14), 1]))]);
        var plant = Plant.Of(("kiln log 2024.xlsx", workbook));
        Assert.Equal(assets.Split('|'), plant.Entries.Select(job => job.Asset));
        Assert.Contains(assets.Split('|')[0], plant.Note(Codes.AssetsFromNames).Message);
    }

    [Theory]
    [InlineData("2024-03.csv|2024-04.csv", "Machine|Machine")]
    [InlineData("Kiln 03.csv|Kiln 04.csv", "Kiln|Kiln")]
    [InlineData("Kiln March.csv|kiln_april_final.csv", "Kiln|Kiln")]
    [InlineData("Lathe.csv|Drill.csv", "Lathe|Drill")]
    [InlineData("Press 1/03.csv|Press 2/04.csv", "Press 1|Press 2")]
    public void With_no_asset_column_a_file_is_of_the_machine_that_its_name_or_folder_gives(string files, string assets) => Assert.Equal(
        assets.Split('|'),
        Plant.Of([.. files.Split('|').Select((name, i) => (name, (object)$"{NoAsset}2024-0{3 + i}-14,1"))]).Entries.Select(job => job.Asset));

    [Fact]
    public void A_sheet_named_for_a_category_labels_its_rows()
    {
        object[][] rows = [["Machine", "Start", "Hours"], ["Saw", new DateTime(2024, 3, 14), 1]];
        Assert.Equal("Electrical", Plant.Of(("log.xlsx", Xlsx.Of(Xlsx.Named("Electrical ", rows)))).Entries[0].Label);
        Assert.Null(Plant.Of(("log.xlsx", Xlsx.Of(Xlsx.Named("Breakdowns", rows)))).Entries[0].Label);
    }

    [Fact]
    public void A_file_covers_the_months_of_its_jobs_and_an_empty_one_the_month_of_its_name()
    {
        var plant = Plant.Of(
            ("01.csv", Header + "Saw,2024-01-31 20:00,10,jam"), ("02.csv", Header), ("March 2024.csv", Header + "No breakdowns this month"),
            ("q2.csv", Header + "Drill,2024-04-02 08:00,1,jam\nDrill,2024-06-02 08:00,1,jam"), ("template.csv", Header));
        Assert.Equal(["2024-01", "2024-02", "2024-03", "2024-04 2024-05 2024-06", ""],
            plant.Account.Files.Select(file => plant.MonthsOf(file.Path)));
        Assert.All(plant.Account.Files, file => Assert.Equal((null, null), (file.Asset, file.LeftOutBecause)));
    }

    [Fact]
    public void Files_that_are_by_asset_speak_for_their_own_alone()
    {
        var plant = Plant.Of(
            ("Drill 2024-01.csv", Header + "Drill,2024-01-10,1,jam"), ("Saw 2024-01.csv", Header + "Saw,2024-01-10,1,jam"),
                ("Saw 2024-02.csv", Header));
        Assert.Equal(["Drill", "Saw", "Saw"], plant.Account.Files.Select(file => file.Asset));
    }
}
