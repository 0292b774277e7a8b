using Redundancy.Design.Catalogue.Choice;

namespace Redundancy.Design.Catalogue;

/// <summary>
/// Improves a design that has too many groups for a quick proof. It sizes a few neighbouring groups afresh while the
/// others stay as they are, and moves on through the structure.
/// </summary>
internal sealed class Neighbourhoods(Examiner examiner, Shortlists shortlists, double gap)
{
    /// <summary>So many groups are quick to size together. Each pass that gains nothing doubles the number.</summary>
    private const int FirstSize = 10;

    /// <summary>The effort of sizing one neighbourhood.</summary>
    private const double EffortEach = 0.1 * Effort.Step;

    /// <summary>A section changes by at most this factor in area at a time.</summary>
    private const double Reach = 2.5;

    /// <summary>After so many candidates that fail, another neighbourhood is the better bet.</summary>
    private const int MostAttempts = 8;

    private readonly SizedGroup[] groups = examiner.Choices.Groups;
    private readonly Effort effort = examiner.Effort;

    public void Improve(double until, Func<bool> isDone)
    {
        bool GoesOn() => examiner.Best is not null && effort.Spent < until && !isDone();
        var groupsAt = examiner
            .Choices.Options.Groups.Where(group => groups[group].OptionCount > 1)
            .SelectMany(group => NodesOf(group).Select(node => (Node: node, Group: group)))
            .ToLookup(pair => pair.Node, pair => pair.Group);
        for (int size = FirstSize; size < groups.Length && GoesOn();)
        {
            double before = examiner.Ceiling;
            int[] visits = new int[groups.Length];
            for (int centre = 0; centre < groups.Length && GoesOn(); centre++)
            {
                // Neighbourhoods overlap, so that each group is sized with those on either side of it.
                if (visits[centre] > 1 || groups[centre].OptionCount == 1)
                    continue;
                var near = Near(centre, size, groupsAt);
                foreach (int group in near)
                    visits[group]++;
                Resize(near);
            }

            if (examiner.Ceiling * (1 + gap) > before)
                size *= 2;
        }
    }

    private IEnumerable<int> NodesOf(int group) =>
        groups[group].Members.SelectMany(member => new[] { member.From.Index, member.To.Index }).Distinct();

    /// <summary>The groups that are the fewest nodes away from one.</summary>
    private HashSet<int> Near(int centre, int size, ILookup<int, int> groupsAt)
    {
        HashSet<int> near = [centre];
        var frontier = new Queue<int>(near);
        while (frontier.TryDequeue(out int group))
        {
            foreach (int next in NodesOf(group).SelectMany(node => groupsAt[node]))
            {
                if (near.Count < size && near.Add(next))
                    frontier.Enqueue(next);
            }
        }

        return near;
    }

    private void Resize(HashSet<int> near)
    {
        int[] best = examiner.Best!.Choice;
        bool[] allowed = shortlists.Freeing(near, best, shortlists.Around(best, Reach));
        for (int attempt = 0; attempt < MostAttempts; attempt++)
        {
            examiner.Pool.Trim(examiner.Choices.PointOf(best));
            var record = new ChoiceRecord(examiner.Ceiling, gap / groups.Length, choice => !examiner.HasFailed(choice));
            double until = effort.Spent + EffortEach;
            new ChoiceSolver(record, effort, () => effort.Spent > until).Solve(examiner.Pool.Program(allowed));
            if (record.Best is not { } candidate || candidate.SequenceEqual(best) || examiner.Passes(candidate))
                return;
        }
    }
}
