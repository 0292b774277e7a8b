using Redundancy.Execution;
using Redundancy.Plastic;
using Redundancy.Plastic.Frames;
using Redundancy.Solver;
using Redundancy.Sparse;

namespace Redundancy;

/// <summary>
/// The worst case as a mixed-integer program. At a trial load factor it minimizes dissipation less the work of the
/// load, over movements within [−1, 1] and at most α events. The minimum is negative exactly when some scenario fails
/// at that factor.
/// </summary>
public sealed class WorstCaseMilp
{
    private readonly TrussModel model;
    private readonly Lazy<SparseColumns> constraints;

    internal WorstCaseMilp(TrussModel model)
    {
        this.model = model;
        constraints = new(() => (model.Structure.HasBeams ? model.OnFibres() : model).Structure.WorstCaseConstraints);
    }

    /// <summary>The number of variables.</summary>
    public int ColumnCount => constraints.Value.ColumnCount;

    /// <summary>The number of constraints.</summary>
    public int RowCount => constraints.Value.RowCount;

    /// <summary>Finds the worst case with this program, whichever method the options name.</summary>
    public WorstCaseResult Solve(
        WorstCaseOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => model.WorstCase((options ?? new()) with { Method = SearchMethod.Milp }, progress, cancellationToken);

    /// <summary>
    /// Writes the program in free MPS format. The binary z<i>k</i> chooses event <i>k</i>, counted from 0.
    /// </summary>
    /// <remarks>
    /// The program cannot make a strut's length depend on the events. Where a lost brace lengthens a strut, it has the
    /// strut at its longest in every scenario. A minimum of zero then still proves the factor, but a negative one may
    /// be a false alarm. The program of a frame gets further sections where the trial factor needs them, so it may be
    /// larger than <see cref="ColumnCount"/> says. Finding those takes a search.
    /// </remarks>
    /// <param name="path">The file to write.</param>
    /// <param name="loadFactor">
    /// The trial load factor; 0 asks whether the permanent load alone can cause a collapse.
    /// </param>
    /// <param name="loadCase">The load case, which may be left out when there is only one.</param>
    /// <exception cref="InvalidOperationException">Losses are sudden, which one program cannot express.</exception>
    public void SaveMps(string path, double loadFactor = 1, LoadCase? loadCase = null)
    {
        var (_, program) = Formulate(loadFactor, loadCase);
        Files.AtomicFile.Write(path, stream => MpsWriter.Write(program, stream));
    }

    /// <summary>The program that <see cref="SaveMps"/> writes, as arrays.</summary>
    /// <inheritdoc cref="SaveMps" path="/remarks|/exception|/param[@name!='path']"/>
    public MilpData ToArrays(double loadFactor = 1, LoadCase? loadCase = null)
    {
        var (problem, program) = Formulate(loadFactor, loadCase);
        return new MilpData(program, MilpVariable.AllOf(model, problem.Structure.Assembly));
    }

    private (LimitProblem, LinearProgram) Formulate(double loadFactor, LoadCase? loadCase)
    {
        if (model.LossesAreSudden && model.MostEvents > 0)
            throw new InvalidOperationException(
                "The program holds static states only, so it would overrate a truss whose losses are sudden. "
                    + "To write it for slow losses, set the dynamic factor to 1."
            );
        if (!double.IsFinite(loadFactor) || loadFactor < 0)
            throw new ArgumentOutOfRangeException(
                nameof(loadFactor),
                loadFactor,
                "The load factor must be finite and not negative."
            );
        if (loadCase is null && model.LoadCases.Count > 1)
            throw new ArgumentException(
                "The model has several load cases, and a program holds one. Name it.",
                nameof(loadCase)
            );
        int index = TrussPart.IndexIn(model.Structure, loadCase ?? model.LoadCases[0]);
        var work = Work.Start();
        var problem = new LimitProblem(model);
        if (model.Structure.HasBeams)
            problem = FrameSearch.SharpAt(problem.OfCase(index), loadFactor, work);
        problem = LostBraces.AtLongest(problem, index, work);
        return (problem, MilpSearch.Program(problem, index, loadFactor));
    }

    /// <summary>Its size.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"A MILP of {ColumnCount} variables and {RowCount} constraints");
}

public sealed partial class TrussModel
{
    /// <summary>The mixed-integer program of the worst case, at this model's areas and damage.</summary>
    public WorstCaseMilp Milp() => new(this);
}
