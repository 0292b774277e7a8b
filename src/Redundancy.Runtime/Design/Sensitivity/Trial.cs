using Redundancy.Measures;

namespace Redundancy.Design.Sensitivity;

/// <summary>A design, and what a search of all the scenarios of every goal found in it.</summary>
internal sealed class Trial
{
    public Trial(AreaSpace space, IReadOnlyList<IGoal> goals, double[] x, IReadOnlyDictionary<string, double> active)
    {
        X = x;
        Findings = [.. goals.Select(goal => goal.Examine(x, active))];
        Checks = [.. goals.Zip(Findings, (goal, found) => RequirementCheck.Judge(goal.Requirement, found.Worst))];
        Rows = [.. Findings.SelectMany(found => found.Rows)];
        Objective = double.IsInfinity(goals[0].Requirement.Limit)
            ? Findings[0].Worst.Value ?? double.PositiveInfinity
            : space.Volume(x);
    }

    public double[] X { get; }

    public Findings[] Findings { get; }

    public RequirementResult[] Checks { get; }

    public Row[] Rows { get; }

    /// <summary>The worst value of the measure that is minimized, or else the volume.</summary>
    public double Objective { get; }

    /// <summary>The objective, without the infinity that a slack cable gives it.</summary>
    public double Merit => double.IsFinite(Objective) ? Objective : Findings[0].Scale;

    public bool IsFeasible => Array.TrueForAll(Checks, check => check.IsMet);

    /// <summary>The first goal's findings in which a load has no path, if any.</summary>
    public Findings? Collapse => Array.Find(Findings, found => found.Mechanism is not null);

    /// <summary>
    /// The greatest constraint row: about the factor on the areas that would just meet the requirements.
    /// </summary>
    public double Demand => Rows.Where(row => !row.IsObjective).Select(row => row.Value).Append(0).Max();
}
