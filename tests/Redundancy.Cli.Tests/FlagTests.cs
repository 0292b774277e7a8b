namespace Redundancy.Cli.Tests;

/// <summary>Flags are read through their objects.</summary>
public class FlagTests
{
    [Fact]
    public void Reading_a_flag_that_the_command_does_not_declare_is_a_fault()
    {
        var command = new CheckCommand();
        var printer = new Printer(new Streams(TextWriter.Null, TextWriter.Null), json: false);
        var call = new Call(command.Parse(["model.truss.json", "--threads", "3"]), printer, CancellationToken.None);
        Assert.Equal(3, call.Get(command.Common.Threads));
        Assert.Null(call.Get(command.Common.View));

        var gap = new DesignFlags().Gap;
        Assert.Contains("--gap", Assert.Throws<InvalidOperationException>(() => call.Get(gap)).Message);
        Assert.Throws<InvalidOperationException>(() => call.Has(gap));
        Assert.Throws<InvalidOperationException>(() => call.Forbid("has no effect", gap));
        Assert.Throws<InvalidOperationException>(() => call.Get(new ModelFlags().File));
    }

    [Fact]
    public void Every_measure_has_a_word()
    {
        var named = MeasureFlags.Names.Words.Select(word => MeasureFlags.Names.Find(word).Value);
        Assert.Equal(Enum.GetValues<Measure>(), named);
    }
}
