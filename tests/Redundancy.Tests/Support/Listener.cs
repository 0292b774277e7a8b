namespace Redundancy.Tests;

/// <summary>Receives progress on the reporting thread, so that a test can cancel at an exact point.</summary>
internal sealed class Listener(Action<SolveProgress> receive) : IProgress<SolveProgress>
{
    public static Listener Cancelling(CancellationTokenSource stop, int atReport) =>
        new(_ =>
        {
            if (--atReport == 0)
                stop.Cancel();
        });

    public void Report(SolveProgress value) => receive(value);
}
