using Redundancy.Design.Catalogue.Choice;
using Redundancy.Scenarios;

namespace Redundancy.Design.Catalogue;

/// <summary>Says where the catalogues fall short, once a search has found no design.</summary>
internal sealed class Diagnosis(Examiner examiner)
{
    /// <summary>A group is named if it does at least this share of the work that the leading one does.</summary>
    private const double NamedShare = 0.05;

    private const int MostNamed = 3;

    /// <summary>The effort of testing whether the other scenarios are proof enough without one.</summary>
    private const double EffortPerTest = 0.05 * Effort.Step;

    /// <summary>The effort of all those tests.</summary>
    private const double EffortOfTests = 2 * Effort.Step;

    private readonly SectionChoices choices = examiner.Choices;

    /// <summary>The outcome where it is proved that no design exists.</summary>
    public Outcome Infeasible()
    {
        var failures = Proof();
        var groups = GroupsOf(failures);
        var scenarios = new SortedSet<Scored>(failures.Select(failure => failure.Scenario), Scored.ListOrder);
        string within = double.IsFinite(examiner.VolumeLimit) ? " within the volume" : "";
        string where = scenarios.Count == 1 ? $"in the scenario {Name(failures[0])}" : "in all the scenarios listed";
        string cause =
            groups.Length > 0 || failures.Exists(failure => failure.Kind == FailureKind.LowFactor)
                ? $"No choice of sections{within} will do {where}. {Blame(groups)}".Trim()
                : $"The load drives a mechanism {where}, so no section can help. Add a member or a support.";
        return new Outcome(ResultStatus.Infeasible)
        {
            InfeasibleScenarios = [.. scenarios.Select(scenario => scenario.In(choices.Model))],
            InfeasibleGroups = [.. groups.Select(group => group.Name)],
            Warnings = failures.Count > 0 ? [cause] : [],
        };
    }

    /// <summary>Where there is no proof: what the first design that was tried failed.</summary>
    public IEnumerable<string> FirstFailure()
    {
        if (examiner.Failures is not [var first, ..])
            return [];
        return [$"The first choice tried fails in the scenario {Name(first)}. {Blame(GroupsOf([first]))}".Trim()];
    }

    private static string Blame(SizedGroup[] groups)
    {
        string Named(SizedGroup group) => group.Sections is null ? $"{group}, which has no catalogue" : $"{group}";
        return groups.Length == 0 ? "" : $"What gives way is {string.Join("; ", groups.Select(Named))}.";
    }

    private string Name(Failure failure) => $"'{failure.Scenario.In(choices.Model)}'";

    /// <summary>Failures whose scenarios no design survives together: one where that is enough.</summary>
    private List<Failure> Proof()
    {
        var cuts = examiner.Pool.Cuts;
        var hopeless = cuts.Where(cut => GreatestSlack(cut) < 0).OrderBy(cut => cut.Failure.Scenario.Events.Length);
        if (hopeless.ThenBy(GreatestSlack).FirstOrDefault() is { } alone)
            return [alone.Failure];
        if (!RulesOutAll(cuts))
            return [.. examiner.Failures, .. cuts.Select(cut => cut.Failure)];

        // Each scenario in turn is left out for good, if the others are proof enough.
        double until = examiner.Effort.Spent + EffortOfTests;
        var scenarios = new SortedSet<Scored>(cuts.Select(cut => cut.Failure.Scenario), Scored.ListOrder);
        foreach (var scenario in scenarios.Reverse().TakeWhile(_ => examiner.Effort.Spent < until))
        {
            var others = cuts.FindAll(cut => !cut.Failure.Scenario.IsSameScenario(scenario));
            cuts = RulesOutAll(others) ? others : cuts;
        }

        return [.. cuts.Select(cut => cut.Failure)];
    }

    /// <summary>Each group takes the section that does most against this one cut, its own weight counted.</summary>
    private double GreatestSlack(Cut cut) =>
        cut.Inequality.Slack(choices.Best((group, rank) => cut.Inequality.Terms[choices.Options.Start[group] + rank]));

    private bool RulesOutAll(List<Cut> cuts)
    {
        var program = choices.Options.Restricted(choices.Options.AllAllowed());
        cuts.ForEach(cut => program.Require(cut.Inequality));
        var record = new ChoiceRecord(examiner.VolumeLimit, gap: 0, _ => true);
        double until = examiner.Effort.Spent + EffortPerTest;
        new ChoiceSolver(record, examiner.Effort, () => record.Best is not null || examiner.Effort.Spent > until).Solve(
            program
        );
        return record.Best is null && record.IsClosed;
    }

    /// <summary>The groups that yield or stretch most in some failures.</summary>
    private SizedGroup[] GroupsOf(List<Failure> failures)
    {
        double[] shares = new double[choices.Groups.Length];
        foreach (
            var failure in failures.Where(failure =>
                failure.Kind is not (FailureKind.Mechanism or FailureKind.LowFactor)
            )
        )
        {
            double[] work = WorkByGroup(failure);
            if (work.Max() > 0)
                Numerics.Dense.Add(shares, 1 / work.Max(), work);
        }

        double least = NamedShare * shares.Max();
        var named = choices.Options.Groups.Where(group => shares[group] > least).OrderBy(group => -shares[group]);
        return [.. named.Take(MostNamed).Select(group => choices.Groups[group])];
    }

    /// <summary>
    /// The plastic work or the strain energy of each group. An overloaded column takes all the blame.
    /// </summary>
    private double[] WorkByGroup(Failure failure)
    {
        var structure = choices.Model.Structure;
        var weakening = examiner.Pool.Maker.WeakeningOf(failure);
        double noise = Plastic.LimitCheck.Noise(structure) * Numerics.Dense.Largest(failure.Movement);
        double[] work = new double[choices.Groups.Length];
        if (failure.Overloaded is { } overloaded)
        {
            work[choices.GroupOfColumn(overloaded)] = 1;
            return work;
        }

        if (failure.OfFrame is { } mechanism)
        {
            foreach (var (member, byRank) in mechanism.PlasticWork(choices, weakening))
                work[choices.GroupOfColumn(structure.Assembly.FirstColumn[member])] += byRank.Max();
            return work;
        }

        for (int column = 0; column < structure.Matrix.ColumnCount; column++)
        {
            double elongation = structure.Matrix.Dot(column, failure.Movement);
            if (Math.Abs(elongation) <= noise)
                continue;
            double force =
                failure.Kind == FailureKind.Deflection
                    ? weakening.Left(column) * choices.Stiffness[column].Max() * Math.Abs(elongation)
                    : weakening.Resistances(column, inTension: elongation > 0).Max();
            work[choices.GroupOfColumn(column)] += force * Math.Abs(elongation);
        }

        return work;
    }
}
