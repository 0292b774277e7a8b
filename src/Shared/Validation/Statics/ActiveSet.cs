using static Redundancy.Validation.Vectors;

namespace Redundancy.Validation;

/// <summary>
/// Adds to some forces the least self-stress that frees the lost members and leaves no cable pushed, by the dual method
/// of Goldfarb and Idnani. The active members are those held at zero force. Their self-stresses are kept as Q R.
/// </summary>
/// <param name="start">Forces that balance a load.</param>
/// <param name="cable">Which members only pull.</param>
/// <param name="selfStressOf">The projection of a unit force in one member onto the self-stresses.</param>
/// <param name="budget">What the work is charged to.</param>
internal sealed class ActiveSet(double[] start, bool[] cable, Func<int, double[]> selfStressOf, Budget budget)
{
    /// <summary>The self-stresses are of size 1 at most. One shorter than this is rounding.</summary>
    private const double NoSelfStress = 1e-7;

    /// <summary>
    /// The work grows with the square of the active members, and beyond this a factorization is cheaper.
    /// </summary>
    private const int MostActive = 96;

    /// <summary>A cable is seldom let go more than once, so this many steps mean that rounding makes a cycle.</summary>
    private const int MostSteps = 3 * MostActive;

    private readonly List<Held> active = [];
    private int steps;

    public double[] Forces { get; private set; } = start;

    /// <summary>After a failure, the cables that seem to go slack in a mechanism.</summary>
    public int[] Slack { get; private set; } = [];

    /// <summary>Returns whether such a self-stress was found.</summary>
    /// <param name="lost">The members that must carry nothing.</param>
    /// <param name="noForce">A force that counts as none.</param>
    public bool Solve(int[] lost, double noForce)
    {
        foreach (int member in lost)
        {
            var held = Orthogonalized(member, isLost: true);
            if (held.Length > NoSelfStress)
            {
                Forces = Plus(Forces, -Forces[member] / held.Length, held.Direction);
                active.Add(held);
            }
            else if (Math.Abs(Forces[member]) > noForce)
            {
                return false;
            }
        }

        while (true)
        {
            int pushed = MostPushed();
            if (pushed < 0 || Forces[pushed] >= -noForce)
                return true;
            if (active.Count >= MostActive || !Relieve(pushed))
                return false;
        }
    }

    private int MostPushed()
    {
        budget.Spend(cable.Length);
        int pushed = -1;
        double least = 0;
        for (int i = 0; i < cable.Length; i++)
        {
            if (!cable[i] || Forces[i] >= least || active.Exists(held => held.Member == i))
                continue;
            pushed = i;
            least = Forces[i];
        }

        return pushed;
    }

    /// <summary>Raises the force in a cable to zero. On the way, an active cable that would pull is let go.</summary>
    private bool Relieve(int pushed)
    {
        double multiplier = 0;
        while (steps < MostSteps)
        {
            steps++;
            var held = Orthogonalized(pushed, isLost: false);
            double[] rates = BackSubstitute(held.Column);
            bool canRise = held.Length > NoSelfStress;

            // The step ends when the cable is relieved, or when the multiplier of an active cable has fallen to zero.
            double step = canRise ? -Forces[pushed] / (held.Length * held.Length) : double.PositiveInfinity;
            int released = -1;
            for (int k = 0; k < active.Count; k++)
            {
                if (active[k].IsLost || rates[k] <= NoSelfStress || active[k].Multiplier >= step * rates[k])
                    continue;
                step = active[k].Multiplier / rates[k];
                released = k;
            }

            if (double.IsInfinity(step))
            {
                var shortened = active.Where((other, k) => !other.IsLost && rates[k] < -NoSelfStress);
                Slack = [pushed, .. shortened.Select(other => other.Member)];
                return false;
            }

            if (canRise)
                Forces = Plus(Forces, step * held.Length, held.Direction);
            for (int k = 0; k < active.Count; k++)
                active[k].Multiplier -= step * rates[k];
            multiplier += step;
            if (released < 0)
            {
                held.Multiplier = multiplier;
                active.Add(held);
                return true;
            }

            Release(released);
        }

        return false;
    }

    private void Release(int position)
    {
        Held[] later = [.. active.Skip(position + 1)];
        active.RemoveRange(position, active.Count - position);
        foreach (var old in later)
        {
            var held = Orthogonalized(old.Member, old.IsLost);
            held.Multiplier = old.Multiplier;
            active.Add(held);
        }
    }

    /// <summary>The self-stress of a member that changes no active force, by Gram–Schmidt.</summary>
    private Held Orthogonalized(int member, bool isLost)
    {
        budget.Spend(2L * cable.Length * (active.Count + 2));
        double[] rest = [.. selfStressOf(member)];
        double[] column = new double[active.Count];
        for (int k = 0; k < column.Length; k++)
        {
            double[] direction = active[k].Direction;
            column[k] = Dot(direction, rest);
            for (int i = 0; i < rest.Length; i++)
                rest[i] -= column[k] * direction[i];
        }

        return new Held(member, isLost, Unit(rest), column, Norm(rest));
    }

    /// <summary>Returns R⁻¹ times a column.</summary>
    private double[] BackSubstitute(double[] column)
    {
        double[] rates = [.. column];
        for (int k = rates.Length - 1; k >= 0; k--)
        {
            rates[k] /= active[k].Length;
            for (int j = 0; j < k; j++)
                rates[j] -= active[k].Column[j] * rates[k];
        }

        return rates;
    }

    /// <summary>An active member, with its column of Q, and its column of R above the diagonal and on it.</summary>
    private sealed record Held(int Member, bool IsLost, double[] Direction, double[] Column, double Length)
    {
        public double Multiplier { get; set; }
    }
}
