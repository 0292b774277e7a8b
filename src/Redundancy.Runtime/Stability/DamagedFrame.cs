using Redundancy.Numerics;
using Redundancy.Sparse;
using Redundancy.Validation;

namespace Redundancy.Stability;

/// <summary>The forces and the mechanisms of a truss after some events. Its cables only pull.</summary>
internal sealed class DamagedFrame
{
    /// <summary>A force below this share of the largest is that of an idle member.</summary>
    private const double IdleShare = 1e-5;

    /// <summary>No column is taken to be softer than this share of the stiffest, so that the solve converges.</summary>
    private const double SoftestShare = 1e-8;

    /// <summary>A movement below this share of the largest in a mechanism is rounding.</summary>
    private const double NegligibleShare = 1e-5;

    /// <summary>One random push may by chance hardly move some node that is free. Two will not both.</summary>
    private const int Pushes = 2;

    private readonly Structure structure;
    private readonly Budget budget;
    private readonly Framework rigid;
    private readonly Framework elastic;
    private readonly double[] stiffness;
    private readonly double[] scales;
    private readonly bool[] isCable;

    /// <param name="model">The truss.</param>
    /// <param name="sections">What the events leave of it.</param>
    /// <param name="rigid">Its B, which may end with columns that stand for supports.</param>
    /// <param name="pattern">The pattern of the factor of all those columns.</param>
    /// <param name="budget">What the work is charged to.</param>
    public DamagedFrame(
        TrussModel model,
        ScenarioSections sections,
        Framework rigid,
        EliminationPattern pattern,
        Budget budget
    )
    {
        structure = model.Structure;
        this.rigid = rigid;
        this.budget = budget;
        stiffness = new double[rigid.Matrix.ColumnCount];
        isCable = new bool[stiffness.Length];
        Array.Fill(stiffness, double.PositiveInfinity);
        for (int column = 0; column < sections.Count; column++)
        {
            stiffness[column] = Restraint.Offered(model, column, sections[column]);
            isCable[column] = sections[column].IsCable;
        }

        // With each column scaled by the root of its stiffness, the least forces are the elastic ones.
        double stiffest = Math.Max(double.Epsilon, Dense.Largest(stiffness.AsSpan(0, sections.Count)));
        scales = Array.ConvertAll(stiffness, each => Math.Sqrt(Math.Clamp(each / stiffest, SoftestShare, 1)));
        elastic = new Framework(rigid.Matrix.Scaled(scales), pattern, structure.DirectionNoise, budget);
    }

    public bool IsThere(Member member) => stiffness[Restraint.AxialColumn(member)] > 0;

    /// <summary>How many columns are no stiffer than a limit.</summary>
    public int CountUpTo(double limit) => stiffness.Count(each => each <= limit);

    /// <summary>The elastic force of each column, exactly zero where idle; null if the load is not carried.</summary>
    public double[]? Forces(double[] load)
    {
        double size = Vectors.Norm(load);
        if (size == 0)
            return new double[stiffness.Length];
        bool[] lost = Array.ConvertAll(stiffness, each => each == 0);
        if (new CableNet(elastic, isCable, budget).Carry(Vectors.Unit(load), lost, []) is not Carried carried)
            return null;
        double[] forces = [.. carried.Forces.Select((force, column) => force * scales[column] * size)];
        double idle = IdleShare * Dense.Largest(forces);
        return Array.ConvertAll(forces, force => Math.Abs(force) > idle ? force : 0);
    }

    /// <summary>Mechanisms that together move whatever can move.</summary>
    /// <param name="forces">The forces. A cable that pulls holds both ways, and an idle one only one way.</param>
    /// <param name="tooSoft">A column that is no stiffer than this holds nothing.</param>
    public List<Sway> Mechanisms(double[] forces, double tooSoft)
    {
        bool[] lost = [.. stiffness.Select((each, column) => Restraint.IsTooSoft(structure, column, each, tooSoft))];
        bool[] oneWay = [.. isCable.Select((cable, column) => cable && forces[column] <= 0)];
        DropUnopposedCables(oneWay, lost);
        rigid.Keep(column => !lost[column]);
        var found = new List<Sway>();
        for (int push = 0; push < Pushes; push++)
        {
            if (rigid.Loosest(Vectors.Random(rigid.Matrix.RowCount, seed: push)) is { Mode: var mode })
                found.Add(new Sway(structure, mode, NegligibleShare * Dense.Largest(mode)));
        }

        return found;
    }

    /// <summary>
    /// Marks as lost each idle cable that some mechanism slackens. The rest could all be tightened against each other,
    /// so they hold as bars do.
    /// </summary>
    private void DropUnopposedCables(bool[] oneWay, bool[] lost)
    {
        while (true)
        {
            // A unit pull in each of them is either resisted, or drives a mechanism that slackens some.
            int[] cables = [.. Enumerable.Range(0, lost.Length).Where(column => oneWay[column] && !lost[column])];
            double[] pulls = new double[lost.Length];
            foreach (int column in cables)
                pulls[column] = -1;
            double[] load = rigid.Matrix.Multiply(pulls);
            if (Vectors.Norm(load) <= rigid.Resisted)
                return;
            if (new CableNet(rigid, oneWay, budget).Carry(Vectors.Unit(load), lost, []) is not Mechanism mechanism)
                return;
            double Shortening(int column) => -rigid.Matrix.Dot(column, mechanism.Mode);
            double least = Math.Max(rigid.Resisted, NegligibleShare * cables.Max(Shortening));
            int[] slack = [.. cables.Where(column => Shortening(column) > least)];
            if (slack.Length == 0)
                return;
            foreach (int column in slack)
                lost[column] = true;
        }
    }
}
