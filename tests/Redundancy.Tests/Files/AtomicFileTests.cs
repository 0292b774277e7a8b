using System.Diagnostics;
using System.Runtime.Versioning;
using Redundancy.Files;

namespace Redundancy.Tests.Files;

public sealed class AtomicFileTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string earlier;

    public AtomicFileTests() => earlier = scratch.Write("out.txt", "earlier");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_file_is_replaced_whole_even_if_the_writer_closes_the_stream()
    {
        WriteNew(earlier);
        AssertOnly("new");
    }

    [Fact]
    public void A_failure_while_writing_leaves_the_earlier_file_and_nothing_else()
    {
        Assert.Throws<OperationCanceledException>(() => AtomicFile.Write(earlier, stream =>
            {
                stream.Write(new byte[1 << 20]);
                throw new OperationCanceledException();
            }));
        AssertOnly("earlier");
    }

    [Fact]
    public void A_kill_while_writing_leaves_the_earlier_file()
    {
        using var child = StartupHook.Start("write", earlier);
        Assert.Equal("half written", child.StandardOutput.ReadLine());
        child.Kill();
        child.WaitForExit();
        Assert.Equal("earlier", File.ReadAllText(earlier));
    }

    [UnixFact]
    public void Running_out_of_room_leaves_the_earlier_file_and_names_it()
    {
        Assert.StartsWith(
            $"Cannot write '{earlier}'",
            StartupHook.Output("write", earlier, shell: "trap '' XFSZ; ulimit -f 100")
        );
        AssertOnly("earlier");
    }

    [Fact]
    public void A_folder_or_a_missing_folder_is_named()
    {
        Assert.EndsWith("it is a folder.", Assert.Throws<IOException>(() => WriteNew(scratch.Folder)).Message);
        Assert.Contains(
            "there is no folder",
            Assert.Throws<DirectoryNotFoundException>(() => WriteNew(scratch.PathOf("none/a.txt"))).Message
        );
    }

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public void Permissions_are_kept()
    {
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite;
        File.SetUnixFileMode(earlier, Mode);
        WriteNew(earlier);
        Assert.Equal(Mode, File.GetUnixFileMode(earlier));
    }

    [UnixFact]
    public void A_link_stays_a_link_even_through_a_linked_folder()
    {
        Directory.CreateDirectory(scratch.PathOf("real/inner"));
        Directory.CreateSymbolicLink(scratch.PathOf("short"), "real/inner");
        File.CreateSymbolicLink(scratch.PathOf("real/inner/link"), "../../out.txt");
        WriteNew(scratch.PathOf("short/link"));
        Assert.Equal(
            ("new", "../../out.txt"),
            (File.ReadAllText(earlier), new FileInfo(scratch.PathOf("short/link")).LinkTarget)
        );
        Assert.True(RealPath.Same(scratch.PathOf("short/link"), earlier));
    }

    [UnixFact]
    public async Task A_pipe_is_written_to_and_not_replaced()
    {
        string pipe = scratch.PathOf("pipe");
        using (var make = Process.Start("mkfifo", [pipe]))
            await make.WaitForExitAsync();
        var reading = Task.Run(() =>
        {
            using var reader = new StreamReader(
                new FileStream(pipe, FileMode.Open, FileAccess.Read, FileShare.ReadWrite)
            );
            return reader.ReadToEnd();
        });
        WriteNew(pipe);
        Assert.Equal(0, new FileInfo(pipe).Length);
        Assert.Equal("new", await reading);
    }

    private static void WriteNew(string path) => AtomicFile.Write(path, stream =>
        {
            using var writer = new StreamWriter(stream);
            writer.Write("new");
        });

    private void AssertOnly(string text)
    {
        Assert.Equal([earlier], Directory.GetFileSystemEntries(scratch.Folder));
        Assert.Equal(text, File.ReadAllText(earlier));
    }

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs Unix links, modes and pipes." : null;
    }
}
