using Redundancy.Numerics;

namespace Redundancy.Collapse;

/// <summary>Turns the states of a path into the steps of a result, each with what changes in it.</summary>
/// <param name="problem">The truss.</param>
/// <param name="gauge">The load along which the displacement is measured.</param>
internal sealed class PathRecord(CollapseProblem problem, double[] gauge)
{
    /// <summary>A member that stretches by less than this share of a mechanism plays no part in it.</summary>
    private const double VisibleShare = 1e-3;

    private readonly Structure structure = problem.Model.Structure;
    private readonly double gaugeSize = problem.Model.Structure.AtNodes(gauge).Sum(force => force.Length);
    private readonly List<CollapseStep> steps = [];
    private readonly Condition[] conditions = new Condition[problem.Elastic.ColumnCount];

    /// <summary>The columns that have failed, each with whether it was in tension.</summary>
    private readonly HashSet<(int Column, bool InTension)> failed = [];

    private enum Condition
    {
        Elastic,
        HoldsTension,
        HoldsCompression,
        Slack,
    }

    public IReadOnlyList<CollapseStep> Steps => steps;

    /// <summary>The force of each column in the last state of rest.</summary>
    public double[] LastForces { get; private set; } = [];

    /// <summary>The members that deform in the final mechanism, without those that are gone.</summary>
    public Member[] Deforming { get; private set; } = [];

    /// <summary>The first step in which several members shed load together, if there is one.</summary>
    public CollapseStep? FirstTie { get; private set; }

    /// <summary>The λ at which a member first reaches its resistance; null if none does.</summary>
    public double? FirstFailure => steps.Find(step => step.Changes.Any(change => change.IsFailure))?.LoadFactor;

    public void Add(PathState state, double[] forces, bool isAtRest)
    {
        double[] movement = state.Movement();
        steps.Add(
            new CollapseStep(structure.AxialForces(forces), structure.AtNodes(movement))
            {
                LoadFactor = state.LoadFactor,
                PermanentShare = state.PermanentShare,
                Displacement = gaugeSize > 0 ? Simd.Dot(gauge, movement) / gaugeSize : 0,
                IsAtRest = isAtRest,
            }
        );
        if (isAtRest)
            LastForces = forces;
        for (int column = 0; column < conditions.Length; column++)
        {
            if (!state.Limits.IsGone(column))
                Note(column, ConditionOf(state, column));
        }
    }

    /// <summary>Notes the brittle columns that are about to shed load in the last state.</summary>
    public void Fail(PathState state, List<int> columns)
    {
        if (columns.Count > 1)
            FirstTie ??= steps[^1];
        foreach (int column in columns)
            Note(column, state.Forces[column] > 0 ? Condition.HoldsTension : Condition.HoldsCompression);
    }

    public void End(PathState state, double[] mode)
    {
        bool Resists(int column) => !state.Limits.IsGone(column);
        var columns = PathCheck
            .Deforming(state.Flexibility, mode, VisibleShare)
            .Select(each => each.Column)
            .Where(Resists);
        Deforming = [.. columns.Select(MemberOf).Distinct()];
    }

    private static Condition ConditionOf(PathState state, int column)
    {
        var limits = state.Limits;
        if (state.Slack[column] < 0)
            return Condition.Slack;
        if (double.IsFinite(limits.Upper[column]) && state.IsAtGreatest(column))
            return Condition.HoldsTension;
        bool mayShorten = double.IsFinite(limits.Lower[column]) && !limits.IsCable(column);
        return mayShorten && state.IsAtLeast(column, rounding: 0) ? Condition.HoldsCompression : Condition.Elastic;
    }

    /// <summary>A limit is reached in the last state, but a limit is left in the state before it.</summary>
    private void Note(int column, Condition now)
    {
        var before = conditions[column];
        if (now == before)
            return;
        conditions[column] = now;
        var member = MemberOf(column);
        if (before == Condition.Slack)
            steps[^1].Add(new MemberChange(member, MemberChangeKind.Tightens));
        else if (before != Condition.Elastic)
            steps[^2].Add(new MemberChange(member, MemberChangeKind.Unloads));

        if (now == Condition.Slack)
            steps[^2].Add(new MemberChange(member, MemberChangeKind.Slackens));
        else if (now != Condition.Elastic)
            steps[^1].Add(new MemberChange(member, KindOfReaching(column, now == Condition.HoldsTension)));
    }

    private MemberChangeKind KindOfReaching(int column, bool inTension)
    {
        if (!failed.Add((column, inTension)))
            return MemberChangeKind.Reloads;
        return inTension ? MemberChangeKind.FailsInTension : MemberChangeKind.FailsInCompression;
    }

    private Member MemberOf(int column) => structure.Members[structure.Assembly.MemberOf[column]];
}
