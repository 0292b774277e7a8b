using System.Globalization;
using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Numerics;

namespace Redundancy.Design.Sensitivity;

/// <summary>
/// Optimizes with elastic measures: the least worst case of one within the volume, or the least volume under several
/// requirements. It finds a start that stands, descends from it, and removes the members that vanish.
/// </summary>
internal sealed class SensitivityOptimizer
{
    private readonly AreaSpace space;
    private readonly IReadOnlyList<Requirement> requirements;
    private readonly Descent descent;
    private readonly double gap;
    private readonly List<Scenario> forcing = [];
    private Trial? withDust;

    /// <param name="model">The start.</param>
    /// <param name="requirements">
    /// The requirements, each with its α; or one with an infinite limit, as the objective.
    /// </param>
    /// <param name="gap">The relative gap.</param>
    /// <param name="work">The threads and the clock.</param>
    public SensitivityOptimizer(TrussModel model, IReadOnlyList<Requirement> requirements, double gap, Work work)
    {
        (space, this.requirements, this.gap) = (AreaSpace.ForDenseMethod(model), requirements, gap);
        History = new History("Sizing members", work);
        IGoal[] goals =
        [
            .. requirements
                .Distinct()
                .Select(requirement => KnownMeasures.Of(requirement).Goal(space, requirement, work.Inner())),
        ];
        descent = new Descent(space, goals, gap, Record, work);
    }

    public History History { get; }

    private bool IsWithinVolume => double.IsInfinity(requirements[0].Limit);

    private Trial? Best => withDust ?? descent.Best;

    /// <param name="plastic">The optimum under the load-factor requirements alone, if there are any.</param>
    public Outcome Run(DesignResult? plastic)
    {
        descent.Bound = plastic?.Bound;
        try
        {
            if (plastic?.Design is { } lightest)
                descent.Try(space.Of(lightest));
            if (descent.Best is null)
            {
                var start = Start(plastic?.Design);
                if (Stand(ref start) is { } failure)
                    return failure;
                descent.Run(start, 0.5);
                if (descent.Best is null && WithoutSlackCables(start) is { } taut)
                    descent.Run(taut, 0.5);
                RemoveDust();
            }

            Record();
            return Finish(ResultStatus.Solved);
        }
        catch (OperationCanceledException)
        {
            return Finish(ResultStatus.Stopped);
        }
    }

    private void Record() =>
        History.Add(Best?.Objective, descent.Bound is { } bound && double.IsFinite(bound) ? bound : null);

    /// <summary>
    /// The given areas, or the plastic optimum, with every member present and at about the right size.
    /// </summary>
    private Trial Start(TrussModel? plastic)
    {
        double[] given = space.Of(plastic is { Volume: > 0 } ? plastic : space.Model);

        // The result is never worse than the model's own design.
        descent.Try(IsWithinVolume ? space.Fill(given, space.Model.MaxVolume) : space.Of(space.Model));
        double least = space.Volume(given) > 0 ? 0.1 * space.MeanArea(space.Volume(given)) : 1;
        double[] x = space.Clamp(given.Select(area => Math.Max(area, least)));
        if (IsWithinVolume)
            return descent.Try(space.Fill(x, space.Model.MaxVolume));
        var trial = descent.Try(x);
        return trial.Demand is > 0 and (< 0.5 or > 2) ? descent.Try(space.Clamp(Dense.Scaled(x, trial.Demand))) : trial;
    }

    /// <summary>
    /// Removes members whose own weight drives a mechanism. Gives the outcome where the truss cannot be made to stand.
    /// </summary>
    private Outcome? Stand(ref Trial trial)
    {
        while (trial.Collapse is { Mechanism: { } mode, Worst.Scenario: var scenario })
        {
            var loading = scenario.Loading;
            double[] x = trial.X,
                weights = space.Collect(i => loading.SelfWeight?.Dot(i, mode) ?? 0);
            double loads = Simd.Dot(loading.WithoutSelfWeight(1), mode);
            double noise = 1e-9 * (loads + Simd.Dot(weights, x));
            int[] heavy = [.. Enumerable.Range(0, x.Length).Where(j => Math.Abs(weights[j]) * x[j] > noise)];

            // The mechanism is there in every design if every member that may be present is, and so is its work if no
            // areas cancel it.
            bool complete = x.Select((area, j) => area > 0 || space.Upper[j] == 0).All(present => present);
            double leastWork = loads + heavy.Sum(j => weights[j] * (weights[j] > 0 ? space.Lower[j] : space.Upper[j]));
            if (complete && leastWork > noise)
                return new Outcome(ResultStatus.Infeasible, null, 0) { InfeasibleScenarios = [.. forcing, scenario] };

            // Where only their absence cancels it, no design has these members.
            if (complete && leastWork >= -noise && Array.TrueForAll(heavy, j => weights[j] > 0 && space.Lower[j] == 0))
            {
                Array.ForEach(heavy, j => space.Upper[j] = 0);
                forcing.Add(scenario);
            }

            if (Without(x, j => heavy.Contains(j)) is not { } lighter)
            {
                return descent.Best is not null
                    ? Finish(ResultStatus.Solved)
                    : new Outcome(ResultStatus.Collapsed, null, 0)
                    {
                        IsLocal = true,
                        Warnings =
                        [
                            $"No design was found that carries the load in '{scenario}'. It is not proved that none exists.",
                        ],
                    };
            }

            trial = descent.Try(lighter);
        }

        return null;
    }

