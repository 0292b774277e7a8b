namespace Redundancy.Cli;

internal sealed class AnalyzeCommand : Verb
{
    public AnalyzeCommand()
        : base("analyze", "Find the worst damage, or analyse one scenario.")
    {
        AddModel();
        AddAlpha();
        AddResidual();
        Add(Flag.Choice("--method", "How scenarios are searched. All give the same answer; auto is the fastest.", "auto", "milp", "enumerate"));
        Add(Flag.Number("--load-factor", "L", "Exit with 1 unless the worst case reaches this.", "a number that is not negative", factor => factor >= 0));
        Add(Flag.Whole("--top", "K", "Rank the K worst scenarios too.", 1));
        AddCommon();
    }

    public override string Examples => "  redundancy analyze roof.truss.json --alpha 2";

    public override Answer Run(Session session)
    {
        double? limit = session.Limit();
        var model = session.Load();
        var options = new WorstCaseOptions
        {
            Method = (SearchMethod)(session.Get<int?>("--method") ?? 0),
            Top = session.Get<int?>("--top") ?? 0,
            Threads = session.Threads,
            TimeLimit = session.TimeLeft,
        };
        var result = session.Solve((progress, stop) => model.WorstCase(options, progress, stop));
        session.Explain(model, result.Status, result.LoadFactor);
        return new(result.Status, Report.Of(result, limit), json => json.WorstCase(result));
    }
}
