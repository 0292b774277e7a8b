namespace Redundancy.Plastic.Screening;

/// <summary>The capacities of a scenario at one load factor, as limits on the coordinates ξ around a centre.</summary>
internal sealed class ForceLimits
{
    private readonly Centre centre;
    private readonly double[] tension,
        compression,
        intactTension;
    private readonly List<(int Member, double Tension, double Compression)> undo = [];
    private double slack;

    public ForceLimits(Centre centre)
    {
        this.centre = centre;
        (tension, compression, intactTension) = (
            [.. centre.Truss.Intact.Tension],
            [.. centre.Truss.Intact.Compression],
            centre.Truss.Intact.Tension
        );
        (Lower, Upper, Tolerance) = (
            new double[centre.SelfStress.Length],
            new double[centre.SelfStress.Length],
            new double[centre.SelfStress.Length]
        );
        Lower.AsSpan(tension.Length).Fill(double.NegativeInfinity);
        Upper.AsSpan(tension.Length).Fill(double.PositiveInfinity);
    }

    public double Level { get; private set; } = double.NaN;

    public double[] Lower { get; }

    public double[] Upper { get; }

    /// <summary>How far past a limit counts as on it: a small part of the imbalance that a check allows.</summary>
    public double[] Tolerance { get; }

    /// <summary>The number of member changes that <see cref="Restore"/> can take back.</summary>
    public int Changes => undo.Count;

    public int ChangedMember(int change) => undo[change].Member;

    public bool IsDamaged(int member) => tension[member] != intactTension[member];

    public void SetLevel(double level)
    {
        if (level == Level)
            return;
        (Level, slack) = (level, 0.03 * centre.Loads.Imbalance(level, 0));
        for (int i = 0; i < tension.Length; i++)
            Update(i);
    }

    public void Apply(Damage damage)
    {
        for (int k = 0; k < damage.Columns.Length; k++)
        {
            int i = damage.Columns[k];
            undo.Add((i, tension[i], compression[i]));
            (tension[i], compression[i]) = (
                Math.Min(tension[i], damage.Left.Tension[k]),
                Math.Min(compression[i], damage.Left.Compression[k])
            );
            Update(i);
        }
    }

    /// <summary>Takes back all but the first so many changes.</summary>
    public void Restore(int changes)
    {
        while (undo.Count > changes)
        {
            int i = undo[^1].Member;
            (_, tension[i], compression[i]) = undo[^1];
            undo.RemoveAt(undo.Count - 1);
            Update(i);
        }
    }

    /// <summary>A member's force at a coordinate.</summary>
    public double Force(int member, double coordinate) =>
        centre.Forces[member] + (Level - centre.Level) * centre.Growth[member] + centre.Scale[member] * coordinate;

    private void Update(int i)
    {
        double force = Force(i, 0),
            inverse = 1 / centre.Scale[i];
        (Lower[i], Upper[i], Tolerance[i]) = (
            (-compression[i] - force) * inverse,
            (tension[i] - force) * inverse,
            slack * inverse
        );
    }
}
