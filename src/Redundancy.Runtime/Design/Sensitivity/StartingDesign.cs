using Redundancy.Measures;
using Redundancy.Numerics;

namespace Redundancy.Design.Sensitivity;

/// <summary>
/// Finds a design to descend from. A descent changes sizes but never which members exist, so those that no size can
/// make work are removed here.
/// </summary>
internal sealed class StartingDesign(SizingProblem problem, Descent descent)
{
    /// <summary>
    /// Every member starts with at least this share of the mean area, so that a few steps can make it large.
    /// </summary>
    private const double LeastShare = 0.1;

    /// <summary>
    /// A start that is too light or too heavy by more than this factor, about one step, is scaled first.
    /// </summary>
    private const double FarOff = 2;

    /// <summary>Work below this share of the whole load's on a mechanism is the rounding of its mode.</summary>
    private const double WorkRounding = 1e-9;

    private readonly AreaSpace space = problem.Space;
    private readonly List<Scenario> proof = [];

    /// <summary>The scenarios that rule out some members, or every design.</summary>
    public IReadOnlyList<Scenario> Proof => proof;

    /// <summary>Whether it is proved that every design collapses.</summary>
    public bool IsInfeasible { get; private set; }

    /// <summary>
    /// A design with every member that can stand, at about the right size. It collapses if none was found.
    /// </summary>
    /// <param name="plastic">The optimum under the load-factor requirements alone, if there is one.</param>
    public Trial Find(TrussModel? plastic)
    {
        var trial = WithEveryMember(plastic);
        while (
            trial.Collapse is { Sways: false } collapse && WithoutFallingMembers(trial.Values, collapse) is { } lighter
        )
            trial = descent.Try(lighter);
        return trial;
    }

    private Trial WithEveryMember(TrussModel? plastic)
    {
        // The result is never worse than the model's own design.
        descent.Try(problem.Filled(space.Of(space.Model)));

        double[] given = space.Of(plastic is { Volume: > 0 } ? plastic : space.Model);
        double volume = space.Volume(given);
        double least = volume > 0 ? LeastShare * space.MeanArea(volume) : 1;
        double[] values = problem.Filled(space.Clamp(given.Select(area => Math.Max(area, least))));
        var trial = descent.Try(values);
        bool isFarOff = trial.Utilization is > 0 and (< 1 / FarOff or > FarOff);
        return problem.MinimizesVolume && isFarOff ? descent.Try(space.Scale(values, trial.Utilization)) : trial;
    }

    /// <summary>
    /// The design without the members whose own weight works on a mechanism; null if that cannot help.
    /// </summary>
    private double[]? WithoutFallingMembers(double[] values, Findings collapse)
    {
        var scenario = collapse.Worst.Scenario;
        double[] mode = collapse.Mechanism!;
        var weights = scenario.Loading.WithWeightAt(1).SelfWeight;
        double[] workPerArea = space.Collect(member => weights?.Dot(member, mode) ?? 0);
        double nodalWork = Simd.Dot(scenario.Loading.WithoutSelfWeight(1), mode);
        double noise = WorkRounding * (nodalWork + Simd.Dot(workPerArea, values));
        var variables = Enumerable.Range(0, space.Count);
        int[] moving = [.. variables.Where(j => Math.Abs(workPerArea[j]) * values[j] > noise)];

        // If every member that may be present is, then every design has this mechanism.
        if (variables.All(j => values[j] > 0 || space.Upper[j] == 0))
        {
            double LeastWorkOf(int j) => workPerArea[j] * (workPerArea[j] > 0 ? space.Lower[j] : space.Upper[j]);
            double leastWork = nodalWork + moving.Sum(LeastWorkOf);
            if (leastWork > noise)
            {
                proof.Add(scenario);
                IsInfeasible = true;
                return null;
            }

            // Where only their absence cancels the work, no design has these members.
            if (leastWork >= -noise && moving.All(j => workPerArea[j] > 0 && space.Lower[j] == 0))
            {
                proof.Add(scenario);
                foreach (int variable in moving)
                    space.Upper[variable] = 0;
            }
        }

        return problem.Without(values, variable => moving.Contains(variable));
    }
}
