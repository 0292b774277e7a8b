namespace Redundancy.Cli;

internal sealed class Outputs(Session session)
{
    public void Prepare(IEnumerable<string> inputs, TrussModel model) => session.Forbid("is not available yet", "--report", "--svg", "--csv", "--view", "--camera");

    public bool Write(Answer answer, Printer printer) => session is not null;
}
