namespace Redundancy.Plastic.Screening.Lanes;

/// <summary>One scenario for a <see cref="LaneRepair"/>, and how far its repair has come.</summary>
/// <param name="id">The caller's number for it.</param>
/// <param name="changes">The limits that it changes.</param>
/// <param name="goal">The usage that is good enough. A goal below 1 is raised if it is not soon reached.</param>
internal sealed class RepairTask(int id, ChangedLimit[] changes, double goal)
{
    /// <summary>Aiming this far inside the goal reaches it in a few steps, where aiming at it never would.</summary>
    private const double FirstAim = 0.9;

    /// <summary>Progress towards a goal below 1 is judged over so many steps. Giving it up costs little.</summary>
    private const int ShortWindow = 6;

    /// <summary>The same for a goal of 1. Giving that up costs an interior point solution.</summary>
    private const int LongWindow = 15;

    /// <summary>If a window leaves more than this share of the squared excess, the aim is out of reach.</summary>
    private const double StalledShare = 0.85;

    /// <summary>Each stall takes the aim half way to the goal. After so many it is too near to help.</summary>
    private const int MostStalls = 4;

    /// <summary>A field that stalls with this usage is not going to fit.</summary>
    private const double HopelessUsage = 5;

    /// <summary>
    /// Nor is one that has this usage after a whole window: it loads a column that has no room at all.
    /// </summary>
    private const double BlockedUsage = 1e3;

    /// <summary>So many steps take about as long as the interior point method.</summary>
    public const int UsualSteps = 500;

    private int steps;
    private int stalls;
    private int windowStart;

    /// <summary>Null until a step has been taken towards the present aim.</summary>
    private double? excessAtWindowStart;

    public int Id => id;

    public ChangedLimit[] Changes => changes;

    /// <summary>Writes the first field over zeros. Without it, the repair starts from the centre.</summary>
    public Action<double[]>? Start { get; init; }

    /// <summary>Told the last field, which need not balance, if it falls short but is worth going on from.</summary>
    public Action<double[]>? OnShortfall { get; init; }

    public int MostSteps { get; init; } = UsualSteps;

    public double Goal { get; private set; } = goal;

    /// <summary>The usage beyond which a coordinate counts as an excess. It never falls.</summary>
    public double Aim { get; private set; } = FirstAim * goal;

    /// <summary>Whether a field does not fit, but may yet be made to.</summary>
    public static bool IsPromising(double usage, double squaredExcess) =>
        usage is > 1 and < BlockedUsage && double.IsFinite(squaredExcess);

    /// <summary>Takes the outcome of a step that fell short of the goal. Returns whether to take another.</summary>
    public bool GoesOn(double usage, double squaredExcess)
    {
        steps++;
        if (steps > MostSteps || !double.IsFinite(squaredExcess))
            return false;
        if (excessAtWindowStart is not { } before)
        {
            StartWindow(squaredExcess);
            return true;
        }

        if (steps - windowStart < (Goal < 1 ? ShortWindow : LongWindow))
            return true;
        if (squaredExcess <= StalledShare * before)
        {
            StartWindow(squaredExcess);
            return usage < BlockedUsage;
        }

        if (Goal == 1)
            stalls++;
        Aim = (Aim + Math.Min(usage, 1)) / 2;
        Goal = Math.Min(1, Aim / FirstAim);
        excessAtWindowStart = null;
        return stalls <= MostStalls && usage < HopelessUsage;
    }

    private void StartWindow(double squaredExcess)
    {
        windowStart = steps;
        excessAtWindowStart = squaredExcess;
    }
}
