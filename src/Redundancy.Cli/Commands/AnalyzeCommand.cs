namespace Redundancy.Cli;

/// <summary><c>redundancy analyze</c>: the worst case of the given areas, or one scenario in full.</summary>
internal sealed class AnalyzeCommand : Verb
{
    public AnalyzeCommand()
        : base("analyze", "Find the worst damage, or analyse one scenario.")
    {
        AddModel();
        AddAlpha();
        AddResidual();
        Add(
            Flag.Choice(
                "--method",
                "How scenarios are searched. All give the same answer; auto is the fastest.",
                "auto",
                "milp",
                "enumerate"
            )
        );
        AddMeasure(
            "Exit with 1 unless the worst case reaches this load factor.",
            "Exit with 1 unless the elastic measure stays within this.",
            true
        );
        Add(Flag.Switch("--requirements", "Exit with 1 unless every requirement that the model states is met."));
        Add(
            Flag.Repeated(
                "--require",
                "MEASURE=LIMIT[@ALPHA]",
                "A requirement to check in their place; repeat it for several."
            )
        );
        Add(Flag.Whole("--top", "K", "Rank the K worst scenarios too.", 1));
        Add(Flag.Whole("--max-ties", "N", "List up to N scenarios that tie for worst; 50 by default.", 1));
        Add(Flag.Switch("--criticality", "Rank the members by the worst scenario that damages each."));
        Add(
            Flag.Repeated(
                "--scenario",
                "EVENT,...|intact",
                "Analyse this damage alone, with forces, reactions and movement."
            )
        );
        Add(Flag.Text("--load-case", "ID", "The load case of --scenario; the worst one by default."));
        Add(
            Flag.Text(
                "--save-milp",
                "FILE.mps",
                "Save the MILP of the governing load case, at the required or else the worst load factor."
            )
        );
        AddCommon();
    }

    public override string Examples =>
        """
              redundancy analyze roof.truss.json --alpha 2 --report roof.html
              redundancy analyze roof.truss.json --load-factor 1.5
              redundancy analyze roof.truss.json --measure displacement --limit 0.02
              redundancy analyze roof.truss.json --require load-factor=1.5@0 --require stress=1@1
              redundancy analyze roof.truss.json --top 10 --criticality --csv members.csv
              redundancy analyze roof.truss.json --scenario Tie,Strut --load-case snow
            """;

    public override Answer Run(Call call)
    {
        if (call.Has("--requirements") || call.Has("--require"))
            return Requirements(call);

        var (measure, limit) = (call.Measure, call.Limit());
        if (call.Has("--scenario"))
        {
            call.Forbid(
                "is for a search, and does not go with --scenario",
                "--alpha",
                "--method",
                "--top",
                "--max-ties",
                "--criticality",
                "--save-milp"
            );
            return OneScenario.Run(call, measure, limit);
        }

        call.Forbid("needs --scenario: a search covers every load case", "--load-case");
        var method = (SearchMethod)(call.Get<int?>("--method") ?? 0);
        if (measure != Measure.LoadFactor && (method == SearchMethod.Milp || call.Has("--save-milp")))
            throw new UsageException(
                "The MILP is for the load factor only, and does not go with an elastic --measure."
            );

        var model = call.Load();
        if (model.MaxEvents == 0)
            call.Forbid("needs an α of at least 1", "--criticality");
        var options = new WorstCaseOptions { Method = method, Top = call.Get<int?>("--top") ?? 0 };
        options = call.Limited(options with { MaxTies = call.Get<int?>("--max-ties") ?? options.MaxTies });
        var answer =
            measure == Measure.LoadFactor ? Plastic(call, model, options, limit) : Elastic(call, model, options, limit);
        return call.Has("--criticality") ? WithCriticality(call, model, answer) : answer;
    }

    private static Answer Requirements(Call call)
    {
        call.Forbid(
            "does not go with a check of several requirements",
            "--method",
            "--top",
            "--max-ties",
            "--criticality",
            "--scenario",
            "--load-case",
            "--save-milp"
        );
        if (call.Has("--requirements"))
            call.Forbid(
                "does not go with --requirements, which checks the model's own",
                "--require",
                "--measure",
                "--load-factor",
                "--limit"
            );
        var (model, given) = StatedRequirements.Load(call);
        if (given is null && model.Requirements.Count == 0)
            throw new UsageException(
                "--requirements: the model states none. Add design.requirements to it, or use --require."
            );
        var result = call.Solve(
            (progress, stop) => model.CheckRequirements(given, call.Limited(new WorstCaseOptions()), progress, stop)
        );
        if (
            result.Requirements.FirstOrDefault(each => each.Worst.Value is null or 0 && !each.IsMet)?.Worst is { } worst
        )
            call.Explain(model, worst.Status, worst.Value);
        return new(ResultJson.StatusOf(result), Report.Of(result), json => json.Checked(result));
    }

    private static Answer Plastic(Call call, TrussModel model, WorstCaseOptions options, double? limit)
    {
        var result = call.Solve((progress, stop) => model.WorstCase(options, progress, stop));
        call.Explain(model, result.Status, result.LoadFactor);

        // A program holds one load case and one trial load factor.
        var governing = result.Scenarios.Count > 0 ? result.Scenarios[0].Scenario.LoadCase : model.LoadCases[0];
        double trial = limit ?? result.LoadFactor ?? (result.Status == ResultStatus.Collapsed ? 0 : 1);
        return new(result.Status, Report.Of(result, limit), json => json.WorstCase(result))
        {
            Save = path => model.Milp().SaveMps(path, trial, governing),
        };
    }

    private static Answer Elastic(Call call, TrussModel model, WorstCaseOptions options, double? limit)
    {
        var result = call.Solve((progress, stop) => model.ElasticWorstCase(call.Measure, options, progress, stop));
        call.Explain(model, result.Status);
        return new(result.Status, Report.Of(result, limit), json => json.WorstCase(result));
    }

    private static Answer WithCriticality(Call call, TrussModel model, Answer answer)
    {
        var options = call.Limited(new CriticalityOptions { Measure = call.Measure });
        var ranking = call.Solve((progress, stop) => model.Criticality(options, progress, stop));
        return answer with
        {
            Status = ranking.Status == ResultStatus.Stopped ? ranking.Status : answer.Status,
            Report = answer.Report.With(ranking),
            WriteJson = answer.WriteJson + (json => json.Criticality(ranking)),
        };
    }
}
