using Redundancy.Scenarios;

namespace Redundancy.Design;

/// <summary>The best design so far, and the tightest proved bound on all designs.</summary>
/// <typeparam name="T">A design, with whatever its method knows about it.</typeparam>
/// <param name="sense">Which way the objective is better.</param>
internal class Incumbent<T>(Sense sense)
    where T : class
{
    public T? Best { get; private set; }

    /// <summary>The objective of the best design; infinitely bad while there is none.</summary>
    public double Objective { get; private set; } = sense.Sign * double.NegativeInfinity;

    /// <summary>No design is better than this. It is infinitely good while nothing is proved.</summary>
    public double Bound { get; private set; } = sense.Sign * double.PositiveInfinity;

    public double Gap => GapOf(Objective);

    public double GapOf(double objective) => RelativeGap.Between(objective, Bound, sense);

    /// <summary>Keeps a checked design if it is the best. Of equal ones, the first stays.</summary>
    public void Offer(T design, double objective)
    {
        if (Best is not null && !(sense.Merit(objective) > sense.Merit(Objective)))
            return;
        Best = design;
        Objective = objective;
    }

    /// <summary>Keeps a proved bound if it is the tightest, and says whether it was.</summary>
    public bool Tighten(double bound)
    {
        if (!(sense.Merit(bound) < sense.Merit(Bound)))
            return false;
        Bound = bound;
        return true;
    }

    /// <summary>Drops the design and keeps the bound, so that a slightly worse design can take its place.</summary>
    public void ForgetDesign()
    {
        Best = null;
        Objective = sense.Sign * double.NegativeInfinity;
    }
}
