namespace Redundancy.Design.Catalogue.Choice;

/// <summary>
/// Solves a <see cref="ChoiceProgram"/>. It drops the options that cannot beat the record, which tightens the rows, and
/// adds cuts, for as long as either helps. Then it branches.
/// </summary>
/// <remarks>HiGHS's MIP solver is not used: it can print to standard output, and its bound cannot be checked.</remarks>
internal sealed class ChoiceSolver(ChoiceRecord record, Effort effort, Func<bool> ends)
{
    /// <summary>The program is made afresh once this share of its options is forbidden.</summary>
    private const double RestartShare = 0.1;

    /// <summary>Cuts are added for at most so many rounds between two restarts.</summary>
    private const int MostRounds = 50;

    /// <summary>A round of cuts has stalled if it closes less than this share of the gap.</summary>
    private const double LeastProgress = 0.005;

    /// <summary>After so many rounds that stall, branching is the better way on.</summary>
    private const int MostStalls = 5;

    /// <summary>Without a record to measure it by, the gap is taken as this share of the bound.</summary>
    private const double UsualGap = 0.1;

    private double bound;

    /// <summary>Leaves the best choice and the bound in the record, even if it is stopped.</summary>
    public void Solve(ChoiceProgram program)
    {
        ChoiceTree tree;
        bool[] allowed = program.AllAllowed();
        try
        {
            ChoiceSimplex? simplex;
            do
            {
                program = program.Restricted(allowed);
                allowed = program.AllAllowed();
                if ((simplex = Tighten(program, allowed)) is null)
                    return;
            } while (NeedsRestart(allowed));
            tree = new ChoiceTree(simplex, record);
        }
        catch
        {
            record.SetAside(bound);
            throw;
        }

        tree.Search(allowed, bound, ends);
    }

    private static bool NeedsRestart(bool[] allowed) => allowed.Count(kept => !kept) > RestartShare * allowed.Length;

    /// <summary>
    /// Removes the cuts that are not tight, and gives the basis with the rows as they are then numbered.
    /// </summary>
    private static SavedBasis DropLooseCuts(ChoiceProgram program, int firstCut, SavedBasis basis)
    {
        int[] kept = [.. basis.TightRows.Where(row => row >= firstCut)];
        double[][] cuts = Array.ConvertAll(kept, row => program.Rows[row]);
        program.Rows.RemoveRange(firstCut, program.Rows.Count - firstCut);
        program.Rows.AddRange(cuts);
        int Renumbered(int row) => row < firstCut ? row : firstCut + Array.IndexOf(kept, row);
        return basis with { TightRows = Array.ConvertAll(basis.TightRows, Renumbered) };
    }

    /// <summary>Adds cuts and forbids options. Null if that leaves nothing to search.</summary>
    private ChoiceSimplex? Tighten(ChoiceProgram program, bool[] allowed)
    {
        int firstCut = program.Rows.Count;
        SavedBasis? basis = null;
        int stalls = 0;
        for (int round = 0; ; round++)
        {
            var simplex = new ChoiceSimplex(new ChoiceMatrix(program, effort), basis);
            if (!simplex.Matrix.Propagate(allowed))
                return null;
            if (round == 0 && NeedsRestart(allowed))
                return simplex;
            bool isSolved = simplex.Solve(allowed, record.Ceiling, ChoiceTree.MostPivots(simplex.Matrix));
            if (simplex.IsInfeasible)
                return null;

            var priced = simplex.Bound(allowed);
            double gap = Math.Min(record.Cutoff - bound, UsualGap * priced.Value);
            stalls += round > 0 && priced.Value - bound < LeastProgress * gap ? 1 : 0;
            bound = Math.Max(bound, priced.Value);
            if (isSolved && bound < record.Cutoff)
                record.Offer(
                    program,
                    new GreedyChoice(simplex.Matrix).From(GreedyChoice.Nearest(program, simplex.Point))
                );
            if (record.Prunes(bound))
                return null;
            record.Prune(priced, allowed);

            bool goesOn = isSolved && round < MostRounds && stalls < MostStalls && !NeedsRestart(allowed) && !ends();
            var cuts = goesOn ? RoundingCuts.Of(simplex) : [];
            basis = DropLooseCuts(program, firstCut, simplex.Basis.Save());
            if (cuts.Count == 0)
                return new ChoiceSimplex(new ChoiceMatrix(program, effort), basis);
            cuts.ForEach(program.Add);
        }
    }
}
