using Redundancy.Numerics;

namespace Redundancy.Elastic;

/// <summary>
/// The load that a sudden loss adds: (K − 1)·B·(lost∘q), where q are the elastic forces of the intact truss and lost is
/// the share that each column loses. It stands for the inertia of the nodes at the far end of their first swing.
/// </summary>
/// <remarks>
/// The forces of a beam are its whole ones, with its fixed-end forces. Half of the load along it stays at each of its
/// nodes, so that part of its end forces is not released.
/// </remarks>
internal static class SuddenLoss
{
    /// <summary>
    /// A force below this share of the largest is the rounding of a refined solution. Left on a node that has lost all
    /// its members, it would look like a load with no path.
    /// </summary>
    private const double ForceRounding = 1e-12;

    /// <summary>The added load over the free degrees of freedom.</summary>
    /// <param name="model">The truss, with its K.</param>
    /// <param name="lostShares">The columns that are damaged, each with the share that it loses.</param>
    /// <param name="intactForces">q.</param>
    public static double[] Load(TrussModel model, IEnumerable<(int, double)> lostShares, double[] intactForces)
    {
        var matrix = model.Structure.Matrix;
        double[] load = new double[matrix.RowCount];
        foreach (var (column, share) in lostShares)
            matrix.AddColumn(column, share * intactForces[column], load);
        double rounding = ForceRounding * Dense.Largest(intactForces);
        return Array.ConvertAll(load, force => Math.Abs(force) > rounding ? (model.DynamicFactor - 1) * force : 0);
    }

    /// <summary>The same for the damage of a scenario.</summary>
    public static double[] Load(TrussModel model, ScenarioSections sections, double[] intactForces) =>
        Load(model, sections.ChangedColumns.Select(column => (column, sections.LostShare(column))), intactForces);

    /// <summary>
    /// The factor on the bending of a damaged beam by the load along it. The share that is lost lets go of its part of
    /// that load at once, so the rest swings between its nodes too. A beam that is lost whole does not bend.
    /// </summary>
    public static double SpanFactor(TrussModel model, double lostShare) => 1 + (model.DynamicFactor - 1) * lostShare;
}
