using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Numerics.Supernodal;
using Redundancy.Plastic.Screening.Lanes;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// A force field of the intact truss that keeps well inside the capacities, and the coordinates ξ around it:
/// q = Forces + (λ − Level)·Growth + Scale·ξ. That field is balanced whenever ξ is a combination of the columns of
/// <see cref="SelfStress"/>.
/// </summary>
internal sealed class Centre
{
    /// <summary>Screening spends this share of the imbalance that a check allows. The rest is for clipping.</summary>
    private const double SpendableImbalance = 0.5;

    /// <summary>Damage seldom raises a force to this many times the largest elastic one of the intact truss.</summary>
    private const double ForceCeilingOverElastic = 20;

    /// <summary>One solve and two refinements, which the spread of the weights needs to reach rounding.</summary>
    private const int BalancingPasses = 3;

    /// <summary>One solve and one refinement. A mode is checked before it is used.</summary>
    private const int MovementPasses = 2;

    /// <summary>
    /// What a measured imbalance may hide, as a share of the largest force: two units in the last place.
    /// </summary>
    private const double ImbalanceRounding = 4e-16;

    private readonly IWeightedFactor factor;
    private readonly double[] weights;
    private readonly double imbalance;
    private readonly double growthImbalance;

    private readonly LaneProjector? lanes;

    private Centre(LiveTruss truss, LimitCheck check, double level, WeightedField field, Work work)
    {
        Truss = truss;
        Check = check;
        Level = level;
        factor = field.Factor;
        weights = field.Weights;
        Scale = Array.ConvertAll(weights, Math.Sqrt);
        Forces = field.Forces;
        imbalance = Balance(Forces, check.LoadAt(level));
        Growth = new double[weights.Length];
        growthImbalance = Balance(Growth, check.GrowingLoad);
        SelfStress = new SelfStressProjector(truss.Matrix, factor, Scale, work);
        lanes = factor is SupernodalFactor panels ? new LaneProjector(SelfStress.Scaled, panels) : null;
    }

    /// <summary>The same centre and projector under other loads.</summary>
    private Centre(Centre other, LimitCheck check)
    {
        Truss = other.Truss;
        Check = check;
        Level = other.Level;
        factor = other.factor;
        weights = other.weights;
        Scale = other.Scale;
        SelfStress = other.SelfStress;
        lanes = other.lanes;
        Forces = [.. other.Forces];
        imbalance = Balance(Forces, check.LoadAt(Level));
        Growth = new double[weights.Length];
        growthImbalance = Balance(Growth, check.GrowingLoad);
    }

    public LiveTruss Truss { get; }

    /// <summary>The loads, and the check of their limit analysis.</summary>
    public LimitCheck Check { get; }

    /// <summary>The load factor that <see cref="Forces"/> balance.</summary>
    public double Level { get; }

    public double[] Forces { get; }

    /// <summary>Forces that balance the growing load.</summary>
    public double[] Growth { get; }

    /// <summary>√W, about the distance of each force from its nearer capacity.</summary>
    public double[] Scale { get; }

    public SelfStressProjector SelfStress { get; }

    /// <summary>The projector of a large truss.</summary>
    public LaneProjector Lanes => lanes ?? throw new InvalidOperationException("The truss is not large.");

    /// <summary>The state of the intact truss, if the centre is at its limit load.</summary>
    public LimitState? Limit { get; private init; }

    /// <summary>Points to solve scenarios from, if the centre is at the limit load and there are no beams.</summary>
    public Lazy<WarmStarts>? WarmStarts { get; private init; }

    /// <summary>The centre at a load factor below the limit.</summary>
    public static Centre At(LiveTruss truss, LimitCheck check, double level, Work work)
    {
        double[] load = check.LoadAt(level);
        return new(truss, check, level, CentralPath.Follow(truss, load, ForceCeiling(truss, load, work), work), work);
    }

    /// <summary>
    /// The centre at the limit load. The columns that yield stay as they are, and the others have what room the state
    /// leaves them. That is the most there is, if the interior point method found it.
    /// </summary>
    public static Centre AtLimit(LiveTruss truss, LimitCheck check, LimitState limit, Work work)
    {
        double[] forces = Array.ConvertAll(truss.Columns, column => limit.Forces![column]);
        return new(truss, check, limit.Value, CentralPath.Around(truss, forces, work), work)
        {
            Limit = limit,
            WarmStarts = check.Structure.Freedoms.HasInnerRows ? null : new(() => new WarmStarts(truss, check, work)),
        };
    }

    /// <summary>A centre for loads that are near its own, which needs no new factorization.</summary>
    public Centre Under(LimitCheck check) => new(this, check);

    /// <summary>The imbalance that self-stresses may add at a load factor, after that of the centre itself.</summary>
    public double Allowance(double level) =>
        SpendableImbalance * Check.AllowedImbalance(level) - imbalance - Math.Abs(level - Level) * growthImbalance;

    /// <summary>The movement whose elongations are nearest to the given ones, in the norm of the weights.</summary>
    public double[] Movement(double[] elongations)
    {
        var matrix = Truss.Matrix;
        double[] mode = new double[matrix.RowCount];
        for (int pass = 0; pass < MovementPasses; pass++)
        {
            // B W Bᵀ Δu = B W (e − Bᵀu)
            double[] load = new double[mode.Length];
            for (int column = 0; column < weights.Length; column++)
                matrix.AddColumn(column, weights[column] * (elongations[column] - matrix.Dot(column, mode)), load);
            Simd.AddScaled(mode, 1, factor.Solve(load));
        }

        return mode;
    }

    /// <summary>
    /// A force that no column should need: a multiple of the largest in an elastic solution. Capacity beyond it is
    /// ignored when centring, or else strong idle members would carry self-stress whose rounding swamps the load.
    /// </summary>
    private static double ForceCeiling(LiveTruss truss, double[] load, Work work)
    {
        var factor = truss.NewFactor();
        double[] stiffness = truss.Intact.Tension;
        factor.Factorize(stiffness, CentralPath.PivotTolerance, work);
        double[] elongations = truss.Matrix.MultiplyTransposed(factor.Solve(load));
        double largest = Dense.Largest([.. elongations.Select((elongation, column) => stiffness[column] * elongation)]);
        return largest > 0 ? ForceCeilingOverElastic * largest : double.PositiveInfinity;
    }

    /// <summary>Corrects the forces to balance the load, and returns the imbalance that remains.</summary>
    private double Balance(double[] forces, double[] load)
    {
        double[] Residual() => Dense.Sum(load, -1, Truss.Matrix.Multiply(forces));

        for (int pass = 0; pass < BalancingPasses; pass++)
        {
            double[] movement = factor.Solve(Residual());
            for (int column = 0; column < forces.Length; column++)
                forces[column] += weights[column] * Truss.Matrix.Dot(column, movement);
        }

        return Dense.Largest(Residual()) + ImbalanceRounding * Dense.Largest(forces);
    }
}
