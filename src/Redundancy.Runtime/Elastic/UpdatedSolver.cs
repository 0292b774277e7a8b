using Redundancy.Numerics;

namespace Redundancy.Elastic;

/// <summary>
/// A damaged truss that is solved through the intact truss's factorization, for when many scenarios need a checked
/// analysis. In the terms of <see cref="LowRankUpdate"/>, with u₀ = K⁺p the movement is u₀ + K⁺A[:,S] t, where
/// (D⁻¹ − H[S,S]) t = A[:,S]ᵀu₀.
/// </summary>
internal sealed class UpdatedSolver : StiffnessSolver
{
    private readonly Influence influence;

    /// <summary>S, and K⁺aᵢ for each of its columns.</summary>
    private readonly int[] weakened;
    private readonly double[][] movements;

    private readonly PivotedLdl system;

    private UpdatedSolver(Influence influence, ScenarioSections sections)
        : base(influence.Problem, sections, slack: [])
    {
        this.influence = influence;
        weakened = Array.FindAll(sections.ChangedColumns, column => Stiffness[column] < Problem.Stiffness[column]);
        movements = Array.ConvertAll(weakened, column => influence.Intact.SolveOnce(influence.StretchingLoad(column)));
        system = new PivotedLdl(weakened.Length);
        for (int a = 0; a < weakened.Length; a++)
        {
            for (int b = 0; b < weakened.Length; b++)
                system[a, b] = -Strain(weakened[b], movements[a]);
            system[a, a] += 1 / (1 - Stiffness[weakened[a]] / Problem.Stiffness[weakened[a]]);
        }

        system.Factorize(weakened.Length, influence.Accuracy.SafePivot);
    }

    /// <summary>Those of the intact truss, since every pivot of the update is safe.</summary>
    public override Mechanisms Mechanisms => influence.Intact.Mechanisms;

    /// <summary>
    /// Null where the intact truss is ill-conditioned, or the damage is large or may free a mechanism.
    /// </summary>
    public static UpdatedSolver? TryCreate(Influence influence, ScenarioSections sections)
    {
        if (influence.Accuracy.NeedsRefinement || sections.ChangedColumns.Length > LowRankUpdate.MostColumns)
            return null;
        var solver = new UpdatedSolver(influence, sections);
        return solver.system.Rank == solver.weakened.Length ? solver : null;
    }

    public override double[] SolveOnce(double[] load)
    {
        double[] movement = influence.Intact.SolveOnce(load);
        double[] amounts = Array.ConvertAll(weakened, column => Strain(column, movement));
        system.Solve(amounts);
        for (int a = 0; a < amounts.Length; a++)
            Dense.Add(movement, amounts[a], movements[a]);
        return movement;
    }

    private double Strain(int column, double[] movement) =>
        influence.Root[column] * Problem.Matrix.Dot(column, movement);
}
