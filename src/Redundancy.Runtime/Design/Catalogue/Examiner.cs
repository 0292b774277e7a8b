using Redundancy.Design.Catalogue.Choice;
using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Plastic;
using Redundancy.Plastic.Frames;
using Redundancy.Scenarios;

namespace Redundancy.Design.Catalogue;

/// <summary>A design that has passed every requirement in all of its scenarios.</summary>
internal sealed record VerifiedDesign(int[] Choice, double Volume, RequirementResult[] Checks);

/// <summary>What the analysis of a choice found.</summary>
/// <param name="Verified">The design, if it passed.</param>
/// <param name="Failure">Otherwise its worst failure, unless it missed a limit by a hair.</param>
/// <param name="IsCutOff">Whether it gave a cut that shuts the choice out.</param>
internal sealed record Examination(VerifiedDesign? Verified, Failure? Failure = null, bool IsCutOff = false);

/// <summary>
/// Analyses choices against the requirements, each at most once. It keeps the lightest that passes, and puts the cuts
/// of the others into the pool.
/// </summary>
internal sealed class Examiner
{
    /// <summary>The error allowed in a load factor whose mode is only to give a cut.</summary>
    public const double Roughness = 0.003;

    /// <summary>A search lists one failure for each group, within these two limits.</summary>
    private const int FewestFailures = 16;

    private const int MostFailures = 300;

    /// <summary>Each elastic failure takes a factorization, so only one in so many is listed.</summary>
    private const int ElasticThinning = 4;

    /// <summary>The effort of building and searching the smallest model.</summary>
    private const double EffortPerSearch = 2e6;

    /// <summary>The effort for each column of a scenario that is solved, and of one that is only screened.</summary>
    private const double EffortToSolve = 2000;

    private const double EffortToScreen = 10;

    /// <summary>The effort of finding one mode, for each pair of columns.</summary>
    private const double EffortToList = 30;

    private readonly Dictionary<string, Examination> examined = [];
    private readonly Action improved;

    /// <param name="choices">The designs.</param>
    /// <param name="requirements">What they must meet, each with its α.</param>
    /// <param name="pool">The cuts that are known.</param>
    /// <param name="effort">Counts the analyses.</param>
    /// <param name="improved">Is told of each better design.</param>
    /// <param name="work">The threads and the clock.</param>
    public Examiner(
        SectionChoices choices,
        Requirement[] requirements,
        CutPool pool,
        Effort effort,
        Action improved,
        Work work
    )
    {
        Choices = choices;
        Requirements = requirements;
        Pool = pool;
        Effort = effort;
        Work = work.Inner();
        this.improved = improved;
        pool.Demand(requirements);
        FailuresListed = Math.Clamp(choices.Groups.Length, FewestFailures, Math.Min(MostFailures, pool.Capacity / 2));
    }

    public SectionChoices Choices { get; }

    public Requirement[] Requirements { get; }

    public CutPool Pool { get; }

    public Effort Effort { get; }

    public Work Work { get; }

    public int FailuresListed { get; }

    /// <summary>A design is of use only if its volume is below this.</summary>
    public double VolumeLimit { get; init; } = double.PositiveInfinity;

    public VerifiedDesign? Best { get; private set; }

    /// <summary>The volume that a design must be below to be the best.</summary>
    public double Ceiling => Best?.Volume ?? VolumeLimit;

    /// <summary>The worst failure of each design that failed, in the order of their analyses.</summary>
    public List<Failure> Failures { get; } = [];

    /// <summary>About what it takes to examine one design.</summary>
    public double EffortPerDesign => Requirements.Sum(each => EffortOf(Choices.Model.WithDamage(each.MaxEvents)));

    public bool HasFailed(int[] choice) => examined.TryGetValue(KeyOf(choice), out var known) && known.Verified is null;

    public bool Passes(int[] choice) => Examine(choice).Verified is not null;

    public Examination Examine(int[] choice)
    {
        string key = KeyOf(choice);
        if (examined.TryGetValue(key, out var known))
            return known;
        var found = examined[key] = Analyze(choice);
        if (found.Failure is { } failure)
            Failures.Add(failure);
        if (found.Verified is { } design && design.Volume < Ceiling)
        {
            Best = design;
            improved();
        }

        return found;
    }

