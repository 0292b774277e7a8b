using Redundancy.Definition;

namespace Redundancy.Struts;

/// <summary>What holds a node in one or two sideways directions, with its neighbours fixed.</summary>
/// <param name="sideways">The directions, orthonormal.</param>
internal sealed class SidewaysSprings(TrussVector[] sideways)
{
    /// <summary>The stiffness of a member that cannot stretch. It is finite, so that zero times it is zero.</summary>
    public const double Rigid = 1e100;

    private readonly List<Spring> springs = [];

    /// <summary>
    /// Whether every direction is held by members that are clearly out of the line or the plane across it.
    /// </summary>
    public bool HoldEveryDirection => Least(_ => 1) > springs.Count * Directions.SameAngle * Directions.SameAngle;

    /// <summary>The stiffness in the softest direction.</summary>
    public double LeastStiffness => HoldEveryDirection ? Least(spring => spring.Stiffness) : 0;

    /// <param name="stretch">A column's elongation per movement of the node.</param>
    /// <param name="stiffness">Its stiffness.</param>
    /// <param name="isCable">Whether it resists only while it lengthens.</param>
    public void Add(TrussVector stretch, double stiffness, bool isCable)
    {
        double x = Geometry.Dot(stretch, sideways[0]);
        double y = sideways.Length > 1 ? Geometry.Dot(stretch, sideways[1]) : 0;
        if (double.Hypot(x, y) > Directions.SameAngle)
            springs.Add(new Spring(x, y, stiffness, isCable));
    }

    private double Least(Func<Spring, double> stiffness)
    {
        double At(double angle) => springs.Sum(spring => stiffness(spring) * Math.Pow(spring.Strain(angle), 2));
        if (sideways.Length == 1)
            return Math.Min(At(0), At(Math.PI));

        // Between two angles at which a cable goes slack, the stiffness is one quadratic form. So it is least at such
        // an angle, or along the soft axis of one of those forms.
        List<double> slackening = [0];
        foreach (var cable in springs.Where(spring => spring.IsCable))
        {
            double along = Math.Atan2(cable.Y, cable.X);
            slackening.Add((along + 1.5 * Math.PI) % Math.Tau);
            slackening.Add((along + 2.5 * Math.PI) % Math.Tau);
        }

        slackening.Sort();
        slackening.Add(Math.Tau);
        double least = double.PositiveInfinity;
        for (int arc = 0; arc + 1 < slackening.Count; arc++)
        {
            double middle = 0.5 * (slackening[arc] + slackening[arc + 1]);
            double soft = SoftAxis(springs.Where(spring => !spring.IsCable || spring.Strain(middle) > 0), stiffness);
            least = Math.Min(least, Math.Min(At(slackening[arc]), Math.Min(At(soft), At(soft + Math.PI))));
        }

        return least;
    }

    /// <summary>The angle of the eigenvector of Σ k·s·sᵀ that has the lesser eigenvalue.</summary>
    private static double SoftAxis(IEnumerable<Spring> taut, Func<Spring, double> stiffness)
    {
        double difference = 0;
        double mixed = 0;
        foreach (var spring in taut)
        {
            difference += stiffness(spring) * (spring.X * spring.X - spring.Y * spring.Y);
            mixed += stiffness(spring) * spring.X * spring.Y;
        }

        return 0.5 * (Math.Atan2(2 * mixed, difference) + Math.PI);
    }

    private readonly record struct Spring(double X, double Y, double Stiffness, bool IsCable)
    {
        /// <summary>
        /// The elongation that it resists when the node moves by 1 at an angle from the first direction.
        /// </summary>
        public double Strain(double angle)
        {
            double elongation = X * Math.Cos(angle) + Y * Math.Sin(angle);
            return IsCable ? Math.Max(0, elongation) : elongation;
        }
    }
}
