using System.Runtime.CompilerServices;
using Redundancy.Numerics;

namespace Redundancy.Collapse;

/// <summary>Where a collapse has got to: the load, the forces and the inelastic strains, all scaled.</summary>
internal sealed class PathState(Flexibility flexibility, MemberLimits limits, PathLoads loads)
{
    /// <summary>
    /// Members within this share of their resistances reach them together. It lies well above the rounding by which
    /// symmetric members differ, and below the accuracy that is claimed for a factor.
    /// </summary>
    public const double Tie = 1e-9;

    /// <summary>A lesser share of the load out of balance is not worth a solve: the check allows far more.</summary>
    private const double Drift = 1e-10;

    public Flexibility Flexibility => flexibility;

    public MemberLimits Limits => limits;

    public PathLoads Loads => loads;

    /// <summary>The share of the permanent load that acts. It reaches 1 before λ starts to grow.</summary>
    public double PermanentShare { get; set; }

    /// <summary>λ.</summary>
    public double LoadFactor { get; set; }

    public double[] Forces { get; } = new double[flexibility.ColumnCount];

    /// <summary>The strain that yielding has left for good.</summary>
    public double[] Plastic { get; } = new double[flexibility.ColumnCount];

    /// <summary>The strain by which each cable hangs slack, which is negative or zero.</summary>
    public double[] Slack { get; } = new double[flexibility.ColumnCount];

    /// <summary>All inelastic strain, that of damaged and lost members included.</summary>
    public double[] Strains { get; } = new double[flexibility.ColumnCount];

    public double[] Load() => Combined(loads.Permanent.Load, loads.Variable.Load);

    public double[] Movement() => flexibility.Movement(Load(), Strains);

    /// <summary>Whether a column is at the greatest force that it can have.</summary>
    public bool IsAtGreatest(int column) => Forces[column] >= limits.Greatest(column) * (1 - Tie);

    /// <summary>The same for the least. A cable's is zero, to within the given rounding.</summary>
    public bool IsAtLeast(int column, double rounding)
    {
        double least = limits.Least(column);
        return Forces[column] <= (least == 0 ? rounding : least * (1 - Tie));
    }

    /// <summary>The size of some part of the present load, in which its two loads do not cancel.</summary>
    public double GrossSize(Func<ElasticLoad, double[]> part) =>
        PermanentShare * Dense.LargestSize(part(loads.Permanent))
        + LoadFactor * Dense.LargestSize(part(loads.Variable));

    /// <summary>A force that is no greater than this is rounding beside the others.</summary>
    public double ForceRounding() =>
        flexibility.Problem.RigidTolerance * Math.Max(Dense.LargestSize(Forces), GrossSize(load => load.Forces));

    /// <summary>The work of the present load on a movement, which is given by its scaled elongations.</summary>
    public double Work(double[] elongations) =>
        Simd.Dot(Combined(loads.Permanent.Forces, loads.Variable.Forces), elongations);

    /// <summary>The most that the members can dissipate in such a movement.</summary>
    public double Dissipation(double[] elongations)
    {
        double dissipation = 0;
        for (int column = 0; column < elongations.Length; column++)
            dissipation +=
                elongations[column] * (elongations[column] > 0 ? limits.Greatest(column) : limits.Least(column));
        return dissipation;
    }

    /// <summary>The forces under the present load with the plastic strains alone, from which a drop starts.</summary>
    [MethodImpl(Simd.Hot)]
    public double[] TrialForces()
    {
        double[] forces = Combined(loads.Permanent.Forces, loads.Variable.Forces);
        for (int column = 0; column < forces.Length; column++)
        {
            if (Plastic[column] != 0)
                Dense.Add(forces, -Plastic[column], flexibility.SelfStress(column));
        }

        // Large plastic strains magnify the rounding of G. What that leaves out of balance is carried elastically.
        var matrix = flexibility.Problem.Matrix;
        double[] residual = Dense.Sum(Load(), -1, matrix.Multiply(flexibility.Unscaled(forces)));
        if (Dense.LargestSize(residual) > Drift * GrossSize(load => load.Load))
            Dense.Add(forces, 1, flexibility.ElasticForces(residual));
        return forces;
    }

    /// <summary>Takes the outcome of a drop that started from <see cref="TrialForces"/>.</summary>
    public void Take(Redistribution drop)
    {
        drop.Forces.CopyTo(Forces, 0);
        Array.Clear(Slack);
        Plastic.CopyTo(Strains, 0);
        Strain(drop, 1);
    }

    /// <summary>Goes on by a step at the given rates.</summary>
    public void Advance(Redistribution rates, double step)
    {
        Dense.Add(Forces, step, rates.Forces);
        Strain(rates, step);
    }

    /// <summary>Adds inelastic strain to a column, as slack, as yield, or as the opening of what is gone.</summary>
    public void Strain(int column, double amount)
    {
        Strains[column] += amount;
        if (limits.IsGone(column))
            return;
        bool isSlack = limits.IsCable(column) && (Slack[column] < 0 || amount < 0);
        if (!isSlack)
        {
            Plastic[column] += amount;
            return;
        }

        double left = Slack[column] + amount;
        Slack[column] = left < Tie * Slack[column] ? left : 0;
    }

    [MethodImpl(Simd.Hot)]
    private void Strain(Redistribution outcome, double factor)
    {
        for (int place = 0; place < outcome.Releases.Count; place++)
        {
            var release = outcome.Releases[place];
            if (release.IsSpring)
                Strains[release.Column] += factor * release.Amount;
            else if (Math.Abs(release.Amount) > outcome.Tolerance)
                Strain(release.Column, factor * release.Amount);
        }
    }

    private double[] Combined(double[] permanent, double[] variable)
    {
        double[] sum = new double[permanent.Length];
        Dense.Add(sum, PermanentShare, permanent);
        Dense.Add(sum, LoadFactor, variable);
        return sum;
    }
}
