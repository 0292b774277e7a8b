using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Plastic;
using Redundancy.Sparse;

namespace Redundancy.Design.Exact;

/// <summary>Plastic design with a proved bound: the way in, the degenerate problems, and the public result.</summary>
internal sealed class ExactOptimizer(double gap, Work work, DesignEngine engine = DesignEngine.BySize)
{
    private readonly List<Iteration> history = [];

    /// <summary>The outcome of the last problem solved, which a sweep hands to the next.</summary>
    public DesignOutcome? Outcome { get; private set; }

    public static DesignResult MaximizeLoadFactor(TrussModel model, double gap, Work work) =>
        new ExactOptimizer(gap, work).Solve(Strongest(model));

    public static DesignResult MinimizeVolume(
        TrussModel model,
        IReadOnlyList<Requirement> requirements,
        double gap,
        Work work
    ) => new ExactOptimizer(gap, work).Solve(Lightest(model, requirements));

    public static DesignProblem Strongest(TrussModel model) =>
        new(model, [new Demand(null, model.MaxEvents)], model.MaxVolume);

    public static DesignProblem Lightest(TrussModel model, IEnumerable<Requirement> requirements)
    {
        Demand[] demands =
        [
            .. requirements
                .Select(requirement => new Demand(requirement.Limit, requirement.MaxEvents ?? model.MaxEvents))
                .Distinct(),
        ];
        bool IsImplied(Demand demand) =>
            demands.Any(other => other != demand && other.Level >= demand.Level && other.MaxEvents >= demand.MaxEvents);
        return new DesignProblem(model, [.. demands.Where(demand => !IsImplied(demand))], double.PositiveInfinity);
    }

    public DesignResult Solve(DesignProblem problem, DesignOutcome? earlier = null)
    {
        bool buckles = problem.Structure.Sections.Any(section => section.Buckling is { GrowsWithArea: true });
        var outcome = Outcome = buckles
            ? new BucklingIteration(problem, gap, Convex, work, history).Run()
            : Convex(problem, earlier);
        var design = outcome.Design;
        double? bound =
            double.IsFinite(outcome.Bound) && outcome.Status is not (ResultStatus.Infeasible or ResultStatus.Unbounded)
                ? outcome.Bound
                : null;
        double? objective = design is not null && double.IsFinite(design.Objective) ? design.Objective : null;

        // The two are computed apart, so at a vertex they can cross by rounding. Moving the bound outwards keeps it
        // true.
        if (
            bound is { } proved
            && objective is { } reached
            && Incumbent.Gap(reached, proved, problem.MaximizesLoad) is < 0 and double crossing
        )
            bound =
                crossing > -1e-6 || IsNextToNothing(design!)
                    ? reached
                    : throw new SolverException(
                        FormattableString.Invariant(
                            $"The design's {reached} passes its bound of {proved}, so one of them is wrong."
                        )
                    );
        double? closed =
            bound is null || objective is null
                ? null
                : Incumbent.Gap(objective.Value, bound.Value, problem.MaximizesLoad);
        history.Add(new Iteration(history.Count, work.Elapsed, objective, bound));
        work.Report(new SolveProgress("Finished", work.Elapsed) { Value = objective, Bound = bound });
        return new DesignResult(
            problem.Model,
            outcome.Status,
            problem.MaximizesLoad ? Objective.LoadFactor : Objective.Volume
        )
        {
            Design = design is null ? null : problem.Model.WithAreas(design.WorstCase.Model.Areas),
            WorstCase = design?.WorstCase,
            Bound = bound,
            Gap = closed < 1e300 ? closed : null,
            IsLocal =
                buckles
                && !(closed <= gap)
                && outcome.Status is not (ResultStatus.Infeasible or ResultStatus.Unbounded),
            InfeasibleScenarios =
                outcome.Status == ResultStatus.Infeasible ? [.. outcome.Conditions.Select(problem.Scenario)] : [],
            History = [.. history],
            Warnings =
            [
                .. new[]
                {
                    outcome.Warning,
                    design is null ? null : IdleMechanism(design.WorstCase.Model),
                }.OfType<string>(),
            ],
        };
    }

    private DesignOutcome Convex(DesignProblem problem, DesignOutcome? earlier)
    {
        var variables = problem.Variables;
        var incumbent = new Incumbent(problem, work, problem.TangentAreas is null ? history : []);
        try
        {
            double least = variables.Volume(variables.Lower);
            if (least > problem.MaxVolume * (1 + 1e-12))
                return new DesignOutcome(
                    ResultStatus.Infeasible,
                    null,
                    double.NaN,
                    [],
                    "The least areas alone take more than the volume that is allowed."
                );
            if (least >= problem.MaxVolume * (1 - 1e-12) || variables.Lower.AsSpan().SequenceEqual(variables.Upper))
                return OnlyDesign(problem, incumbent);
            if (
                problem.MaximizesLoad
                && !Enumerable.Range(0, problem.Model.LoadCases.Count).Any(problem.HasVariableLoad)
            )
                return AnyThatStands(
                    problem,
                    incumbent,
                    new DesignOutcome(ResultStatus.Unbounded, null, double.PositiveInfinity, [])
                );
            if (earlier is not null && problem.TangentAreas is null)
                incumbent.Tighten(earlier.Bound);

            using var search = new DesignSearch(problem, gap, incumbent, work, earlier) { Engine = engine };
            var outcome = search.Run();
            if (outcome is not { Status: ResultStatus.Solved, Design: null })
                return outcome;
            string scenarios = string.Join("; ", outcome.Conditions.Take(5).Select(problem.Scenario));
            return AnyThatStands(
                problem,
                incumbent,
                outcome with
                {
                    Warning = $"Whatever the areas, none of the variable load is carried in the scenario {scenarios}.",
                }
            );
        }
        catch (OperationCanceledException)
        {
            return new DesignOutcome(ResultStatus.Stopped, incumbent.Best, incumbent.Bound, []);
        }
    }

