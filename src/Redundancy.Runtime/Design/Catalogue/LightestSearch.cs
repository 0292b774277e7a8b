using Redundancy.Execution;

namespace Redundancy.Design.Catalogue;

/// <summary>The sections of least volume that meet some requirements.</summary>
internal sealed class LightestSearch : CatalogueSearch
{
    private const string Phase = "Choosing sections";

    /// <summary>With more options than this, the cuts take long to give a first good design.</summary>
    private const int ManyOptions = 1000;

    private readonly Examiner examiner;
    private readonly Sizer sizer;

    public LightestSearch(
        SectionChoices choices,
        Requirement[] requirements,
        OptimizeOptions options,
        History history,
        Work work
    )
        : base(choices, options, history, work)
    {
        examiner = new Examiner(choices, requirements, Pool, Effort, Record, work);
        sizer = new Sizer(examiner, Shortlists, Gap, Record) { Allowance = Allowance(examiner), GoesOn = HasTimeLimit };
    }

    private double Bound => Math.Min(sizer.Bound, examiner.Ceiling);

    protected override Outcome Search()
    {
        // A stop should find a design in hand.
        examiner.Examine(Shortlists.Strongest);
        if (Choices.Options.OptionCount > ManyOptions)
            new FullyStressed(examiner, Shortlists).Examine();
        sizer.Run();
        TimeWouldHelp = sizer.HasExactCuts;
        return examiner.Best is null ? NoDesign(examiner, sizer) : Found(ResultStatus.Solved);
    }

    protected override Outcome Found(ResultStatus status)
    {
        if (examiner.Best is not { } best)
            return new Outcome(status) { Bound = History.Finite(Bound) };
        var design = Choices.Delivered(best.Choice);
        return new Outcome(status)
        {
            Design = design,
            Value = design.Volume,
            Bound = Bound,
            IsLocal = !sizer.IsClosed && (status == ResultStatus.Solved || !sizer.HasExactCuts),
            Requirements = Array.ConvertAll(best.Checks, check => On(design, check)),
        };
    }

    private void Record() => History.Record(Phase, examiner.Best?.Volume, Bound);
}
