using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace Redundancy.Design.Exact.Interior;

/// <summary>Setting a bundle's point, and reading it, one lane at a time.</summary>
internal sealed unsafe partial class Bundle
{
    /// <summary>
    /// Puts every force in the middle of its limits, with slack × dual = barrier. Returns the number of limits.
    /// </summary>
    public int Start(double[] unknowns, double barrier, Workspace space)
    {
        var (subproblem, problem) = (layout.Subproblem, layout.Subproblem.Problem);
        double perArea = subproblem.Area / subproblem.Force;
        int count = 0;
        for (int lane = 0; lane < 4; lane++)
        {
            double[] shares = problem.Scenario(Conditions[lane]).Shares(),
                nodal = problem.FixedLoad(Conditions[lane]);
            for (int k = 0; k < layout.Size; k++)
                At(fixedLoad, layout.Pattern.Position[k], lane) = nodal[k] / subproblem.Force;
            for (int i = 0; i < layout.Members.Length; i++)
            {
                int member = layout.Members[i],
                    first = layout.LimitStart[i],
                    limits = layout.LimitStart[i + 1] - first;
                double share = shares[member],
                    x = unknowns[layout.UnknownOf[i]],
                    offset = 0;
                At(slope, first, lane) = problem.Structure.Strength.TensionPerArea[member] * share * perArea;
                double compression =
                    x
                    * (
                        At(slope, first + 1, lane) =
                            problem.Structure.Strength.CompressionPerArea[member] * share * perArea
                    );
                if (limits == 3)
                {
                    var line = problem.EulerLine(member, share);
                    offset = line.Offset / subproblem.Force;
                    compression = Math.Min(
                        compression,
                        offset + x * (At(slope, first + 2, lane) = line.Slope * perArea)
                    );
                }

                double q = At(force, i, lane) = 0.5 * (At(slope, first, lane) * x - compression);
                for (int k = first; k < first + limits; k++)
                {
                    At(slack, k, lane) =
                        share > 0 ? At(slope, k, lane) * x + (k == first + 2 ? offset : 0) - Side(k, i) * q : 1;
                    At(dual, k, lane) = share > 0 ? barrier / At(slack, k, lane) : 0;
                }

                count += share > 0 ? limits : 0;
            }
        }

        for (int i = 0; i < layout.Members.Length; i++)
            weight[i] = Lanes.One & IsPresent(i);
        factorizer.Factorize(weight, factor, loose, 0, space.Nodal);
        return count;
    }

    public ConditionState Save(int lane)
    {
        double[] Lane(Lanes* values, int count)
        {
            double[] copy = new double[count];
            for (int k = 0; k < count; k++)
                copy[k] = At(values, k, lane);
            return copy;
        }

        int limits = layout.LimitStart[^1];
        return new ConditionState(
            Mode(lane).Movement,
            Lane(force, layout.Members.Length),
            Lane(slack, limits),
            Lane(dual, limits)
        );
    }

    /// <summary>
    /// Takes over each lane's saved state, or else that of the intact truss, for the members that are damaged alike.
    /// </summary>
    public void Restore(SavedPoint point)
    {
        var problem = layout.Subproblem.Problem;
        for (int lane = 0; lane < 4; lane++)
        {
            if (point.Nearest(Conditions[lane]) is not var (condition, state))
                continue;
            double[] shares = problem.Scenario(Conditions[lane]).Shares(),
                savedShares = problem.Scenario(condition).Shares();
            for (int k = 0; k < layout.Size; k++)
                At(movement, layout.Pattern.Position[k], lane) = state.Movement[k];
            for (int i = 0; i < layout.Members.Length; i++)
            {
                int member = layout.Members[i],
                    place = point.Places[member];
                if (place < 0 && shares[member] > 0 && layout.LimitStart[i + 1] - layout.LimitStart[i] == 2)
                    FitToMode(i, lane, point.Barrier);
                if (place < 0 || shares[member] != savedShares[member])
                    continue;
                At(force, i, lane) = state.Forces[place];
                for (
                    int k = layout.LimitStart[i], other = point.LimitStart[place];
                    k < layout.LimitStart[i + 1];
                    k++, other++
                )
                    (At(slack, k, lane), At(dual, k, lane)) = (state.Slacks[other], state.Duals[other]);
            }
        }
    }

    public ConditionMode Mode(int lane)
    {
        double[] u = new double[layout.Size];
        double[]? buckling = null;
        for (int k = 0; k < u.Length; k++)
            u[k] = At(movement, layout.Pattern.Position[k], lane);
        for (int i = 0; layout.LimitStart[^1] > 2 * layout.Members.Length && i < layout.Members.Length; i++)
        {
            if (layout.LimitStart[i + 1] - layout.LimitStart[i] == 3)
                (buckling ??= new double[layout.Subproblem.Problem.Model.Members.Count])[layout.Members[i]] = At(
                    dual,
                    layout.LimitStart[i] + 2,
                    lane
                );
        }

        return new ConditionMode(Conditions[lane], u, buckling);
    }

    /// <summary>
    /// Moves a new member's force to where its duals, barrier / slack, differ by its elongation, as the central path
    /// asks.
    /// </summary>
    private void FitToMode(int member, int lane, double barrier)
    {
        int k = layout.LimitStart[member];
        double stretch = 0,
            width = At(slack, k, lane) + At(slack, k + 1, lane);
        for (int e = layout.EntryStart[member]; e < layout.EntryStart[member + 1]; e++)
            stretch += layout.Direction[e] * At(movement, layout.EntryRow[e], lane);
        double pull = Math.Abs(stretch) * width / (2 * barrier),
            near = width / (1 + pull + Math.Sqrt(1 + pull * pull));
        double above = stretch > 0 ? near : width - near;
        At(force, member, lane) += At(slack, k, lane) - above;
        (At(slack, k, lane), At(slack, k + 1, lane)) = (above, stretch > 0 ? width - near : near);
        (At(dual, k, lane), At(dual, k + 1, lane)) = (barrier / above, barrier / At(slack, k + 1, lane));
    }

    private static ref double At(Lanes* values, int index, int lane) => ref ((double*)(values + index))[lane];
}
