using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Redundancy.Execution;
using static Redundancy.Solver.HighsNative;

namespace Redundancy.Solver;

/// <summary>
/// One silent, single-threaded HiGHS instance, for one thread at a time. It has no finalizer, because destroying an
/// instance resets the calling thread's scheduler: always dispose it. Tolerances are absolute, so scale problems to
/// O(1).
/// </summary>
internal sealed unsafe class Highs : IDisposable
{
    /// <summary>
    /// From this many matrix entries on, presolve or one factorization can outlast the second that a stop may take.
    /// </summary>
    private const int ManyEntries = 30_000;

    /// <summary>HiGHS drops smaller entries. Its default, 1e-9, would drop real ones, and it allows no less.</summary>
    private const double SmallestEntry = 1e-12;

    /// <summary>How often a run on its own thread is checked for a stop: too short for a user to notice.</summary>
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(50);

    /// <summary>
    /// The interior point method ends within a hundred steps or so, or else never: by default it has no limit.
    /// </summary>
    private const int MostInteriorSteps = 1000;

    /// <summary>How long a stopped run is given to end, before it is left to end by itself.</summary>
    private static readonly TimeSpan TimeToEnd = TimeSpan.FromMilliseconds(150);

    private readonly Work work;
    private GCHandle callbackTarget;
    private nint instance;

    public Highs(Work work)
    {
        HighsLibrary.EnsureLoaded();
        this.work = work;
        instance = Highs_create();
        callbackTarget = GCHandle.Alloc(work);
        try
        {
            Set("output_flag", false).Set("threads", 1).Set("small_matrix_value", SmallestEntry);
            Set("ipm_iteration_limit", MostInteriorSteps);
            Check(Highs_setCallback(Instance, &Poll, GCHandle.ToIntPtr(callbackTarget)));
            foreach (int type in (ReadOnlySpan<int>)[SimplexInterrupt, IpmInterrupt])
                Check(Highs_startCallback(Instance, type));
        }
        catch (SolverException)
        {
            Dispose();
            throw;
        }
    }

    public int ColumnCount => Highs_getNumCol(Instance);

    public int RowCount => Highs_getNumRow(Instance);

    public double Objective => Highs_getObjectiveValue(Instance);

    private nint Instance => instance != 0 ? instance : throw new ObjectDisposedException(nameof(Highs));

    public Highs Set(string option, bool value) =>
        CheckOption(Highs_setBoolOptionValue(Instance, option, value ? 1 : 0), option);

    public Highs Set(string option, int value) => CheckOption(Highs_setIntOptionValue(Instance, option, value), option);

    public Highs Set(string option, double value) =>
        CheckOption(Highs_setDoubleOptionValue(Instance, option, value), option);

    public Highs Set(string option, string value) =>
        CheckOption(Highs_setStringOptionValue(Instance, option, value), option);

    /// <summary>
    /// Loads a program without its integrality, since HiGHS's MIP solver cannot be kept from printing.
    /// </summary>
    public void Load(LinearProgram program)
    {
        var matrix = program.Matrix;
        Check(
            Highs_passMip(
                Instance,
                matrix.ColumnCount,
                matrix.RowCount,
                matrix.Value.Length,
                ColumnWise,
                Minimize,
                offset: 0,
                program.Cost,
                program.Lower,
                program.Upper,
                program.RowLower,
                program.RowUpper,
                matrix.Start,
                matrix.Row,
                matrix.Value,
                integrality: null
            )
        );
    }

    public void LoadFile(string path) => Check(Highs_readModel(Instance, path));

    public void SetBounds(int column, double lower, double upper) =>
        Check(Highs_changeColBounds(Instance, column, lower, upper));

    public void SetCosts(double[] cost) => Check(Highs_changeColsCostByRange(Instance, 0, cost.Length - 1, cost));

    /// <summary>Solves, from the last basis if there is one.</summary>
    /// <exception cref="OperationCanceledException">
    /// The work was cancelled or ran out of time. The instance can then only be disposed.
    /// </exception>
    public SolverStatus Run()
    {
        work.ThrowIfStopped();
        bool mayNotPoll = Highs_getNumNz(Instance) > ManyEntries;
        int outcome = mayNotPoll ? RunAside() : Highs_run(Instance);
        var status = (SolverStatus)Highs_getModelStatus(Instance);
        if (status != SolverStatus.Optimal)
            work.ThrowIfStopped();
        return outcome == Error ? SolverStatus.Failed : status;
    }

    public Solution GetSolution()
    {
        var solution = new Solution(
            new double[ColumnCount],
            new double[ColumnCount],
            new double[RowCount],
            new double[RowCount]
        );
        Check(Highs_getSolution(Instance, solution.Columns, solution.ColumnDuals, solution.Rows, solution.RowDuals));
        return solution;
    }

    public void Dispose()
    {
        if (instance != 0)
            Release(instance, callbackTarget);
        instance = 0;
    }

    private static void Release(nint highs, GCHandle target)
    {
        Highs_destroy(highs);
        target.Free();
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Poll(int type, nint message, nint dataOut, int* interrupt, nint target)
    {
        if (interrupt != null)
            *interrupt = ((Work)GCHandle.FromIntPtr(target).Target!).IsStopped ? 1 : 0;
    }

    /// <summary>
    /// HiGHS does not poll during presolve or a factorization. So a large run gets a thread of its own,
    /// so that a stop need not wait for it: the run keeps the instance, ends at its next poll, and is released then.
    /// </summary>
    private int RunAside()
    {
        nint running = Instance;
        var target = callbackTarget;
        var run = Task.Factory.StartNew(
            () => Highs_run(running),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        while (!run.Wait(PollInterval))
        {
            if (work.IsStopped && !run.Wait(TimeToEnd))
            {
                instance = 0;
                run.ContinueWith(
                    _ => Release(running, target),
                    CancellationToken.None,
                    TaskContinuationOptions.ExecuteSynchronously,
                    TaskScheduler.Default
                );
                throw new OperationCanceledException();
            }
        }

        return run.Result;
    }

    private Highs CheckOption(int status, string option) =>
        status != Error
            ? this
            : throw new SolverException($"HiGHS does not know the option '{option}', or does not allow its value.");

    private static void Check(int status, [CallerMemberName] string call = "")
    {
        if (status != Error)
            return;
        throw new SolverException(
            $"HiGHS rejected '{call}'. The model's numbers may span too many orders of magnitude."
        );
    }
}
