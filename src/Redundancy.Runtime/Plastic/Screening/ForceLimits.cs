using System.Runtime.CompilerServices;

namespace Redundancy.Plastic.Screening;

/// <summary>The capacities of a scenario at one load factor, as limits on the coordinates ξ around a centre.</summary>
/// <remarks>
/// The load that a sudden loss adds acts along the damaged columns. It is balanced by adding it to their forces, so a
/// sudden state is a static one in which the limits of those columns have shifted.
/// A lost beam has no load on its inner rows. Here that load stays, and its inner columns lose their limits instead.
/// That leaves the same forces on the nodes, and the check clips those columns to zero.
/// </remarks>
internal sealed class ForceLimits
{
    /// <summary>
    /// A force may pass its limit by this share of the imbalance that a check allows. The check clips it, and some
    /// sixteen clipped forces at one node then fit in the half that <see cref="Centre.Allowance"/> leaves.
    /// </summary>
    private const double OvershootShare = 0.03;

    private readonly Centre centre;
    private readonly Capacities intact;
    private readonly double[] tension;
    private readonly double[] compression;

    /// <summary>The capacities that each change replaced, oldest first.</summary>
    private readonly List<(int Column, double Tension, double Compression)> replaced = [];

    // The rates of SuddenLoads by live column, which are zero for a static state.
    private readonly double[] fixedRates;
    private readonly double[] growingRates;

    /// <summary>Whether each live column acts on no node.</summary>
    private readonly bool[] isInner;

    private double overshoot;

    /// <param name="centre">The centre, whose loads include what the events that have happened add.</param>
    /// <param name="sudden">What losses add to the loads; null for static states.</param>
    public ForceLimits(Centre centre, SuddenLoads? sudden)
    {
        this.centre = centre;
        fixedRates = Array.ConvertAll(centre.Truss.Columns, column => sudden?.FixedRates[column] ?? 0);
        growingRates = Array.ConvertAll(centre.Truss.Columns, column => sudden?.GrowingRates[column] ?? 0);
        var assembly = centre.Check.Structure.Assembly;
        isInner = Array.ConvertAll(centre.Truss.Columns, assembly.IsInner);
        intact = centre.Truss.Intact;
        tension = [.. intact.Tension];
        compression = [.. intact.Compression];

        // The arrays are padded like the projector's columns, with entries that have no limit.
        int length = centre.SelfStress.Length;
        Lower = new double[length];
        Upper = new double[length];
        Tolerance = new double[length];
        Lower.AsSpan(intact.Count).Fill(double.NegativeInfinity);
        Upper.AsSpan(intact.Count).Fill(double.PositiveInfinity);
    }

    /// <summary>The load factor.</summary>
    public double Level { get; private set; } = double.NaN;

    public double[] Lower { get; }

    public double[] Upper { get; }

    /// <summary>How far past a limit counts as on it.</summary>
    public double[] Tolerance { get; }

    /// <summary>The number of changes to a column that <see cref="Restore"/> can take back.</summary>
    public int Changes => replaced.Count;

    public int ChangedColumn(int change) => replaced[change].Column;

    public bool IsDamaged(int column) =>
        tension[column] != intact.Tension[column] || compression[column] != intact.Compression[column];

    /// <summary>Whether a column has no capacity either way.</summary>
    public bool IsLost(int column) => Lower[column] == Upper[column];

    /// <summary>Whether a column has no limit either way.</summary>
    public bool IsFree(int column) => isInner[column] && tension[column] == 0;

    /// <summary>
    /// How far past a limit a column may be left without joining the active set. Under the permanent load alone, a lost
    /// column may keep only rounding: any more may be a part of that load that drives a mechanism, which is a collapse.
    /// </summary>
    public double ToleranceIfInactive(int column)
    {
        if (Level > 0 || !IsLost(column))
            return Tolerance[column];
        double rounding = LimitCheck.Noise(centre.Check.Structure) * centre.Check.FixedSize;
        return Math.Min(Tolerance[column], rounding / centre.Scale[column]);
    }

    public void SetLevel(double level)
    {
        if (level == Level)
            return;
        Level = level;
        overshoot = OvershootShare * centre.Check.AllowedImbalance(level);
        for (int column = 0; column < tension.Length; column++)
            Update(column);
    }

    /// <summary>Lowers the capacities to what some damage leaves, where that is less.</summary>
    public void Apply(Damage damage)
    {
        for (int place = 0; place < damage.Columns.Length; place++)
        {
            int column = damage.Columns[place];
            if (damage.Left.Tension[place] >= tension[column] && damage.Left.Compression[place] >= compression[column])
                continue;
            replaced.Add((column, tension[column], compression[column]));
            tension[column] = Math.Min(tension[column], damage.Left.Tension[place]);
            compression[column] = Math.Min(compression[column], damage.Left.Compression[place]);
            Update(column);
        }
    }

    /// <summary>Takes back all but the first so many changes.</summary>
    public void Restore(int changes)
    {
        while (replaced.Count > changes)
        {
            var before = replaced[^1];
            replaced.RemoveAt(replaced.Count - 1);
            tension[before.Column] = before.Tension;
            compression[before.Column] = before.Compression;
            Update(before.Column);
        }
    }

    /// <summary>A column's force at a coordinate.</summary>
    public double Force(int column, double coordinate) => Force(column, coordinate, tension[column]);

    /// <summary>The same if damage left it so much tension capacity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Force(int column, double coordinate, double tensionLeft)
    {
        double released = (intact.Tension[column] - tensionLeft) * (fixedRates[column] + Level * growingRates[column]);
        double atCentre = centre.Forces[column] + (Level - centre.Level) * centre.Growth[column];
        return atCentre + centre.Scale[column] * coordinate + released;
    }

    /// <summary>How that force grows with the load factor.</summary>
    public double Growth(int column) =>
        centre.Growth[column] + (intact.Tension[column] - tension[column]) * growingRates[column];

    private void Update(int column)
    {
        double centreForce = Force(column, 0);
        double perForce = 1 / centre.Scale[column];
        bool isFree = IsFree(column);
        Lower[column] = isFree ? double.NegativeInfinity : (-compression[column] - centreForce) * perForce;
        Upper[column] = isFree ? double.PositiveInfinity : (tension[column] - centreForce) * perForce;
        Tolerance[column] = overshoot * perForce;
    }
}