    /// <summary>
    /// Whether the variable load that a design carries is so far below its members' strength that its digits are
    /// rounding.
    /// </summary>
    private static bool IsNextToNothing(CheckedDesign design)
    {
        var analysis = new LimitProblem(design.WorstCase.Model);
        return design.WorstCase.LoadFactor * analysis.Variable.Max(load => Dense.Largest(load))
            < 1e-7 * Dense.Largest(analysis.Intact.Tension);
    }

    /// <summary>The bounds or the volume leave no choice.</summary>
    private DesignOutcome OnlyDesign(DesignProblem problem, Incumbent incumbent)
    {
        if (incumbent.Try(problem.Variables.Lower) is { } design)
            return new DesignOutcome(
                double.IsFinite(design.Objective) ? ResultStatus.Solved : ResultStatus.Unbounded,
                design,
                design.Objective,
                []
            );
        var failed = new ConditionPool(problem)
            .Violations(problem.Variables.Lower, 0, 0, 1, work)
            .Select(violation => violation.Mode.Condition);
        return new DesignOutcome(ResultStatus.Infeasible, null, double.NaN, [.. failed.Take(1)]);
    }

    /// <summary>
    /// When every design has the same load factor, zero or unbounded, it remains to find one that carries the permanent
    /// load.
    /// </summary>
    private DesignOutcome AnyThatStands(DesignProblem problem, Incumbent incumbent, DesignOutcome outcome)
    {
        if ((incumbent.Best ?? incumbent.Try(problem.Variables.From(problem.Model))) is { } given)
            return outcome with { Design = given };
        var standing = problem with
        {
            Demands = [problem.Demands[0] with { Level = 0 }],
            MaxVolume = double.PositiveInfinity,
        };
        using var search = new DesignSearch(
            standing,
            Math.Min(gap, 1e-6),
            new Incumbent(standing, work.Inner(), []),
            work
        )
        {
            Engine = engine,
        };
        var lightest = search.Run();
        if (lightest.Bound > problem.MaxVolume)
            return lightest with
            {
                Status = ResultStatus.Infeasible,
                Design = null,
                Warning = "No design within the volume carries the permanent load.",
            };
        return lightest.Design is not null && incumbent.Try(lightest.Design.Values) is { } design
            ? outcome with
            {
                Design = design,
            }
            : outcome with
            {
                Status = ResultStatus.Stopped,
                Warning = lightest.Warning,
            };
    }

    /// <summary>Says where the members that remain can move without stretching, if they can.</summary>
    private string? IdleMechanism(TrussModel design)
    {
        var structure = design.Structure;
        int[] live = [.. Enumerable.Range(0, design.Members.Count).Where(i => design.Areas[i] > 0)];
        var factor = new NormalFactor(
            structure.PatternOfColumns(structure.Assembly.ColumnsOf(live), work.Grace(TimeSpan.MaxValue))
        );
        factor.Factorize(
            structure.Matrix,
            structure.ByColumn([.. design.Areas.Select(area => area > 0 ? 1.0 : 0)]),
            1e-10
        );
        Node[] loose =
        [
            .. live.SelectMany(i => new[] { design.Members[i].From, design.Members[i].To })
                .Distinct()
                .OrderBy(node => node.Index)
                .Where(node =>
                    factor
                        .Pattern.Position[
                            structure.Freedoms.Start[node.Index]..structure.Freedoms.Start[node.Index + 1]
                        ]
                        .Any(j => factor.InversePivot[j] == 0)
                ),
        ];
        string names =
            string.Join(", ", loose.Take(5).Select(node => $"'{node}'"))
            + (loose.Length > 5 ? $" and {loose.Length - 5} more" : "");
        return loose.Length == 0
            ? null
            : $"The members that remain form a mechanism, which moves {(loose.Length > 1 ? "nodes" : "node")} {names}"
                + (
                    WorstCaseSearch.Solve(design.WithDamage(0), new(), work.Grace(TimeSpan.MaxValue))
                        is { Status: ResultStatus.Solved, LoadFactor: 0 }
                        ? "."
                        : " in a direction that no load drives. Brace it, or give the members a least area."
                );
    }
}