    /// <summary>Some of the worst failures of a truss against a requirement, at the truss's own α.</summary>
    public Failure[] FailuresOf(TrussModel truss, int index, double share, double roughness = 0)
    {
        Effort.Spend(EffortOf(truss));
        var implied = KnownMeasures.ImpliedBy(Requirements[index]);
        if (KnownMeasures.Of(implied).IsPlastic)
        {
            var problem = roughness > 0 ? RoughProblem(truss) : new LimitProblem(truss);
            return FailuresBelow(problem, index, share * implied.Limit, roughness);
        }

        // The limit stays finite, so that a collapse is above it.
        var limit = implied with { Limit = Math.Min(implied.Limit / share, double.MaxValue) };
        return Failure.OfResponse(truss, index, limit, FailuresListed / ElasticThinning, Work);
    }

    /// <summary>Some of the worst scenarios whose load factor is below a level, each found to some roughness.</summary>
    public Failure[] FailuresBelow(LimitProblem problem, int index, double level, double roughness)
    {
        var board = new LimitBoard(0, FailuresListed, level) { Roughness = roughness };
        var failures = Failure.OfLoadFactor(problem, index, board, Work);
        Effort.Spend(EffortToList * failures.Length * Math.Pow(Choices.Sections.Length, 2));
        return failures;
    }

    /// <summary>A problem whose modes give valid cuts. A frame is checked only at its ends and at midspan.</summary>
    public static LimitProblem RoughProblem(TrussModel truss) =>
        new(truss.Structure.HasBeams ? new HingePlaces(truss).Relaxed() : truss);

    /// <summary>About what one search of a truss takes.</summary>
    public static double EffortOf(TrussModel truss)
    {
        double solved = ScenarioScan.Count(truss.WithDamage(Math.Min(1, truss.MaxEvents))) + FewestFailures;
        double perColumn = EffortToSolve * solved + EffortToScreen * ScenarioScan.Count(truss);
        return EffortPerSearch + perColumn * truss.Structure.Matrix.ColumnCount;
    }

    private static string KeyOf(int[] choice) => string.Join(',', choice);

    private Examination Analyze(int[] choice)
    {
        var design = Choices.Design(choice);
        double[] point = Choices.PointOf(choice);

        // Rough modes are quicker to find, and a valid cut that shuts the choice out is proof enough that it fails.
        Failure[] RoughlyAgainst(Requirement requirement, int index) =>
            KnownMeasures.Of(requirement).IsPlastic && !design.LossesAreSudden
                ? FailuresOf(design.WithDamage(requirement.MaxEvents), index, 1 - Sense.TieTolerance, Roughness)
                : [];
        Failure[] rough = [.. Requirements.SelectMany(RoughlyAgainst)];
        if (Pool.Add(rough, point) > 0)
            return new Examination(null, rough[0], IsCutOff: true);

        // Only the search that a user would run can pass a design.
        Effort.Spend(EffortPerDesign);
        var checks = Array.ConvertAll(Requirements, each => RequirementCheck.Run(design, each, Work));
        if (checks.All(check => check.IsMet))
            return new Examination(new VerifiedDesign(choice, design.Volume, checks));

        Failure[] FailuresAgainst(RequirementResult check, int index) =>
            check.IsMet
                ? []
                : FailuresOf(design.WithDamage(check.Requirement.MaxEvents), index, 1 - Sense.TieTolerance);
        Failure[] failures = [.. checks.SelectMany(FailuresAgainst)];

        // A design may meet what a requirement implies, and so give no cut, but fail the requirement itself.
        int low = Array.FindIndex(checks, check =>
            !check.IsMet && KnownMeasures.ImpliedBy(check.Requirement) != check.Requirement
        );
        if (failures.Length == 0 && low >= 0)
            failures = [Failure.OfLowFactor(checks[low], low)];
        return new Examination(null, failures.FirstOrDefault(), IsCutOff: Pool.Add(failures, point) > 0);
    }
}
