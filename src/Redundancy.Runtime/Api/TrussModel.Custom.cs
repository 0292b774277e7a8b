using Redundancy.Measures;

namespace Redundancy;

public sealed partial class TrussModel
{
    /// <summary>
    /// Finds the scenarios of at most α events in which a measure of your own is greatest. Its exceptions pass through.
    /// </summary>
    /// <exception cref="InvalidOperationException">The measure returned NaN or negative infinity.</exception>
    public CustomWorstCaseResult CustomWorstCase(
        CustomMeasure measure,
        WorstCaseOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(measure);
        options ??= new();
        if (options.Method == SearchMethod.Milp)
            throw new ArgumentException("The MILP finds the worst load factor only.", nameof(options));
        ValidateLists(options);
        return new UserMeasure(measure).Solve(With(options), options, StartWork(options, progress, cancellationToken));
    }
}
