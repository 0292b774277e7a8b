using Redundancy.Numerics;

namespace Redundancy.Elastic;

/// <summary>
/// The measure of a damaged truss from the intact one's influences (Woodbury), for one thread. Where the members S lose
/// the shares D of their stiffness, (D⁻¹ − H[S,S]) t = y[S] gives the strains y + H[:,S] t and the compliance y·y +
/// y[S]·t. A null vector v of that matrix is a new mechanism, with the strains H[:,S] v, on which the load does the
/// work y[S]·v.
/// </summary>
internal sealed class LowRankUpdate
{
    /// <summary>Beyond this many damaged members, a new factorization is about as cheap.</summary>
    public const int MostMembers = 128;

    private readonly Influence influence;
    private readonly Measure measure;
    private readonly PivotedLdl system = new(MostMembers);
    private readonly StressWeights? stress;
    private readonly int[] damaged = new int[MostMembers];
    private readonly double[] amounts = new double[MostMembers];
    private readonly double[] shares,
        inverseRoot,
        strain,
        components,
        compliance,
        largestLoad,
        largestForce;
    private readonly List<double[]> mechanisms = [];
    private int count;

    public LowRankUpdate(Influence influence, Measure measure)
    {
        (this.influence, this.measure) = (influence, measure);
        stress = measure == Measure.Stress ? new StressWeights(influence) : null;
        shares = Problem.Shares([]);
        inverseRoot = Array.ConvertAll(influence.Root, root => root > 0 ? 1 / root : 0);
        (strain, components) = (new double[shares.Length], new double[Problem.ComponentWeights.Length]);
        compliance = Array.ConvertAll(influence.Loads, load => load is null ? 0 : Simd.Dot(load.Strain, load.Strain));
        largestLoad = Array.ConvertAll(Problem.Loads, load => Dense.Largest(load));
        largestForce = Array.ConvertAll(influence.Loads, load =>
            Dense.LargestWeighted(load?.Strain, influence.Root, influence.Root)
        );
    }

    private ElasticProblem Problem => influence.Problem;

    /// <summary>Gives the measure under each load case. False where the update cannot be trusted.</summary>
    public bool TryEvaluate(ReadOnlySpan<int> events, Response?[] columns, Span<double> values)
    {
        // Damage gives no path to a load that had none.
        for (int c = 0; c < values.Length; c++)
            values[c] = influence.Loads[c] is null ? double.PositiveInfinity : 0;
        bool trusted = Gather(events) && Factorize(columns, values);
        for (int c = 0; trusted && c < values.Length; c++)
        {
            if (values[c] == 0)
                values[c] = Value(c, columns);
            trusted = !double.IsNaN(values[c]);
        }

        for (int a = 0; a < count; a++)
            SetShare(damaged[a], 1);
        return trusted;
    }

    private bool Gather(ReadOnlySpan<int> events)
    {
        count = 0;
        foreach (int e in events)
        {
            var damage = Problem.Model.Events[e];
            if (damage.MemberIndices.Length > MostMembers)
                return false;
            foreach (int member in damage.MemberIndices)
            {
                if (influence.Root[member] == 0 || damage.Residual >= shares[member])
                    continue;
                if (shares[member] == 1)
                {
                    if (count == MostMembers)
                        return false;
                    damaged[count++] = member;
                }

                SetShare(member, damage.Residual);
            }
        }

        return true;
    }

    private void SetShare(int member, double share)
    {
        shares[member] = share;
        inverseRoot[member] = share > 0 ? 1 / influence.Root[member] : 0;
        stress?.SetShare(member, share);
    }

    /// <summary>
    /// Marks the load cases that drive a new mechanism. False where a small pivot is not a mechanism beyond doubt.
    /// </summary>
    private bool Factorize(Response?[] columns, Span<double> values)
    {
        for (int a = 0; a < count; a++)
        {
            double[] column = columns[damaged[a]]!.Strain;
            for (int b = a; b < count; b++)
                system[a, b] = system[b, a] = -column[damaged[b]];
            system[a, a] += 1 / (1 - shares[damaged[a]]);
        }

        system.Factorize(count, influence.SafePivot);
        mechanisms.Clear();
        for (int which = 0; which < count - system.Rank; which++)
        {
            system.NullVector(which, amounts);
            Combine(strain, null, columns, static response => response.Strain);
            double opening = 0;
            for (int a = 0; a < count; a++)
                opening = Math.Max(opening, Math.Abs(strain[damaged[a]]) / influence.Root[damaged[a]]);
            if (!(Dense.LargestWeighted(strain, inverseRoot, inverseRoot) < 0.25 * Problem.RigidTolerance * opening))
                return false;
            for (int c = 0; c < values.Length; c++)
            {
                if (double.IsInfinity(values[c]))
                    continue;
                double work = Math.Abs(Work(influence.Loads[c]!)) / opening,
                    idle = Problem.IdleWork(largestLoad[c], largestForce[c]);
                values[c] =
                    work > 1e5 * idle ? double.PositiveInfinity
                    : work > 0.25 * idle ? double.NaN
                    : values[c];
            }

            if (measure == Measure.Displacement)
            {
                Combine(components, null, columns, static response => response.Components);
                RemoveMechanisms();
                mechanisms.Add(Dense.Scaled(components, 1 / Dense.Norm(components)));
            }
        }

        return true;
    }

    private double Value(int loadCase, Response?[] columns)
    {
        var load = influence.Loads[loadCase]!;
        for (int a = 0; a < count; a++)
            amounts[a] = load.Strain[damaged[a]];
        system.Solve(amounts);
        if (measure == Measure.Compliance)
            return compliance[loadCase] + Work(load);
        if (stress is not null)
        {
            Combine(strain, load.Strain, columns, static response => response.Strain);
            return stress.Largest(strain);
        }

        Combine(components, load.Components, columns, static response => response.Components);
        RemoveMechanisms();
        return Dense.LargestWeighted(components, Problem.ComponentWeights, Problem.ComponentWeights);
    }

    private double Work(Response load)
    {
        double work = 0;
        for (int a = 0; a < count; a++)
            work += amounts[a] * load.Strain[damaged[a]];
        return work;
    }

    private void Combine(double[] target, double[]? start, Response?[] columns, Func<Response, double[]> part)
    {
        if (start is null)
            Array.Clear(target);
        else
            start.CopyTo(target, 0);
        for (int a = 0; a < count; a++)
            Dense.Add(target, amounts[a], part(columns[damaged[a]]!));
    }

    private void RemoveMechanisms()
    {
        foreach (double[] mechanism in mechanisms)
            Dense.Add(components, -Simd.Dot(mechanism, components), mechanism);
    }
}
