using Redundancy.Design.Exact.Interior;
using Redundancy.Execution;

namespace Redundancy.Design.Exact;

/// <summary>Which solver takes the subproblems. Only tests choose.</summary>
internal enum DesignEngine
{
    BySize,
    Highs,
    InteriorPoint,

    /// <summary>Splitting wherever it applies, and what it leaves open as by size.</summary>
    Splitting,
}

/// <summary>
/// Chooses the solver for the working set, and restarts it when that changes. An interior point that is nearly optimal
/// is too close to its limits to adapt to new ones, so earlier points are saved to restart from.
/// </summary>
internal sealed class SolverDriver(WorkingSet workingSet, DesignEngine engine, Work work) : IDisposable
{
    /// <summary>With so few conditions, eliminating them one by one gains nothing over HiGHS.</summary>
    private const int FewConditions = 8;

    /// <summary>Up to this many forces, conditions × columns, HiGHS is the faster solver.</summary>
    private const int FewForces = 2500;

    /// <summary>Beyond this many, conditions × variables, HiGHS could take hours, and is no second chance.</summary>
    private const int TooLargeForHighs = 30_000;

    /// <summary>The earliest first, so their gaps fall.</summary>
    private readonly List<SavedPoint> saved = [];

    private DesignEngine engine = engine == DesignEngine.Splitting ? DesignEngine.BySize : engine;
    private IDesignSolver? solver;
    private bool switched;

    public IDesignSolver Solver => solver ?? throw new InvalidOperationException("No solver has been started.");

    /// <summary>The solver, if it is the interior point method.</summary>
    public InteriorPointSolver? Interior => solver as InteriorPointSolver;

    /// <summary>Whether the solver began at a saved point.</summary>
    public bool StartedWarm { get; private set; }

    /// <summary>The gap of the last saved point; 1 if there is none.</summary>
    public double SavedGap => saved.Count > 0 ? saved[^1].Gap : 1;

    public void Save()
    {
        if (Interior is { } interior)
            saved.Add(interior.Save());
    }

    /// <summary>The last saved point that has at least a given gap.</summary>
    public SavedPoint? SavedWithGap(double gap) => saved.FindLast(point => point.Gap >= gap);

    public void StartCold()
    {
        saved.Clear();
        Start(null);
    }

    /// <summary>Restarts from the last saved point, which stays saved.</summary>
    public void Resume() => Start(saved.LastOrDefault());

    /// <summary>
    /// Restarts from the last saved point that has at least a given gap, or else from the first. That point and the
    /// later ones belong to the old LP, and are forgotten.
    /// </summary>
    public void GoBackTo(double gap)
    {
        if (saved.Count == 0)
        {
            Start(null);
            return;
        }

        int place = Math.Max(0, saved.FindLastIndex(point => !(point.Gap < gap)));
        var start = saved[place];
        saved.RemoveRange(place, saved.Count - place);
        Start(start);
    }

    /// <summary>Gives the other solver its turn, or on a large LP a cold start. False if that has been tried.</summary>
    public bool TrySwitch()
    {
        if (switched)
            return false;
        switched = true;
        bool affordable = workingSet.Conditions.Count * workingSet.Members.Active.Length < TooLargeForHighs;
        engine = Interior is not null && affordable ? DesignEngine.Highs : DesignEngine.InteriorPoint;
        StartCold();
        return true;
    }

    public void Dispose() => solver?.Dispose();

    private void Start(SavedPoint? start)
    {
        // Creating the next solver may be stopped, and the disposed one must not be used then.
        solver?.Dispose();
        solver = null;

        StartedWarm = start is not null;
        var subproblem = workingSet.Subproblem;
        bool small = subproblem.Conditions.Length <= FewConditions || subproblem.ForceCount <= FewForces;
        bool useHighs = engine == DesignEngine.Highs || (engine == DesignEngine.BySize && small);
        solver = useHighs
            ? new HighsDesignSolver(subproblem, work) { MayBeInfeasible = workingSet.MayBeInfeasible }
            : InteriorPointSolver.Create(subproblem, work, start);
    }
}
