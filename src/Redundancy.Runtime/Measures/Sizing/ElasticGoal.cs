using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Measures;

/// <summary>The worst case of an elastic measure, as rows for the scenarios and pieces that govern.</summary>
internal sealed class ElasticGoal(AreaSpace space, Requirement requirement, Work work) : IGoal
{
    /// <summary>A piece below this share of the worst is too far off to matter within one step.</summary>
    private const double NearShare = 0.5;

    /// <summary>About one row for each variable governs at an optimum. This many more may be about to.</summary>
    private const int SpareRows = 20;

    /// <summary>So many scenarios of a design are analysed as fit in this memory, on any machine.</summary>
    private const long AnalysisBytes = 200_000_000;

    /// <summary>Beside its factor, an analysis holds about this much for each column: vectors and pieces.</summary>
    private const double BytesPerColumn = 100;

    /// <summary>With fewer scenarios than this the steps would zigzag, so these are analysed at any size.</summary>
    private const int FewestScenarios = 10;

    private readonly ElasticMeasure measure = KnownMeasures.Elastic(requirement.Measure)!;

    /// <summary>The rows of the last design, so that a scenario is analysed again while its row is active.</summary>
    private List<(string Key, Scored Scenario)> offered = [];

    public Requirement Requirement => requirement;

    /// <summary>The memory in which analyses are kept. The others are repeated whenever they are needed.</summary>
    public long KeptBytes { get; init; } = Memory.ForCache(AnalysisBytes);

    private bool IsObjective => double.IsInfinity(requirement.Limit);

    public Findings Examine(double[] x, IReadOnlyDictionary<string, double> active)
    {
        var model = space.Design(x).WithDamage(requirement.MaxEvents);
        var analyses = AnalyzeWorstScenarios(new ElasticProblem(model, work), active);
        var governing = analyses.MaxBy(analysis => analysis.Scenario.Value)!;
        var worst = governing.Scenario.ToResult(model, measure.Sense);
        if (governing.Mode is { } mechanism)
            return new Findings(worst, []) { Mechanism = mechanism };

        List<Candidate> candidates = [.. analyses.SelectMany(CandidatesOf)];
        double largest = candidates.Select(candidate => Math.Abs(candidate.Piece.Value)).Append(0).Max();
        double scale = ScaleOf(largest);
        var chosen = Choose(candidates, scale, NearShare * Math.Min(1, largest / scale), active);

        var rows = new Row[chosen.Length];
        var sudden = new SuddenWork(space, x, work);
        var frame = model.Structure.HasBeams ? new FrameSlopes(space, x, measure, work) : null;
        work.For(rows.Length, (k, _) => rows[k] = Linearize(chosen[k], x, scale, sudden, frame));
        offered = [.. chosen.Select(candidate => (candidate.Key, candidate.Analysis.Scenario))];
        return new Findings(worst, rows) { Scale = scale };
    }

    /// <summary>The states of the worst scenarios and of the active rows, each with its checked value.</summary>
    private Analysis[] AnalyzeWorstScenarios(ElasticProblem problem, IReadOnlyDictionary<string, double> active)
    {
        double bytesEach = (double)sizeof(double) * problem.Pattern.Row.Length + BytesPerColumn * problem.ColumnCount;
        int count = (int)Math.Clamp(AnalysisBytes / bytesEach, FewestScenarios, measure.ScenariosToSize(space));
        var board = new ValueBoard(top: count);
        new ElasticScan(problem, measure, work).Update(board);

        var remembered = offered.Where(row => active.ContainsKey(row.Key)).Select(row => row.Scenario);
        Scored[] scenarios = [.. board.Top.Concat(remembered).DistinctBy(NameOf)];
        var analyses = new Analysis[scenarios.Length][];
        work.For(analyses.Length, (k, _) =>
            analyses[k] = Analyze(problem, scenarios[k], keep: (k + 1) * bytesEach <= KeptBytes)
        );
        return [.. analyses.SelectMany(ofScenario => ofScenario)];
    }

    private Analysis[] Analyze(ElasticProblem problem, Scored scenario, bool keep) =>
        Array.ConvertAll(ElasticSearch.Analyze(problem, scenario, work).All, state => Describe(state, scenario, keep));

