using Redundancy.Statics;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace Redundancy.Design.Exact.Interior;

/// <summary>Setting a bundle's point, and reading it, one lane at a time.</summary>
internal sealed unsafe partial class Bundle
{
    private DesignProblem Problem => layout.Subproblem.Problem;

    /// <summary>
    /// Puts every force in the middle of its limits, with slack × dual = barrier. Returns the number of limits.
    /// </summary>
    public int Start(double[] unknowns, double barrier, Workspace space)
    {
        int count = 0;
        for (int lane = 0; lane < Width; lane++)
        {
            double[] nodal = Problem.FixedLoad(Conditions[lane]);
            for (int freedom = 0; freedom < layout.Size; freedom++)
                At(fixedLoad, layout.Pattern.Position[freedom], lane) = nodal[freedom] / layout.Subproblem.Force;

            var sections = Problem.Model.SectionsAfter(Conditions[lane].Events);
            for (int i = 0; i < layout.Columns.Length; i++)
            {
                var section = sections[layout.Columns[i]];
                if (section.IsLost)
                {
                    StartLost(i, lane);
                    continue;
                }

                StartMidway(i, lane, section, unknowns[layout.UnknownOf[i]], barrier);
                count += layout.LimitCountAt(i);
            }
        }

        for (int i = 0; i < layout.Columns.Length; i++)
            weight[i] = Lanes.One & IsPresent(i);
        factorizer.FindMechanisms(Weights, Factor, ByPosition(mechanisms), space.FactorScratch);
        return count;
    }

    public ConditionState Save(int lane) =>
        new(
            MovementByFreedom(lane),
            Copy(force, layout.Columns.Length, lane),
            Copy(slack, layout.Limits.Length, lane),
            Copy(dual, layout.Limits.Length, lane)
        );

    /// <summary>
    /// Takes over each lane's saved state, or else that of the intact truss, for the columns of the same section.
    /// </summary>
    public void Restore(SavedPoint point)
    {
        for (int lane = 0; lane < Width; lane++)
        {
            if (point.Nearest(Conditions[lane]) is { } nearest)
                Restore(lane, point, nearest);
        }
    }

    public ConditionMode Mode(int lane)
    {
        List<Charge> charges = [];
        for (int i = 0; i < layout.Columns.Length; i++)
        {
            for (int k = layout.LimitStart[i] + ForceLimit.OfYield; k < layout.LimitStart[i + 1]; k++)
                charges.Add(new Charge(layout.Columns[i], layout.Limits[k], At(dual, k, lane)));
        }

        return new ConditionMode(Conditions[lane], MovementByFreedom(lane), charges);
    }

    private static ref double At(Lanes* values, int index, int lane) => ref ((double*)(values + index))[lane];

    private static double[] Copy(Lanes* values, int count, int lane)
    {
        double[] copy = new double[count];
        for (int k = 0; k < count; k++)
            copy[k] = At(values, k, lane);
        return copy;
    }

    private double[] MovementByFreedom(int lane)
    {
        double[] u = new double[layout.Size];
        for (int freedom = 0; freedom < u.Length; freedom++)
            u[freedom] = At(movement, layout.Pattern.Position[freedom], lane);
        return u;
    }

    /// <summary>A lost column keeps zero force, slopes and duals. Its slacks are 1, as they are divided by.</summary>
    private void StartLost(int place, int lane)
    {
        for (int k = layout.LimitStart[place]; k < layout.LimitStart[place + 1]; k++)
            At(slack, k, lane) = 1;
    }

    private void StartMidway(int place, int lane, Section section, double area, double barrier)
    {
        var scales = layout.Subproblem;
        double perArea = scales.Area / scales.Force;
        double tension = double.PositiveInfinity;
        double compression = double.PositiveInfinity;
        for (int k = layout.LimitStart[place]; k < layout.LimitStart[place + 1]; k++)
        {
            var line = layout.Limits[k].Resistance(Problem, layout.Columns[place], section);
            var scaled = new Line(line.Slope * perArea, line.Offset / scales.Force);
            double resistance = scaled.At(area);
            At(slope, k, lane) = scaled.Slope;
            At(slack, k, lane) = resistance;
            if (layout.Sign[k] > 0)
                tension = Math.Min(tension, resistance);
            else
                compression = Math.Min(compression, resistance);
        }

        double q = 0.5 * (tension - compression);
        At(force, place, lane) = q;
        for (int k = layout.LimitStart[place]; k < layout.LimitStart[place + 1]; k++)
        {
            At(slack, k, lane) -= layout.Sign[k] * q;
            At(dual, k, lane) = barrier / At(slack, k, lane);
        }
    }

    private void Restore(int lane, SavedPoint point, Condition savedCondition)
    {
        var state = point.StateOf(savedCondition);
        for (int freedom = 0; freedom < layout.Size; freedom++)
            At(movement, layout.Pattern.Position[freedom], lane) = state.Movement[freedom];

        var sections = Problem.Model.SectionsAfter(Conditions[lane].Events);
        var savedSections = Problem.Model.SectionsAfter(savedCondition.Events);
        for (int i = 0; i < layout.Columns.Length; i++)
        {
            int column = layout.Columns[i];
            if (point.PlaceOf(column) is not { } savedPlace)
            {
                if (!sections[column].IsLost && HasOneLimitEachWay(i))
                    FitToMovement(i, lane, point.Barrier);
                continue;
            }

            if (sections[column] != savedSections[column])
                continue;
            At(force, i, lane) = state.Forces[savedPlace];
            int shift = point.LimitStart[savedPlace] - layout.LimitStart[i];
            for (int k = layout.LimitStart[i]; k < layout.LimitStart[i + 1]; k++)
            {
                At(slack, k, lane) = state.Slacks[k + shift];
                At(dual, k, lane) = state.Duals[k + shift];
            }
        }
    }

    private bool HasOneLimitEachWay(int place) => layout.LimitCountAt(place) == 2;

    /// <summary>
    /// Moves a new column's force to where its two duals, barrier / slack, differ by its elongation, as the central
    /// path asks. With more limits there is no closed form, and the force stays midway.
    /// </summary>
    private void FitToMovement(int place, int lane, double barrier)
    {
        int tension = layout.LimitStart[place];
        int compression = tension + 1;
        double elongation = 0;
        for (int e = layout.EntryStart[place]; e < layout.EntryStart[place + 1]; e++)
            elongation += layout.Direction[e] * At(movement, layout.EntryRow[e], lane);

        // The smaller slack solves barrier/near − barrier/(width − near) = |elongation|.
        double width = At(slack, tension, lane) + At(slack, compression, lane);
        double ratio = Math.Abs(elongation) * width / (2 * barrier);
        double near = width / (1 + ratio + Math.Sqrt(1 + ratio * ratio));
        double tensionSlack = elongation > 0 ? near : width - near;
        double compressionSlack = elongation > 0 ? width - near : near;

        At(force, place, lane) += At(slack, tension, lane) - tensionSlack;
        At(slack, tension, lane) = tensionSlack;
        At(slack, compression, lane) = compressionSlack;
        At(dual, tension, lane) = barrier / tensionSlack;
        At(dual, compression, lane) = barrier / compressionSlack;
    }
}
