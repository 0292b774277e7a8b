using System.CommandLine;

namespace Redundancy.Cli;

/// <summary><c>redundancy analyze</c>: the worst case of the given areas, or one scenario in full.</summary>
internal sealed class AnalyzeCommand : Verb
{
    private readonly ModelFlags source = new();
    private readonly Option<SearchMethod?> method = Flag.Choice(
        "--method",
        "How scenarios are searched. All give the same answer; auto is the fastest.",
        new Choices<SearchMethod>(
            ("auto", SearchMethod.Auto),
            ("milp", SearchMethod.Milp),
            ("enumerate", SearchMethod.Enumerate)
        )
    );
    private readonly MeasureFlags measure = new(
        "Exit with 1 unless the worst case reaches this load factor.",
        "Exit with 1 unless the worst case of another --measure meets this limit.",
        allowsZero: true
    );
    private readonly Option<bool> requirements = Flag.Switch(
        "--requirements",
        "Exit with 1 unless every requirement that the model states is met."
    );
    private readonly Option<string[]> require = StatedRequirements.RequireFlag(
        "A requirement to check in their place; repeat it for several."
    );
    private readonly Option<int?> top = Flag.Whole("--top", "K", "Rank the K worst scenarios too.", 1);
    private readonly Option<int?> maxTies = Flag.Whole(
        "--max-ties",
        "N",
        "List up to N scenarios that tie for worst; 50 by default.",
        1
    );
    private readonly Option<bool> criticality = Flag.Switch(
        "--criticality",
        "Rank the members by the worst scenario that damages each."
    );
    private readonly EnvelopeFlag envelope = new();
    private readonly ScenarioFlags scenario = new();
    private readonly Option<string> saveMilp = Flag.Text(
        "--save-milp",
        "FILE.mps",
        "Save the MILP of the governing load case, at the required or else the worst load factor."
    );

    public AnalyzeCommand()
        : base("analyze", "Find the worst damage, or analyse one scenario.")
    {
        Add(source.File);
        AddFlags([
            source.Alpha,
            source.Residual,
            source.DynamicFactor,
            source.Scale,
            source.Snap,
            method,
            .. measure.All,
            requirements,
            require,
            top,
            maxTies,
            criticality,
            envelope.Option,
            scenario.Events,
            scenario.LoadCase,
            saveMilp,
            .. Common.Calculation.All,
        ]);
    }

    public override string Examples =>
        """
              redundancy analyze roof.truss.json --alpha 2 --report roof.html
              redundancy analyze roof.truss.json --load-factor 1.5
              redundancy analyze roof.truss.json --measure displacement --limit 0.02
              redundancy analyze roof.truss.json --require load-factor=1.5@0 --require stress=1@1
              redundancy analyze roof.truss.json --calculation roof.html --project "Sports hall"
              redundancy analyze roof.truss.json --top 10 --criticality --csv members.csv
              redundancy analyze roof.truss.json --scenario Tie,Strut --load-case snow
            """;

    public override OutputFile? OwnFile(Call call) => OutputFile.Of(call, saveMilp);

    public override Answer Run(Call call)
    {
        var calculation = Common.Calculation.Read(call);
        if (call.Has(requirements) || call.Has(require) || calculation is not null)
            return call.Checked(CheckRequirements(call, calculation));
        return call.Checked(call.Has(scenario.Events) ? OneScenario(call) : Search(call));
    }

    private static Answer WithCriticality(Call call, TrussModel model, Measure measure, Answer answer)
    {
        var options = call.Limited(new CriticalityOptions { Measure = measure });
        var ranking = call.Solve((progress, stop) => model.Criticality(options, progress, stop));
        return answer with { Report = answer.Report.With(ranking) };
    }

    private static Answer Check(Call call, TrussModel model, Requirement[]? given)
    {
        var options = call.Limited(new WorstCaseOptions());
        var result = call.Solve((progress, stop) => model.CheckRequirements(given, options, progress, stop));
        return new(Report.Of(result));
    }

    private static Answer Calculate(Call call, TrussModel model, CalculationOptions options)
    {
        var calculation = call.Solve((progress, stop) => model.Calculate(call.ForCalculation(options), progress, stop));
        return new(calculation.Report) { Calculation = calculation };
    }

    private Answer OneScenario(Call call)
    {
        double? limit = measure.ReadLimit(call);
        Option[] searchFlags = [source.Alpha, method, top, maxTies, criticality, envelope.Option, saveMilp];
        call.Forbid("is for a search, and does not go with --scenario", searchFlags);
        var model = source.Load(call);
        return measure.ReadAnalysis(call).WorstOf(call, model, scenario.Read(call, model), limit);
    }

    private Answer Search(Call call)
    {
        var analysis = measure.ReadAnalysis(call);
        double? limit = measure.ReadLimit(call);
        call.Forbid("needs --scenario: a search covers every load case", scenario.LoadCase);
        bool needsMilp = call.Get(method) == SearchMethod.Milp || call.Has(saveMilp);
        if (needsMilp && !analysis.IsPlastic)
            throw new UsageException(
                $"The MILP is for the load factor only, and does not go with {analysis.FlagWords}."
            );

        var model = source.Load(call);
        if (model.MaxEvents == 0)
            call.Forbid("needs an α of at least 1", criticality);
        else if (model.DynamicFactor > 1)
            call.Forbid("writes static states only, and cannot hold a sudden loss. Add --dynamic-factor 1", saveMilp);
        var defaults = new WorstCaseOptions();
        var options = defaults with
        {
            Method = call.Get(method) ?? defaults.Method,
            Top = call.Get(top) ?? defaults.Top,
            MaxTies = call.Get(maxTies) ?? defaults.MaxTies,
        };
        var answer = analysis.WorstCase(call, model, call.Limited(options), limit);
        if (call.Has(criticality))
            answer = WithCriticality(call, model, analysis.Measure, answer);
        return envelope.AddTo(answer, call, model);
    }

    private Answer CheckRequirements(Call call, CalculationOptions? calculation)
    {
        Option[] forOneMeasure = [method, top, maxTies, criticality, scenario.Events, scenario.LoadCase, saveMilp];
        call.Forbid(
            $"does not go with {(calculation is null ? "a check of several requirements" : "--calculation")}",
            forOneMeasure
        );
        if (call.Has(requirements))
            call.Forbid("does not go with --requirements, which checks the model's own", [require, .. measure.All]);
        var (model, given) = StatedRequirements.Load(call, source, measure, require);
        if (call.Has(requirements) && model.Requirements.Count == 0)
            throw new UsageException(
                "--requirements: the model states none. Add design.requirements to it, or use --require."
            );
        var answer = calculation is null
            ? Check(call, model, given)
            : Calculate(call, model, calculation with { Requirements = given });
        int? alpha = (given ?? model.Requirements).Max(each => (int?)(each.MaxEvents ?? model.MaxEvents));
        return envelope.AddTo(answer, call, model.WithDamage(alpha));
    }
}
