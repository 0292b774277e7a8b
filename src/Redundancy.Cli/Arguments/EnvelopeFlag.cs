using System.CommandLine;

namespace Redundancy.Cli;

/// <summary>--envelope, which adds the extreme member forces to an answer.</summary>
internal sealed class EnvelopeFlag
{
    public Option<bool> Option { get; } =
        Flag.Switch("--envelope", "Add each member's greatest elastic tension and compression over all scenarios.");

    /// <summary>The answer with the envelope of a design, if that is asked for and there is a design.</summary>
    public Answer AddTo(Answer answer, Call call, TrussModel? design)
    {
        if (!call.Has(Option) || design is null)
            return answer;
        var options = call.Limited(new EnvelopeOptions());
        var envelope = call.Solve((progress, stop) => design.Envelope(options, progress, stop));
        return answer with { Report = answer.Report.WithEnvelope(envelope) };
    }
}
