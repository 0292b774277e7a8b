using Redundancy.Elastic;
using Redundancy.Numerics;

namespace Redundancy.Plastic;

/// <summary>
/// What sudden losses add to one load case. Damage scales a column's tension capacity by the share that it leaves, and
/// nothing else changes that capacity, so the capacities of a scenario tell what it has lost.
/// </summary>
/// <param name="model">The truss.</param>
/// <param name="undamaged">The tension capacity of each column before any event.</param>
/// <param name="intact">The elastic forces before any event.</param>
internal sealed class SuddenLoads(TrussModel model, double[] undamaged, IntactForces intact)
{
    /// <summary>The added force along a column, per unit of tension capacity that it loses, at λ = 0.</summary>
    public double[] FixedRates { get; } = Rates(model, undamaged, intact.Permanent);

    /// <summary>How that grows with λ.</summary>
    public double[] GrowingRates { get; } = Rates(model, undamaged, intact.Variable);

    /// <summary>The loads of a scenario's sudden state, given those of its static one; null if the same.</summary>
    public LimitCheck? AddedTo(double[] permanent, double[] variable, Capacities left)
    {
        double[] toPermanent = SuddenLoss.Load(model, LostShares(left), intact.Permanent);
        double[] toVariable = SuddenLoss.Load(model, LostShares(left), intact.Variable);
        if (Dense.Largest(toPermanent) == 0 && Dense.Largest(toVariable) == 0)
            return null;
        return new LimitCheck(
            model.Structure,
            Dense.Sum(permanent, 1, toPermanent),
            Dense.Sum(variable, 1, toVariable)
        );
    }

    /// <summary>The whole added load of a scenario at a load factor.</summary>
    public double[] At(double level, Capacities left) => SuddenLoss.Load(model, LostShares(left), intact.At(level));

    /// <summary>The same under a share of the permanent load.</summary>
    public SuddenLoads WithPermanentShare(double share) =>
        new(model, undamaged, intact with { Permanent = Dense.Scaled(intact.Permanent, share) });

    private static double[] Rates(TrussModel model, double[] undamaged, double[] forces) =>
        [
            .. forces.Zip(undamaged, (force, capacity) =>
                capacity > 0 ? (model.DynamicFactor - 1) * force / capacity : 0
            ),
        ];

    private IEnumerable<(int, double)> LostShares(Capacities left)
    {
        for (int column = 0; column < undamaged.Length; column++)
        {
            if (left.Tension[column] < undamaged[column])
                yield return (column, 1 - left.Tension[column] / undamaged[column]);
        }
    }
}
