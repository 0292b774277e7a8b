using System.Text;
using Redundancy.Files;

namespace Redundancy.Tests.Files;

/// <summary>
/// Each file is read by a child process whose heap is capped, so running out of memory fails the test.
/// </summary>
public sealed class FileLimitTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_file_past_the_size_limit_is_refused_unread()
    {
        using (var file = File.Create(scratch.PathOf("a.json")))
            file.SetLength(FileLimits.MaxBytes + 1);
        Assert.Contains(
            "past 64 MB, which is the limit",
            StartupHook.Output("read", scratch.PathOf("a.json"), heapMegabytes: 32)
        );
    }

    [Theory]
    [InlineData("a.json", "{\"nodes\":", "[", "nested more than 32 deep")]
    [InlineData("a.json", "{\"nodes\":[", "\"a\",", "more than 4,000,000 values")]
    [InlineData("a.json", "{", "\n", "found the end of the file")]
    [InlineData("nodes.csv", "id,x,y\n", "a,1,2\n", "more than 4,000,000 values")]
    [InlineData("nodes.csv", "id,x,y\n", ",", "over 100,000 characters long")]
    [InlineData("a.bdf", "SPC1,1,1\n", ",1\n", "more than 4,000,000 values")]
    public void A_wasteful_file_within_the_size_limit_is_refused_within_a_gigabyte(
        string name,
        string head,
        string repeated,
        string expected
    )
    {
        string tables = scratch.CopyTables();
        byte[] block = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat(repeated, (1 << 20) / repeated.Length)));
        using (var file = File.Create(scratch.PathOf(name)))
        {
            file.Write(Encoding.UTF8.GetBytes(head));
            for (int megabytes = 1; megabytes < FileLimits.MaxMegabytes; megabytes++)
                file.Write(block);
        }

        Assert.Contains(
            expected,
            StartupHook.Output("read", name == "nodes.csv" ? tables : scratch.PathOf(name), heapMegabytes: 1024)
        );
    }

    [Fact]
    public void A_flood_of_errors_is_cut_off()
    {
        string[] errors = Scratch.Errors(() =>
            TrussModel.Parse("{\"nodes\":[" + string.Concat(Enumerable.Repeat("{},", 10_000)) + "]}")
        );
        Assert.Equal(FileLimits.MaxProblems + 1, errors.Length);
        Assert.Single(errors, error =>
            error.EndsWith("Reading stopped here, after 200 errors", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Includes_that_multiply_are_cut_off()
    {
        for (int level = 0; level < 30; level++)
            scratch.Write($"{level}.bdf", $"INCLUDE '{level + 1}.bdf'\nINCLUDE '{level + 1}.bdf'");
        scratch.Write("30.bdf", "");
        Assert.Contains("RED071", StartupHook.Output("read", scratch.PathOf("0.bdf")));
    }
}
