using System.Runtime.CompilerServices;
using Redundancy.Definition;
using Redundancy.Numerics;

namespace Redundancy.Collapse;

/// <summary>
/// What each column can carry as a collapse goes on, in scaled forces. A brittle column, one whose share after failure
/// is below 1, has no limit until it fails: it is elastic, and may for a moment be overloaded.
/// </summary>
internal sealed class MemberLimits
{
    private readonly CollapseProblem problem;
    private readonly Flexibility flexibility;
    private readonly bool[] failedInTension;
    private readonly bool[] failedInCompression;

    /// <summary>The events of the scenario, and one more for each member that has broken since.</summary>
    private readonly List<DamageEvent> losses;

    public MemberLimits(CollapseProblem problem, Flexibility flexibility, ScenarioSections sections)
    {
        this.problem = problem;
        this.flexibility = flexibility;
        losses = [.. sections.Events];
        Tension = [.. flexibility.Tension];
        Compression = [.. flexibility.Compression];
        foreach (int column in sections.ChangedColumns)
        {
            Tension[column] = flexibility.TensionOf(sections, column);
            Compression[column] = flexibility.CompressionOf(sections, column);
        }

        int count = Tension.Length;
        failedInTension = new bool[count];
        failedInCompression = new bool[count];
        Upper = new double[count];
        Lower = new double[count];
        for (int column = 0; column < count; column++)
            SetLimits(column);
    }

    /// <summary>The resistance in tension.</summary>
    public double[] Tension { get; }

    /// <summary>The resistance in compression, as a positive number.</summary>
    public double[] Compression { get; }

    /// <summary>The force at which a column stretches freely; ∞ for a brittle one that has not failed.</summary>
    public double[] Upper { get; }

    /// <summary>The force at which it shortens freely, likewise.</summary>
    public double[] Lower { get; }

    /// <summary>Whether a member has failed and shed load.</summary>
    public bool HasDropped => failedInTension.Contains(true) || failedInCompression.Contains(true);

    public bool IsGone(int column) => Upper[column] == Lower[column];

    /// <summary>Whether shortening at its lower limit is slack, which is undone before it pulls again.</summary>
    public bool IsCable(int column) => Compression[column] == 0 && !IsGone(column);

    /// <summary>The greatest force that a column has at rest: its limit, or the resistance at which it fails.</summary>
    public double Greatest(int column) => double.IsInfinity(Upper[column]) ? Tension[column] : Upper[column];

    /// <summary>The least force, likewise.</summary>
    public double Least(int column) => double.IsInfinity(Lower[column]) ? -Compression[column] : Lower[column];

    /// <summary>Whether it is yet to shed load, on the side of the given force.</summary>
    public bool MayDrop(int column, double force) => double.IsInfinity(force > 0 ? Upper[column] : Lower[column]);

    /// <summary>Lowers the limits of some columns to what they hold after failing under these forces.</summary>
    public void Fail(IEnumerable<int> columns, double[] forces)
    {
        int lossesBefore = losses.Count;
        foreach (int column in columns)
        {
            (forces[column] > 0 ? failedInTension : failedInCompression)[column] = true;
            SetLimits(column);
            if (IsGone(column))
                losses.Add(LossOf(column));
        }

        if (losses.Count > lossesBefore)
            LengthenStruts();
    }

    private DamageEvent LossOf(int column)
    {
        var structure = problem.Model.Structure;
        var member = structure.Members[structure.Assembly.MemberOf[column]];
        return new DamageEvent(structure, index: -1, new ResolvedEvent(member.Id, [member.Index], Residual: 0));
    }

    /// <summary>A brace that has broken holds its struts no better than one that the scenario took.</summary>
    private void LengthenStruts()
    {
        if (problem.Model.Bracing is not { } bracing)
            return;
        foreach (var strut in bracing.After(losses).Struts)
        {
            int column = strut.Column;
            double resistance = strut.Section.Compression(problem.Elastic.ColumnAreas[column]);
            if (IsGone(column) || resistance == 0)
                continue;
            Compression[column] = Math.Min(Compression[column], resistance * flexibility.InverseRoot[column]);
            SetLimits(column);
        }
    }

    [MethodImpl(Simd.Hot)]
    private void SetLimits(int column)
    {
        static double Limit(double resistance, double share, bool hasFailed) =>
            hasFailed || share == 1 || resistance == 0 ? share * resistance : double.PositiveInfinity;

        double upper = Limit(Tension[column], problem.AfterYield[column], failedInTension[column]);
        double lower = Limit(Compression[column], problem.AfterBuckling[column], failedInCompression[column]);
        bool isGone = upper == 0 || (failedInCompression[column] && lower == 0);
        Upper[column] = isGone ? 0 : upper;
        Lower[column] = isGone ? 0 : -lower;
    }
}
