namespace Redundancy.Design.Catalogue.Choice;

/// <summary>
/// Chooses the split that raises the bound of both sides most. It tries a split a few times, and then goes by how much
/// that split has raised them before: the reliability branching of Achterberg, Koch and Martin (2005).
/// </summary>
internal sealed class Branching(ChoiceSimplex simplex)
{
    /// <summary>After this many trials, the record of a split is trusted.</summary>
    private const int Reliable = 3;

    /// <summary>Trials end when so many in a row have not beaten the best.</summary>
    private const int Patience = 6;

    /// <summary>Most of a side's rise comes within so many pivots.</summary>
    private const int TrialPivots = 30;

    /// <summary>A rise counts as at least this share of the cost, so that the other side still tells.</summary>
    private const double LeastRise = 1e-7;

    private readonly ChoiceProgram program = simplex.Matrix.Program;
    private readonly ChoiceSimplex trial = new(simplex.Matrix);
    private readonly (double Cheaper, double Dearer, int Trials)[] rates = new (double, double, int)[
        simplex.Matrix.Program.OptionCount
    ];

    /// <summary>The best of the splits of the simplex's point, and whether its dearer side looks the better.</summary>
    public (Split Split, bool Dearer) Choose(List<Split> splits, bool[] allowed, double cutoff)
    {
        double room = Math.Min(cutoff - simplex.Value, simplex.Value);
        (Split Split, bool Dearer) best = (splits[0], true);
        double bestScore = -1;
        int fruitless = 0;
        foreach (var split in splits.OrderByDescending(Promise))
        {
            var rises = Expected(split);
            if (rates[split.Option].Trials < Reliable && fruitless++ < Patience)
                rises = Try(split, allowed, room);
            if (Score(rises) <= bestScore)
                continue;
            best = (split, rises.Dearer <= rises.Cheaper);
            bestScore = Score(rises);
            fruitless = 0;
            if (Math.Min(rises.Cheaper, rises.Dearer) >= room)
                break;
        }

        return best;
    }

    /// <summary>A split that has never been tried comes first, and the more so the more evenly it divides.</summary>
    private (bool IsNew, double Score) Promise(Split split) =>
        rates[split.Option].Trials == 0
            ? (true, split.Share * (1 - split.Share) * program.Cost[split.Option])
            : (false, Score(Expected(split)));

    private double Score((double Cheaper, double Dearer) rises) =>
        Math.Max(rises.Cheaper, LeastRise * simplex.Value) * Math.Max(rises.Dearer, LeastRise * simplex.Value);

    private (double Cheaper, double Dearer) Expected(Split split)
    {
        var (cheaper, dearer, trials) = rates[split.Option];
        return trials == 0 ? (0, 0) : (cheaper / trials * split.Share, dearer / trials * (1 - split.Share));
    }

    private (double Cheaper, double Dearer) Try(Split split, bool[] allowed, double room)
    {
        double Rise(bool dearer)
        {
            trial.CopyFrom(simplex);
            trial.Solve(split.Side(program, allowed, dearer), simplex.Value + room, TrialPivots);
            return trial.IsInfeasible ? room : Math.Min(room, trial.Value - simplex.Value);
        }

        var rises = (Cheaper: Rise(dearer: false), Dearer: Rise(dearer: true));
        ref var known = ref rates[split.Option];
        known.Cheaper += rises.Cheaper / split.Share;
        known.Dearer += rises.Dearer / (1 - split.Share);
        known.Trials++;
        return rises;
    }
}
