using System.Runtime.CompilerServices;
using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Critical;

/// <summary>
/// An upper bound on the inverse of a scenario's critical factor that takes no factorization, in the form of a measure
/// that the elastic scan can read from its updates. It is infinite where nothing is known. It is for bars alone.
/// </summary>
/// <remarks>
/// The members' own Euler loads are compared with their forces N directly. For the joints, let the intact truss have
/// the forces N₀ and sway at Λ, and let hᵢ be the most that member i can turn for a unit of uᵀK u. The forces then
/// release at most (1/Λ + Σ hᵢ·max(0, N₀ᵢ − Nᵢ))·uᵀK u in any movement, and the damage leaves at least ρ·uᵀK u.
/// </remarks>
internal sealed class CriticalBound(CriticalProblem problem, Work work) : IElasticMeasure
{
    private static readonly Estimate Unknown = new(double.PositiveInfinity, 0);

    public Measure Id => Measure.Stability;

    public bool NeedsComponents => false;

    public double ValueOf(ElasticState state) => Unknown.Value;

    public Estimator EstimatorFor(Influence influence)
    {
        var mechanisms = influence.Intact.Mechanisms;
        bool Turns(SparseVector mechanism) => Dense.Largest(StressedMechanisms.TurnsOf(problem, mechanism).Turns) > 0;
        if (mechanisms.HasNearlyFlatJoint || mechanisms.Basis.Any(Turns))
            return _ => Unknown;
        return new Weights(problem, influence, work).Bound;
    }

    /// <summary>All that is known of the intact truss, by column and per unit of scaled strain.</summary>
    private sealed class Weights
    {
        private readonly CriticalProblem problem;
        private readonly Influence influence;
        private readonly double[] zeros;

        /// <summary>The share of its Euler load that a unit of shortening takes.</summary>
        private readonly double[] euler;

        /// <summary>h.</summary>
        private readonly double[] turning;

        /// <summary>1/Λ and N₀ for each load case.</summary>
        private readonly (double InverseSway, double[] Strains)[] intact;

        // How far an error of 1 in every strain could move each of the two bounds.
        private readonly double eulerPerError;
        private readonly double swayPerError;
        private readonly double strainError;

        public Weights(CriticalProblem problem, Influence influence, Work work)
        {
            this.problem = problem;
            this.influence = influence;
            zeros = new double[problem.Elastic.ColumnCount];
            euler = [.. zeros.Select((_, column) => EulerWeight(column, share: 1))];
            turning = GreatestTurning(work);
            intact = [.. influence.Loads.Select((_, loadCase) => IntactUnder(loadCase, work))];
            eulerPerError = Dense.Largest(euler);
            swayPerError = turning.Sum();
            strainError = Dense.Largest(influence.Accuracy.StrainErrors);
        }

        [MethodImpl(Simd.Hot)]
        public Estimate Bound(LowRankUpdate update)
        {
            double kept = update.Weakened.LeastKeptEnergy();
            if (!(kept > 0))
                return Unknown;
            double[] strains = update.Strains();
            double error = update.Magnitude * strainError + update.AmountError;
            double ofMembers = 0;
            for (int a = 0; a < update.Weakened.Columns.Length; a++)
            {
                int column = update.Weakened.Columns[a];
                double share = update.Weakened.KeptShares[a];
                ofMembers = Math.Max(ofMembers, (error - strains[column]) * EulerWeight(column, share));
                strains[column] *= share;
            }

            ofMembers = Math.Max(ofMembers, Dense.LargestWeighted(strains, zeros, euler) + error * eulerPerError);

            // max(0, N₀ − N) is half of |N₀ − N| + N₀ − N.
            var (released, before) = intact[update.LoadCase];
            for (int column = 0; column < strains.Length; column++)
            {
                double change = before[column] - strains[column];
                strains[column] = Math.Abs(change) + change;
            }

            released += Simd.Dot(turning, strains) / 2 + error * swayPerError;
            return new Estimate(Math.Max(ofMembers, released / kept), 0);
        }

        private double EulerWeight(int column, double share)
        {
            var member = problem.Structure.Members[problem.Structure.Assembly.MemberOf[column]];
            double force = share * influence.Root[column];
            if (force == 0 || column != problem.AxialColumn(member.Index))
                return 0;
            var section = problem.Structure.Sections[column].Damaged(share);
            return force / CriticalProblem.EulerLoad(member, section, problem.Elastic.ColumnAreas[column]);
        }

        /// <summary>Σ cᵀK⁺c / L over the turns of each member, times √k.</summary>
        private double[] GreatestTurning(Work work)
        {
            double[] LoadOf(int turn)
            {
                work.ThrowIfStopped();
                double[] load = new double[problem.Turns.RowCount];
                problem.Turns.AddColumn(turn, 1, load);
                return load;
            }

            double[] greatest = new double[zeros.Length];
            var turns = Enumerable.Range(0, problem.Turns.ColumnCount);
            foreach (var (turn, movement) in turns.Zip(influence.Intact.SolveOnce(turns.Select(LoadOf))))
            {
                var member = problem.Structure.Members[problem.TurnPlaces[turn].Member];
                int column = problem.AxialColumn(member.Index);
                greatest[column] += influence.Root[column] * problem.Turns.Dot(turn, movement) / member.Length;
            }

            return greatest;
        }

        private (double InverseSway, double[] Strains) IntactUnder(int loadCase, Work work)
        {
            if (influence.Loads[loadCase] is not { } response)
                return (double.PositiveInfinity, zeros);
            var truss = new StressedTruss(problem, influence.Intact.AnalyzeLinear(loadCase), work);
            var scratch = new NormalFactor(problem.Elastic.Pattern);
            var sway = SwaySolver.Below(double.PositiveInfinity, double.PositiveInfinity, truss, scratch, work);
            return (sway is null ? 0 : 1 / (sway.Factor * (1 - sway.Margin)), response.Response.Strains);
        }
    }
}