    private Analysis Describe(ElasticState state, Scored scenario, bool keep)
    {
        double value = measure.ValueOf(state);

        // A piece that is far off beside this scenario's value is so beside the worst too.
        double near = NearShare * Math.Min(value, requirement.Limit);
        Piece[] pieces = state.IsCollapsed ? [] : [.. measure.Pieces(state, space).Where(piece => piece.Value >= near)];
        return new Analysis(NameOf(scenario), scenario with { Value = value }, state.Problem, pieces, state.Mode)
        {
            Kept = keep ? state : null,
            IsSudden = state.SuddenLoad is not null,
        };
    }

    private static IEnumerable<Candidate> CandidatesOf(Analysis analysis) =>
        analysis.Pieces.Select(piece => new Candidate(analysis, piece));

    /// <summary>The value of the measure at which a row is 1: the limit, or an objective's present value.</summary>
    private double ScaleOf(double largest)
    {
        if (!IsObjective)
            return requirement.Limit;
        return largest > 0 ? largest : 1;
    }

    /// <summary>Of the pieces above a level: the worst of each family, the worst of all, and the active ones.</summary>
    private Candidate[] Choose(
        List<Candidate> candidates,
        double scale,
        double level,
        IReadOnlyDictionary<string, double> active
    )
    {
        var near = candidates
            .Where(candidate => candidate.RowValue(scale) > level)
            .OrderByDescending(candidate => candidate.RowValue(scale))
            .ToList();
        var worstOfFamilies = near.GroupBy(candidate => (candidate.Piece.Kind, candidate.Piece.Family))
            .SelectMany(family => family.Take(measure.RowsPerFamily));
        var worstOfAll = near.Take(SpareRows + space.Count);
        var stillActive = near.Where(candidate => active.ContainsKey(candidate.Key));
        return [.. worstOfFamilies.Concat(worstOfAll).Concat(stillActive).DistinctBy(candidate => candidate.Key)];
    }

    private Row Linearize(Candidate candidate, double[] x, double scale, SuddenWork sudden, FrameSlopes? frame)
    {
        var analysis = candidate.Analysis;
        var scenario = analysis.Scenario.In(analysis.Problem.Model);
        Derivatives Differentiate()
        {
            if (frame is not null)
                return frame.Of(analysis.Name, analysis.Scenario, analysis.IsSudden, candidate.Piece, scale);
            var state = analysis.Kept ?? StateAnew(analysis);
            var sensitivities = new Sensitivities(space, x, state, scenario.Loading.WithWeightAt(1), work)
            {
                SuddenGradient = analysis.IsSudden ? elongations => sudden.On(scenario, 1, elongations).Gradient : null,
            };
            return measure.Differentiate(candidate.Piece, scale, sensitivities);
        }

        // The curvature may hold on to the analysis.
        void AddCurvatureAnew(double[][] hessian, double multiple) => Differentiate().AddCurvature(hessian, multiple);

        var derivatives = Differentiate();
        return new Row(candidate.Key, scenario, candidate.RowValue(scale), derivatives.Gradient)
        {
            IsObjective = IsObjective,
            Intercept = derivatives.Intercept,
            AddCurvature = analysis.Kept is null ? AddCurvatureAnew : derivatives.AddCurvature,
        };
    }

    private ElasticState StateAnew(Analysis analysis)
    {
        var states = ElasticSearch.Analyze(analysis.Problem, analysis.Scenario, work);
        return analysis.IsSudden ? states.Sudden! : states.Static;
    }

    private string NameOf(Scored scenario) => $"{requirement} {scenario.LoadCase}:{string.Join(',', scenario.Events)}";

    /// <summary>A state of a scenario with its checked value, and its near pieces or else its collapse mode.</summary>
    private sealed record Analysis(string Name, Scored Scenario, ElasticProblem Problem, Piece[] Pieces, double[]? Mode)
    {
        public ElasticState? Kept { get; init; }

        public bool IsSudden { get; init; }
    }

    /// <summary>A piece that may become a row.</summary>
    private readonly record struct Candidate(Analysis Analysis, Piece Piece)
    {
        public string Key => $"{Analysis.Name}{(Analysis.IsSudden ? " sudden" : "")} {Piece.Kind} {Piece.Index}";

        public double RowValue(double scale) => Piece.Value / scale;
    }
}
