namespace Redundancy.Reports;

/// <summary>
/// What a view says of each member. The drawing, the page's table and the CSV all read it, so they cannot disagree.
/// </summary>
internal sealed class MemberResults
{
    private readonly ReportView view;

    public MemberResults(ReportView view)
    {
        this.view = view;
        var model = view.Model;
        Shares = view.Scenario?.Shares() ?? [.. model.Members.Select(_ => 1.0)];
        Yields = new bool[Shares.Length];
        foreach (var member in view.Yielding)
            Yields[member.Index] = true;
        if (view.Forces is not { } forces)
            return;

        // A force that is rounding beside the largest one has no sign worth showing.
        double noise = 1e-11 * forces.Max(Math.Abs);
        Forces = [.. forces.Select(force => Math.Abs(force) <= noise ? 0 : force)];
        var strength = model.Structure.Strength;
        Capacities =
        [
            .. Forces.Select(
                (q, i) =>
                    q < 0
                        ? strength.Compression(i, model.Areas[i], Shares[i])
                        : strength.Tension(i, model.Areas[i], Shares[i])
            ),
        ];
        Utilizations = [.. Forces.Select((q, i) => q == 0 ? 0 : Math.Abs(q) / Capacities[i])];
    }

    /// <summary>The share of each area that the damage leaves.</summary>
    public double[] Shares { get; }

    public bool[] Yields { get; }

    public double[]? Forces { get; }

    /// <summary>After damage, on the side of the force; in tension where there is none.</summary>
    public double[]? Capacities { get; }

    public double[]? Utilizations { get; }

    /// <summary>The columns, text first.</summary>
    public List<Column> Columns()
    {
        var (model, units) = (view.Model, view.Model.Units);
        var columns = new List<Column>();
        void Text(string header, Func<Member, string> cell) =>
            columns.Add(new(header, [.. model.Members.Select(cell)], null));
        void Numbers(string header, IEnumerable<double>? cells)
        {
            if (cells is not null)
                columns.Add(new(header, null, [.. cells]));
        }

        Text("Member", member => member.Id);
        Text("From", member => member.From.Id);
        Text("To", member => member.To.Id);
        if (model.Materials.Count > 1)
            Text("Material", member => member.Material.Id);
        if (model.Members.Any(member => member.Group is not null))
            Text("Group", member => member.Group ?? "");
        if (view.Scenario is not null)
            Text("State", member => State(member.Index));
        if (view.Ranking is { } ranked)
        {
            Text("Worst scenario", member => ranked.Scenarios[member.Index]);
            Text("Outcome", member => ranked.Values[member.Index] is var value && double.IsFinite(value) ? "stands"
                : ranked.Collapses(member.Index) ? "collapsed"
                : double.IsNaN(value) ? "no result"
                : "unbounded");
        }

        Numbers($"Length ({units.LengthSymbol})", model.Members.Select(member => member.Length));
        Numbers($"Start area ({units.Area()})", view.StartAreas);
        Numbers($"Area ({units.Area()})", model.Areas);
        Numbers($"Force ({units.ForceSymbol})", Forces);
        Numbers($"Capacity ({units.ForceSymbol})", Capacities);
        Numbers("Utilization", Utilizations);
        Numbers(view.Ranking?.Label ?? "", view.Ranking?.Values);
        return columns;
    }

    private string State(int i)
    {
        if (view.Model.Areas[i] == 0 || Shares[i] == 0)
            return view.Model.Areas[i] == 0 ? "absent" : "lost";
        string state = Forces?[i] switch
        {
            null => Yields[i] ? "yields" : "",
            > 0 => Yields[i] ? "yields in tension" : "tension",
            < 0 => !Yields[i] ? "compression"
            : Buckles(i) ? "buckles"
            : "yields in compression",
            _ => "unloaded",
        };
        return Shares[i] < 1 ? $"damaged{(state.Length > 0 ? ", " : "")}{state}" : state;
    }

    private bool Buckles(int i) =>
        Capacities![i]
        < (1 - 1e-9) * view.Model.Structure.Strength.CompressionPerArea[i] * view.Model.Areas[i] * Shares[i];
}
