using Redundancy.Measures;

namespace Redundancy.Design.Sensitivity;

/// <summary>A design, and what a search of all the scenarios of every goal found in it.</summary>
internal sealed class Trial
{
    /// <param name="problem">The goals.</param>
    /// <param name="values">The design.</param>
    /// <param name="active">The rows to keep even if they no longer govern, by key.</param>
    public Trial(SizingProblem problem, double[] values, IReadOnlyDictionary<string, double> active)
    {
        Values = values;
        Findings = [.. problem.Goals.Select(goal => goal.Examine(values, active))];
        Checks =
        [
            .. problem.Goals.Zip(Findings, (goal, found) => RequirementCheck.Judge(goal.Requirement, found.Worst)),
        ];
        Rows = [.. Findings.SelectMany(found => found.Rows)];
        Objective = problem.MinimizesVolume
            ? problem.Space.Volume(values)
            : Findings[0].Worst.Value ?? double.PositiveInfinity;
    }

    public double[] Values { get; }

    public Findings[] Findings { get; }

    public RequirementResult[] Checks { get; }

    public Row[] Rows { get; }

    /// <summary>The worst value of the measure that is minimized, or else the volume.</summary>
    public double Objective { get; }

    public bool IsFeasible => Array.TrueForAll(Checks, check => check.IsMet);

    /// <summary>The first goal's findings in which a load has no path, if any.</summary>
    public Findings? Collapse => Array.Find(Findings, found => found.Mechanism is not null);

    /// <summary>
    /// The greatest constraint row: about the factor on the areas that would just meet the requirements.
    /// </summary>
    public double Utilization => Rows.Where(row => !row.IsObjective).Select(row => row.Value).Append(0).Max();

    /// <summary>How far the constraints are from being met.</summary>
    public double Excess => Math.Max(0, Utilization - 1);
}
