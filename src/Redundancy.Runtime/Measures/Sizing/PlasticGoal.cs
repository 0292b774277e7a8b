using Redundancy.Execution;
using Redundancy.Plastic;
using Redundancy.Plastic.Frames;

namespace Redundancy.Measures;

/// <summary>A load-factor requirement, as a <see cref="MechanismCut"/> for each collapse mode that is met.</summary>
internal sealed class PlasticGoal(AreaSpace space, Requirement requirement, Work work) : IGoal
{
    /// <summary>A cut that no step has needed for this long belongs to designs that were left behind.</summary>
    private const int IdleSteps = 25;

    /// <summary>A scenario above this multiple of the limit is too far off to matter within one step.</summary>
    private const double NearLimit = 1.2;

    /// <summary>
    /// About one mode for each variable governs at an optimum, so a search asks for twice that, and some.
    /// </summary>
    private const int ModesPerVariable = 2;
    private const int SpareModes = 20;

    /// <summary>A step takes the cuts of a few searches. More would slow it, and seldom change it.</summary>
    private const int RowsPerVariable = 6;
    private const int SpareRows = 100;

    private readonly List<MechanismCut> cuts = [];
    private int step;
    private int modesFound;

    public Requirement Requirement => requirement;

    public Findings Examine(double[] x, IReadOnlyDictionary<string, double> active)
    {
        var model = space.Design(x).WithDamage(requirement.MaxEvents);
        var board = new LimitBoard(0, SpareModes + ModesPerVariable * space.Count, NearLimit * requirement.Limit);
        WorstCaseSearch.Fill(new LimitProblem(model), board, work);

        // Where every scenario is far above the limit, the board stays empty.
        var worst = board.Worst?.ToResult(model) ?? KnownMeasures.Of(requirement).Worst(model, work);

        step++;
        DropIdleCuts(active);
        var sudden = new SuddenWork(space, x, work);
        var (modesOf, hits) = model.Structure.HasBeams ? OnFibres(model, board.Top) : (space, board.Top);
        foreach (var hit in hits.Where(hit => hit.State.Mode is not null))
        {
            var added = hit.State.IsSudden ? sudden : null;
            string key = $"{requirement} {modesFound++}";
            AddCut(new(key, hit.In(modesOf.Model), hit.State.Mode!, requirement.Limit, modesOf, x, added));
        }

        int mostRows = SpareRows + RowsPerVariable * space.Count;
        var rows = cuts.Select(cut => cut.At(x, sudden)).OrderByDescending(row => row.Value);
        return new Findings(worst, [.. rows.Where((row, rank) => rank < mostRows || active.ContainsKey(row.Key))]);
    }

    private void DropIdleCuts(IReadOnlyDictionary<string, double> active)
    {
        foreach (var cut in cuts.Where(cut => active.ContainsKey(cut.Key)))
            cut.LastUsed = step;
        cuts.RemoveAll(cut => cut.LastUsed < step - IdleSteps);
    }

    /// <summary>The same scenarios on a fibre model with sections at their hinges, whose modes give the cuts.</summary>
    private (AreaSpace Space, IReadOnlyList<Hit> Hits) OnFibres(TrussModel frame, IReadOnlyList<Hit> hits)
    {
        var (problem, solved) = HingePlaces.OnFibres(frame, hits, work);
        return (new AreaSpace(problem.Model), solved);
    }

    private void AddCut(MechanismCut cut)
    {
        var known = cuts.Find(cut.Repeats);
        if (known is null)
            cuts.Add(cut);
        (known ?? cut).LastUsed = step;
    }
}
