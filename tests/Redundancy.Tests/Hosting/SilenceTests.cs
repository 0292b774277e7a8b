namespace Redundancy.Tests.Hosting;

/// <summary>
/// Native code writes past <see cref="Console"/>, so only a process of its own can show that it is silent.
/// </summary>
public class SilenceTests
{
    private const int Models = 48;

    [Fact]
    public void A_host_has_its_standard_output_to_itself() =>
        Assert.Equal(new string('.', Models + 1), StartupHook.Output("solve", "milp-prints"));

    /// <summary>What the host does. It writes a dot of its own for each model.</summary>
    internal static void Host(string fault)
    {
        var seeded = Enumerable.Range(0, Models).Select(seed => RandomTruss.Create(seed, nasty: seed % 2 == 0));
        foreach (var model in seeded.Prepend(Faults.Load(fault)))
        {
            model.WorstCase(new() { Method = SearchMethod.Milp });
            model.WorstCase(new() { Method = SearchMethod.Enumerate });
            model.Optimize();
            Console.Write('.');
        }
    }
}
