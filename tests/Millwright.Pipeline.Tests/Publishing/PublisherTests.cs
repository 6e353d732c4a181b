using System.Text;
using Millwright.Analysis;
using Millwright.Core;
using Millwright.Pipeline.Publishing;

namespace Millwright.Pipeline.Tests;

public sealed class PublisherTests : IDisposable
{
    private static readonly string[] Names = [ReportsFolder.Events, ReportsFolder.Pdf, ReportsFolder.Workbook, ReportsFolder.Results];

    private readonly ScratchFolder _scratch = new();
    private readonly ReportsFolder _folder;

    public PublisherTests()
    {
        _folder = new ReportsFolder(_scratch.Root);
        Directory.CreateDirectory(_folder.State);
    }

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Latest_holds_the_newest_run_and_nothing_else_with_or_without_an_atomic_exchange(bool canExchange)
    {
        Publish("one");
        Assert.Empty(Publish("two", canExchange ? UnixFolders.TryExchange : (_, _) => false));

        AssertHolds("latest", "two");
        AssertHolds("runs/one", "one");
        AssertHolds("runs/two", "two");
        Assert.Empty(Directory.GetDirectories(_folder.State));
    }

    [Fact]
    public void A_disk_that_fills_leaves_the_last_run_in_place_and_no_part_of_the_new()
    {
        Publish("one");
        var publisher = new Publisher(_folder, UnixFolders.TryExchange);
        ReportFile full = new(ReportsFolder.Pdf, stream =>
        {
            stream.Write(new byte[100_000]);
            throw new IOException("No space left on device");
        });

        Assert.Throws<IOException>(() => publisher.Publish("two", [Files("two")[0], full], Digest));
        publisher.Tidy();

        AssertHolds("latest", "one");
        Assert.Equal(["one"], Listing("runs"));
        Assert.Empty(Directory.GetDirectories(_folder.State));
    }

    [Fact]
    public void Where_an_open_report_blocks_latest_the_new_run_is_kept_and_can_take_its_place_later()
    {
        Publish("one");
        var warning = Assert.Single(Publish("two", (_, _) => throw new IOException("The file is being used by another process.")));

        Assert.Equal("MW903", warning.Code);
        Assert.Contains(_folder.Run("two"), warning.Remedy);
        AssertHolds("latest", "one");
        AssertHolds("runs/two", "two");

        var publisher = new Publisher(_folder, UnixFolders.TryExchange);
        publisher.Prune(keep: 1);
        Assert.Empty(publisher.MakeLatest(Assert.IsType<PublishedRun>(publisher.Newest)));
        AssertHolds("latest", "two");
    }

    [Fact]
    public void A_replacement_cut_short_between_its_two_renames_is_undone_by_the_next_run()
    {
        Publish("one");
        Assert.Throws<OperationCanceledException>(() => Publish("two", (_, latest) =>
        {
            Directory.Move(latest, Path.Combine(_folder.State, "outgoing"));
            throw new OperationCanceledException();
        }));

        Assert.Empty(new Publisher(_folder, UnixFolders.TryExchange).Tidy());

        AssertHolds("latest", "one");
        Assert.Empty(Directory.GetDirectories(_folder.State));
    }

