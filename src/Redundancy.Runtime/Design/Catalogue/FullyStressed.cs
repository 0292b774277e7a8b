using Redundancy.Elastic;
using Redundancy.Measures;
using Redundancy.Measures.Envelope;

namespace Redundancy.Design.Catalogue;

/// <summary>
/// The designer's own method, for a sound design at little cost: each group takes the lightest section that resists its
/// elastic envelope, and the analysis is repeated. Forces within the resistances also prove a plastic load factor.
/// </summary>
internal sealed class FullyStressed(Examiner examiner, Shortlists shortlists)
{
    /// <summary>
    /// For so many rounds a section may also get lighter. After that they only grow, which soon ends.
    /// </summary>
    private const int FreeRounds = 4;

    private const int MostRounds = 12;

    /// <summary>So many find the share to a sixteenth, which is finer than the steps of a catalogue.</summary>
    private const int Bisections = 4;

    private readonly SectionChoices choices = examiner.Choices;

    /// <summary>
    /// Examines the design for the whole envelope. Yielding lets a truss do with less, so for load factors it then
    /// bisects on the share of the envelope that is resisted.
    /// </summary>
    public void Examine()
    {
        // The envelope of the axial forces says little of a beam.
        if (choices.Model.Structure.HasBeams)
            return;
        if (Find(share: 1) is not { } sound || !examiner.Passes(sound))
            return;
        if (examiner.Requirements.Any(each => !KnownMeasures.Of(each).IsPlastic))
            return;
        double failing = 0;
        double passing = 1;
        for (int step = 0; step < Bisections; step++)
        {
            double share = (failing + passing) / 2;
            if (Find(share) is { } choice && examiner.Passes(choice))
                passing = share;
            else
                failing = share;
        }
    }

    /// <summary>Null where the model or the requirements give no forces to go by.</summary>
    private int[]? Find(double share)
    {
        Requirement[] ofStrength = Array.FindAll(examiner.Requirements, each =>
            KnownMeasures.StrengthFor(each) is not null
        );
        if (ofStrength.Length == 0 || choices.Model.Members.Any(member => member.Material.YoungsModulus is null))
            return null;
        int[] choice = choices.Lightest;
        try
        {
            for (int round = 0; round < MostRounds; round++)
            {
                int[] next = Resized(choice, ofStrength, share, round < FreeRounds ? choices.Lightest : choice);
                if (next.SequenceEqual(choice))
                    break;
                choice = next;
            }
        }
        catch (SolverException)
        {
            // A plastic design needs no elastic analysis, so the search goes on without this start.
            return null;
        }

        return choice;
    }

    private int[] Resized(int[] choice, Requirement[] requirements, double share, int[] lightest)
    {
        var design = choices.Design(choice);
        bool[] resists = choices.Options.AllAllowed();
        foreach (var requirement in requirements)
        {
            var damaged = design.WithDamage(requirement.MaxEvents);
            examiner.Effort.Spend(Examiner.EffortOf(damaged));
            var (onPermanent, onVariable) = KnownMeasures.StrengthFor(requirement)!.Value;
            double factor = Math.Max(onPermanent, onVariable);
            var envelope = new EnvelopeSearch(new ElasticProblem(damaged, examiner.Work), examiner.Work).Run();
            foreach (var each in envelope.Members)
            {
                foreach (var extreme in new[] { each.Tension, each.Compression, each.Governing }.OfType<ExtremeForce>())
                    StrikeOutWeak(resists, design, each.Member, extreme.Scenario, share * factor * extreme.Force);
            }
        }

        int[] strongest = shortlists.Strongest;
        int Lightest(int first, int group) =>
            Array.IndexOf(resists, true, first, choices.Options.Start[group + 1] - first) is >= 0 and int found
                ? found
                : strongest[group];
        return [.. lightest.Select(Lightest)];
    }

    private void StrikeOutWeak(bool[] resists, TrussModel design, Member member, Scenario scenario, double force)
    {
        int[] events = [.. scenario.Events.Select(damage => damage.Index)];
        var weakening = new Weakening(choices, events, design.SectionsAfter(events).Struts);
        double[] resistances = weakening.Resistances(design.Structure.Assembly.FirstColumn[member.Index], force > 0);
        for (int rank = 0; rank < resistances.Length; rank++)
            resists[choices.FirstOption(member.Index) + rank] &= resistances[rank] >= Math.Abs(force);
    }
}
