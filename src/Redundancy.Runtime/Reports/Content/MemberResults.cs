using Redundancy.Definition;
using Redundancy.Statics;

namespace Redundancy.Reports;

/// <summary>
/// What a view says of each member. The drawing, the page's table and the CSV all read it, so they cannot disagree.
/// </summary>
internal sealed class MemberResults
{
    /// <summary>A force of this share of its resistance is at it, to the accuracy of a limit analysis.</summary>
    private const double AtResistance = 1 - 1e-6;

    private readonly ReportView view;
    private readonly HashSet<int> hinged;

    /// <summary>The section of each member's first column, which carries its axial force, after the damage.</summary>
    private readonly Section[] sections;

    public MemberResults(ReportView view)
    {
        this.view = view;
        var model = view.Model;
        Shares = view.Scenario?.Shares() ?? [.. model.Members.Select(_ => 1.0)];
        sections = AxialSections(view);
        hinged = [.. view.Hinges.Select(hinge => hinge.Member.Index)];
        Yields = new bool[Shares.Length];
        foreach (var member in view.Yielding)
            Yields[member.Index] = true;
        IsNotUnique = new bool[Shares.Length];
        foreach (var member in view.Limit?.NonUniqueForces ?? [])
            IsNotUnique[member.Index] = true;
        if (view.Forces is not { } forces)
            return;

        // A force that is rounding beside the largest one has no sign worth showing.
        double noise = Words.Noise * forces.Max(Math.Abs);
        Forces = [.. forces.Select(force => Math.Abs(force) <= noise ? 0 : force)];
        Capacities = [.. Forces.Select(Capacity)];
        Utilizations = [.. Forces.Select((force, member) => force == 0 ? 0 : Math.Abs(force) / Capacities[member])];
        Utilizations = view.Utilizations?.Values ?? Utilizations;
    }

    /// <summary>The share of each area that the damage leaves.</summary>
    public double[] Shares { get; }

    public bool[] Yields { get; }

    /// <summary>Whether other forces than those shown would balance the same load at a plastic limit.</summary>
    public bool[] IsNotUnique { get; }

    public double[]? Forces { get; }

    /// <summary>After damage, on the side of the force; in tension where there is none.</summary>
    public double[]? Capacities { get; }

    public double[]? Utilizations { get; }

    /// <summary>Whether a member has failed in a collapse, and holds nothing.</summary>
    public bool IsGone(int member) => view.Sequence is not null && Yields[member] && Forces?[member] == 0;

    /// <summary>
    /// The limit that a member has reached, if it has, and on which side. A collapsed scenario has no forces, so its
    /// mode tells the side.
    /// </summary>
    public (MemberLimit Limit, bool IsTension)? Reached(int member)
    {
        double sense = Forces?[member] ?? Elongation(view.Model.Members[member]);
        if (!Yields[member] || sense == 0 || HasHinge(member))
            return null;
        var limit = sections[member].LimitOf(view.Model.Areas[member], isTension: sense > 0);
        return (view.IsBuckling ? MemberLimit.Buckling : limit, sense > 0);
    }

    public bool IsBeam(int member) => view.Model.Structure.Assembly.Elements[member] is Beam;

    /// <summary>Whether a beam gives way by bending or twisting, and not at its axial resistance.</summary>
    public bool HasHinge(int member) =>
        hinged.Contains(member) && !(Math.Abs(Forces?[member] ?? 0) >= AtResistance * Capacities?[member]);

    /// <summary>The columns, text first.</summary>
    public List<Column> Columns()
    {
        var model = view.Model;
        var units = model.Units;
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
        if (model.Members.Any(member => model.SectionOf(member) is not null))
            Text("Section", member => model.SectionOf(member)?.Id ?? "");
        MarkAsInput(columns, from: 1);
        if (view.Scenario is not null)
            Text("State", member => State(member.Index));
        if (view.Ranking is { } ranked)
        {
            Text("Worst scenario", member => ranked.Scenarios[member.Index]);
            if (view.MoreColumns.Count == 0)
                Text("Outcome", member => ranked.Outcome(member.Index));
        }

        columns.AddRange(view.MoreColumns.Where(column => column.Texts is not null));
        int texts = columns.Count;
        Numbers($"Length ({units.LengthSymbol})", model.Members.Select(member => member.Length));
        Numbers($"Start area ({units.Area()})", view.StartAreas);
        Numbers($"Area ({units.Area()})", model.Areas);
        MarkAsInput(columns, from: texts);
        Numbers($"Force ({units.ForceSymbol})", Forces);
        bool bends = model.Structure.HasBeams;
        Numbers($"{(bends ? "Axial capacity" : "Capacity")} ({units.ForceSymbol})", Capacities);
        Numbers(bends && view.Utilizations is null ? "Axial utilization" : "Utilization", Utilizations);
        columns.AddRange(view.MoreColumns.Where(column => column.Texts is null));
        Numbers(view.Ranking?.Label ?? "", view.Ranking?.Values);
        return columns;
    }

    private static void MarkAsInput(List<Column> columns, int from)
    {
        for (int k = from; k < columns.Count; k++)
            columns[k] = columns[k] with { IsOfInput = true };
    }

    private static Section[] AxialSections(ReportView view)
    {
        var structure = view.Model.Structure;
        var sections = view.Scenario is { } scenario ? view.Model.SectionsIn(scenario) : view.Model.SectionsAfter([]);
        var columns = view.Model.Members.Select(member => structure.Assembly.FirstColumn[member.Index]);
        return [.. columns.Select(column => sections[column])];
    }

    private double Capacity(double force, int member)
    {
        double area = view.Model.Areas[member];
        return force < 0 ? sections[member].Compression(area) : sections[member].Tension(area);
    }

    private string State(int member)
    {
        if (view.Model.Areas[member] == 0)
            return "absent";
        if (sections[member].IsLost)
            return "lost";
        string Side(bool isTension) => isTension ? "tension" : "compression";
        string state = (Reached(member), Forces?[member]) switch
        {
            ({ Limit: MemberLimit.Buckling }, _) => view.IsBuckling ? "buckles first" : "buckles",
            ({ Limit: MemberLimit.Cap, IsTension: var side }, _) => $"at its cap in {Side(side)}",
            ({ IsTension: var side }, _) => $"yields in {Side(side)}",
            _ when HasHinge(member) => "forms a hinge",
            (_, null) => "",
            (_, 0) when IsBeam(member) && (view.Utilizations?[member] ?? 1) > Words.Noise => "bending",
            (_, 0) => IsGone(member) ? "failed and gone" : "unloaded",
            (_, var force) => Side(force > 0),
        };
        if (IsNotUnique[member])
            state += HasHinge(member) ? " (other forces not unique)" : " (not unique)";
        if (Shares[member] == 1)
            return state;
        return state.Length > 0 ? $"damaged, {state}" : "damaged";
    }

    private double Elongation(Member member) =>
        view.Movement is { } mode
            ? Geometry.Dot(
                Geometry.Difference(mode[member.To], mode[member.From]),
                Geometry.Difference(member.To.At, member.From.At)
            )
            : 0;
}