    [Fact]
    public void What_people_left_in_latest_stays_there_and_a_report_that_they_changed_is_set_aside()
    {
        Publish("one");
        _scratch.Write("latest/notes.txt", "mine");
        _scratch.Write("latest/photos/pump.jpg", "mine too");
        _scratch.Write("latest/report.xlsx", "with my prices");

        Assert.Equal("MW904", Assert.Single(Publish("two")).Code);

        Assert.Equal("mine", File.ReadAllText(_scratch.Path("latest/notes.txt")));
        Assert.Equal("mine too", File.ReadAllText(_scratch.Path("latest/photos/pump.jpg")));
        Assert.Equal("two report.xlsx", File.ReadAllText(_scratch.Path("latest/report.xlsx")));
        Assert.Equal("with my prices", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.Kept))));
    }

    [Fact]
    public void Old_runs_go_in_the_order_they_were_made_and_only_the_files_that_they_wrote()
    {
        _scratch.Write("runs/2001-01-01_00-00-00/report.pdf", "someone else's");
        foreach (var stamp in new[] { "e", "d", "c", "b", "a" })
        {
            Publish(stamp);
        }

        _scratch.Write("runs/d/notes.txt", "mine");
        _scratch.Write("runs/c/report.xlsx", "with my prices");
        new Publisher(_folder, UnixFolders.TryExchange).Prune(keep: 2);

        Assert.Equal(["2001-01-01_00-00-00", "a", "b", "c", "d"], Listing("runs"));
        Assert.Equal(["notes.txt"], Listing("runs/d"));
        Assert.Equal(["report.xlsx"], Listing("runs/c"));
        AssertHolds("runs/b", "b");
    }

    [Theory]
    [InlineData("")]
    [InlineData("{}")]
    [InlineData("null")]
    [InlineData("{\"number\": 1, \"stamp\": \"one\", \"files\": null, \"digest\": null}")]
    public void A_damaged_ledger_costs_no_file(string entry)
    {
        Publish("one");
        _scratch.Write(".millwright/one.json", entry);

        Publish("two");
        new Publisher(_folder, UnixFolders.TryExchange).Prune(keep: 1);

        AssertHolds("latest", "two");
        AssertHolds("runs/one", "one");
    }

    [Fact]
    public void A_file_named_latest_is_left_alone()
    {
        _scratch.Write("latest", "mine");

        Assert.Equal("MW903", Assert.Single(Publish("one")).Code);

        Assert.Equal("mine", File.ReadAllText(_folder.Latest));
    }

    [Fact]
    public void Runs_within_one_second_get_stamps_that_sort_in_their_order()
    {
        var time = new DateTime(2025, 3, 1, 2, 0, 0);
        Assert.Equal("2025-03-01_02-00-00", RunStamp.Next(_folder, time));
        Publish("2025-03-01_02-00-00_09");
        Assert.Equal("2025-03-01_02-00-00_10", RunStamp.Next(_folder, time));
    }

    [Fact]
    public void The_lock_admits_one_holder_at_a_time()
    {
        using (var first = FolderLock.Take(_folder))
        {
            Assert.NotNull(first);
            Assert.Null(FolderLock.Take(_folder));
        }

        using var second = FolderLock.Take(_folder);
        Assert.NotNull(second);
    }

    [Fact]
    public void An_unwritable_corrections_workbook_is_a_warning()
    {
        var path = Path.Combine(_scratch.Write("a-file", ""), "corrections.xlsx");
        Assert.Equal("MW906", Assert.Single(BlankCorrections.Offer(_folder, path, stream => stream.WriteByte(1))).Code);
    }

    // The reference implementation's XXH128 of no bytes.
    [Fact]
    public void A_fingerprint_is_XXH128() =>
        Assert.Equal("99aa06d3014798d86001c324468d497f", Fingerprint.OfFile(_scratch.Write("empty", "")));

    private static RunDigest Digest => new(new RunRecord(DateTimeOffset.UnixEpoch, "1", 1), "key", 0, null, null, null);

    private static ReportFile[] Files(string stamp) =>
        [.. Names.Select(name => new ReportFile(name, stream => stream.Write(Encoding.UTF8.GetBytes($"{stamp} {name}"))))];

    private IReadOnlyList<Diagnostic> Publish(string stamp, Func<string, string, bool>? exchange = null)
    {
        var publisher = new Publisher(_folder, exchange ?? UnixFolders.TryExchange);
        var notes = publisher.Publish(stamp, Files(stamp), Digest);
        publisher.Tidy();
        return notes;
    }

    private string[] Listing(string relative) =>
        [.. new DirectoryInfo(_scratch.Path(relative)).GetFileSystemInfos().Select(entry => entry.Name).Order(StringComparer.Ordinal)];

    private void AssertHolds(string relative, string stamp)
    {
        Assert.Equal(Names, Listing(relative));
        Assert.All(Names, name => Assert.Equal($"{stamp} {name}", File.ReadAllText(_scratch.Path($"{relative}/{name}"))));
    }
}
