using Redundancy.Design.Catalogue.Choice;

namespace Redundancy.Design.Catalogue;

/// <summary>An inequality that every design must meet, and the failure that it came from.</summary>
internal sealed record Cut(Failure Failure, Inequality Inequality);

/// <summary>The cuts that are known. They outlast a change in the limits of the requirements.</summary>
internal sealed class CutPool(SectionChoices choices)
{
    /// <summary>The cuts have about this many terms in all: a few copies of them fit in a small machine.</summary>
    private const int MostTerms = 10_000_000;

    /// <summary>Fewer cuts than this prove too little to be of use, whatever memory they take.</summary>
    private const int FewestCuts = 32;

    private Requirement[] requirements = [];

    public ValidCuts Maker { get; } = new(choices);

    public List<Cut> Cuts { get; private set; } = [];

    public int Capacity { get; } = Math.Max(FewestCuts, MostTerms / choices.Options.OptionCount);

    /// <summary>Takes the same measures with other limits.</summary>
    public void Demand(Requirement[] limits)
    {
        requirements = limits;
        Cuts = [.. Cuts.Select(cut => CutOf(cut.Failure)).OfType<Cut>()];
    }

    /// <summary>Keeps the cuts of some failures that shut out a point, and gives their number.</summary>
    public int Add(IEnumerable<Failure> failures, double[] point)
    {
        int before = Cuts.Count;
        foreach (var cut in failures.Select(CutOf).OfType<Cut>().Where(cut => cut.Inequality.Slack(point) < 0))
        {
            // The scenarios of a symmetric structure give the same cut many times over.
            if (!Cuts.Skip(before).Any(known => known.Inequality.IsSame(cut.Inequality)))
                Cuts.Add(cut);
        }

        return Cuts.Count - before;
    }

    /// <summary>
    /// If there are too many, drops those that a point passes most easily. That only weakens a bound.
    /// </summary>
    public void Trim(double[] point)
    {
        if (Cuts.Count > Capacity)
            Cuts = [.. Cuts.OrderBy(cut => cut.Inequality.Slack(point)).Take(Capacity)];
    }

    /// <summary>The program of some options, with every cut.</summary>
    public ChoiceProgram Program(bool[] allowed)
    {
        var program = choices.Options.Restricted(allowed);
        foreach (var cut in Cuts)
            program.Require(cut.Inequality);
        return program;
    }

    private Cut? CutOf(Failure failure) =>
        Maker.Of(failure, requirements[failure.Requirement]) is { } inequality ? new Cut(failure, inequality) : null;
}
