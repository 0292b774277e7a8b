using Redundancy.Files;

namespace Redundancy.Tests.Files;

/// <summary>Saves on a real folder, whose renames and deletions fail as those of Windows can.</summary>
public sealed class FailedSaveTests : IDisposable
{
    private const string Earlier = "earlier";
    private const string New = "new";

    /// <summary>The steps of the longest save without a retry: two renames, one back, and a deletion.</summary>
    private const int ScriptedSteps = 4;

    private readonly Scratch scratch = new();

    private enum Step
    {
        Works,
        InUse,
        Denied,
        Fails,

        /// <summary>As on a network drive that loses the reply.</summary>
        WorksButFails,
    }

    private string Target => scratch.PathOf("out.txt");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(true, true)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(false, false)]
    public void No_order_of_failures_loses_both_contents_or_hides_where_they_are(bool windows, bool hasEarlier)
    {
        int saved = 0;
        int refused = 0;
        void Explore(Step[] script)
        {
            bool goesOn = false;
            foreach (var afterwards in new[] { Step.Works, Step.InUse })
            {
                var disk = new FaultyDisk(scratch.Folder, windows, script, afterwards);
                var failure = Save(disk, hasEarlier);
                AssertNothingLost(failure, $"After {string.Join(", ", script)}, then always {afterwards}");
                saved += failure is null ? 1 : 0;
                refused += failure is null ? 0 : 1;
                goesOn |= disk.Steps > script.Length;
            }

            if (goesOn && script.Length < ScriptedSteps)
            {
                foreach (var next in Enum.GetValues<Step>())
                    Explore([.. script, next]);
            }
        }

        Explore([]);
        Assert.True(saved > 0 && refused > 0);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void A_file_that_is_held_briefly_at_any_step_is_saved_with_nothing_left_over(int step)
    {
        Step[] script = [.. Enumerable.Repeat(Step.Works, step), Step.InUse, Step.Denied, Step.InUse];
        Assert.Null(Save(new FaultyDisk(scratch.Folder, true, script, Step.Works)));
        AssertOnly(New);
    }

    [Fact]
    public void A_reader_that_holds_the_earlier_file_briefly_is_waited_for()
    {
        Assert.Null(Save(new FaultyDisk(scratch.Folder, true, [], Step.Works) { OpensInUse = 3 }));
        AssertOnly(New);
    }

    [Fact]
    public void A_file_that_stays_in_use_is_given_up_after_a_second_of_waits_and_left_as_it_was()
    {
        var disk = new FaultyDisk(scratch.Folder, true, [.. Enumerable.Repeat(Step.InUse, 11)], Step.Works);
        Assert.Equal($"Cannot write '{Target}': In use.", Save(disk).Message);
        Assert.Equal(1023, disk.Waited);
        AssertOnly(Earlier);
    }

    [Fact]
    public void A_replacement_that_fails_halfway_is_undone()
    {
        var disk = new FaultyDisk(scratch.Folder, true, [Step.Works, Step.Fails], Step.Works);
        Assert.Equal($"Cannot write '{Target}': Failed.", Save(disk).Message);
        Assert.Equal(0, disk.Waited);
        AssertOnly(Earlier);
    }

    [Fact]
    public void A_replacement_that_cannot_be_undone_names_both_files()
    {
        var failure = Save(new FaultyDisk(scratch.Folder, true, [Step.Works], Step.InUse));
        string Holding(string text) => Assert.Single(Files(), file => File.ReadAllText(file) == text);
        Assert.Equal(
            $"Cannot write '{Target}': In use. The new contents are in '{Holding(New)}'. "
                + $"The earlier file is now '{Holding(Earlier)}'.",
            failure.Message
        );
    }

    [Fact]
    public void A_draft_that_cannot_be_deleted_does_not_hide_why_the_writing_failed()
    {
        var disk = new FaultyDisk(scratch.Folder, true, [], Step.Fails);
        scratch.Write("out.txt", Earlier);
        Assert.Throws<FormatException>(() => AtomicFile.Write(Target, _ => throw new FormatException(), disk));
        Assert.Equal(Earlier, File.ReadAllText(Target));
    }

    private static bool IsWhole(string file) => File.ReadAllText(file) is Earlier or New;

    private string[] Files() => Directory.GetFiles(scratch.Folder);

    private Exception Save(FaultyDisk disk, bool hasEarlier = true)
    {
        Array.ForEach(Files(), File.Delete);
        if (hasEarlier)
            File.WriteAllText(Target, Earlier);
        return Record.Exception(() => AtomicFile.Write(Target, stream => stream.Write("new"u8), disk));
    }

    private void AssertNothingLost(Exception failure, string order)
    {
        if (failure is null)
        {
            Assert.True(File.Exists(Target) && File.ReadAllText(Target) == New, order);
            return;
        }

        Assert.True(failure is IOException or UnauthorizedAccessException, $"{order}: {failure}");
        Assert.True(Files().Length > 0 && Files().All(IsWhole), order);
        Assert.True(Files().All(file => failure.Message.Contains($"'{file}'", StringComparison.Ordinal)), order);
        Assert.True(File.Exists(Target) || Files().Any(file => File.ReadAllText(file) == New), order);
    }

    private void AssertOnly(string text)
    {
        Assert.Equal([Target], Files());
        Assert.Equal(text, File.ReadAllText(Target));
    }

    /// <summary>Each rename or deletion ends as the script says, and those past its end all end alike.</summary>
    private sealed class FaultyDisk(string folder, bool windows, Step[] script, Step afterwards) : FileOperations
    {
        private const int SharingViolation = unchecked((int)0x80070020);

        public int Steps { get; private set; }

        public int Waited { get; private set; }

        public int OpensInUse { get; set; }

        public override bool NeedsReplace => windows;

        public override FileStream Open(string path)
        {
            if (OpensInUse == 0)
                return base.Open(path);
            OpensInUse--;
            throw new IOException("In use.", SharingViolation);
        }

        /// <summary>As documented for ReplaceFile, which deletes the target if it is given no backup.</summary>
        public override void Replace(string draft, string target, string backup)
        {
            if (backup is null)
                Delete(target);
            else
                Move(target, backup, overwrite: true);
            Move(draft, target, overwrite: false);
        }

        public override void Move(string from, string to, bool overwrite) => Take(() => File.Move(from, to, overwrite));

        public override void Delete(string path) => Take(() => File.Delete(path));

        protected override void Wait(int milliseconds) => Waited += milliseconds;

        private void Take(Action action)
        {
            var step = Steps < script.Length ? script[Steps] : afterwards;
            Steps++;
            if (step is Step.Works or Step.WorksButFails)
                action();

            // The process may be killed after any step.
            Assert.Contains(Directory.GetFiles(folder), IsWhole);
            switch (step)
            {
                case Step.InUse:
                    throw new IOException("In use.", SharingViolation);
                case Step.Denied:
                    throw new UnauthorizedAccessException("Denied.");
                case Step.Fails or Step.WorksButFails:
                    throw new IOException("Failed.");
            }
        }
    }
}