    /// <summary>A cable that no sizing keeps taut can only be left out.</summary>
    private Trial? WithoutSlackCables(Trial trial)
    {
        while (
            Array.Find(trial.Checks, check => check is { Requirement.Measure: Measure.Stress, Worst.Value: null })
                is { } failed
        )
        {
            var utilizations = space.Design(trial.X).AnalyzeElastic(failed.Worst.Scenario).Utilizations;
            if (
                utilizations is null
                || Without(trial.X, j => space.Members[j].Any(member => double.IsInfinity(utilizations[member])))
                    is not { } x
            )
                return null;
            trial = descent.Try(x);
        }

        return trial;
    }

    /// <summary>
    /// Sets vanishing areas to zero and descends again, where that costs no more than the gap allows.
    /// </summary>
    private void RemoveDust()
    {
        for (double share = 1e-3; share > 1e-8 && descent.Best is { } best; share /= 10)
        {
            double dust = share * Dense.Largest(best.X);
            if (Without(best.X, j => best.X[j] < dust) is not { } x)
                return;
            bool closed = descent.IsWithin(1);
            (withDust, descent.Best) = (best, null);
            descent.Run(descent.Try(x), 0.9);
            bool kept = closed ? descent.IsWithin(1) : descent.Best?.Objective <= best.Objective * (1 + gap);
            (withDust, descent.Best) = (null, kept ? descent.Best : best);
        }
    }

    /// <summary>The design without the chosen variables that may be zero; null if there are none.</summary>
    private double[]? Without(double[] x, Func<int, bool> chosen)
    {
        double[] rest = [.. x.Select((area, j) => space.Lower[j] == 0 && chosen(j) ? 0 : area)];
        return rest.SequenceEqual(x) ? null
            : IsWithinVolume ? space.Fill(rest, space.Model.MaxVolume)
            : rest;
    }

    private Outcome Finish(ResultStatus status)
    {
        var (best, bound) = (Best, descent.Bound);
        if (best is null && double.IsInfinity(bound ?? 0))
            return new Outcome(ResultStatus.Infeasible, null, 0)
            {
                InfeasibleScenarios = [.. forcing, .. descent.Proof],
            };
        if (best is null)
        {
            string aim = IsWithinVolume
                ? "keeps every cable taut"
                : "meets " + string.Join("; ", requirements.Select(RequirementCheck.Describe));
            return new Outcome(
                IsWithinVolume && status == ResultStatus.Solved ? ResultStatus.Collapsed : ResultStatus.Stopped,
                null,
                0
            )
            {
                Bound = bound,
                IsLocal = true,
                Warnings =
                    status == ResultStatus.Stopped
                        ? []
                        : [$"No design was found that {aim}. It is not proved that none exists."],
            };
        }

        // Nothing is below zero; and a bound above the design can only be rounding.
        var outcome = new Outcome(status, space.Design(best.X), best.Objective)
        {
            Bound =
                best.Objective == 0 ? 0
                : bound is { } proved ? Math.Min(proved, best.Objective)
                : null,
            Requirements = IsWithinVolume
                ? []
                : [.. requirements.Select(r => best.Checks.First(check => check.Requirement == r))],
        };
        if (outcome.Gap <= gap)
            return outcome;
        bool convex = requirements.All(requirement => KnownMeasures.Of(requirement).IsConvex);
        string? warning =
            status == ResultStatus.Stopped ? null
            : descent.RanOut
                ? "The optimizer reached its limit on steps. The design is valid, but a better one may be near."
            : convex && outcome.Gap is { } open
                ? string.Create(CultureInfo.InvariantCulture, $"The gap could not be closed below {open:G2}.")
            : null;
        return outcome with
        {
            IsLocal = !convex || status == ResultStatus.Solved,
            Warnings = warning is null ? [] : [warning],
        };
    }
}
