using System.Runtime.CompilerServices;
using Redundancy.Numerics;

namespace Redundancy.Elastic;

/// <summary>
/// The response of a damaged truss from the intact one's <see cref="Influence"/> (Woodbury), for one thread.
/// </summary>
/// <remarks>
/// <para>
/// Where the columns S lose the shares D of their stiffness, (D⁻¹ − H[S,S]) t = y[S] gives the amounts t, the strains
/// y + H[:,S] t and the compliance y·y + y[S]·t. A null vector v of that matrix is a new mechanism, with the strains
/// H[:,S] v, on which the load does the work y[S]·v.
/// </para>
/// <para>
/// The update estimates its own error to first order. An error ε in H and ε‖y‖ in y[S] changes t by ε(‖y‖ + ‖t‖) over
/// the least pivot. Where that leaves a value or a mechanism in doubt, it gives no answer.
/// </para>
/// </remarks>
internal sealed partial class LowRankUpdate(Influence influence, Response?[] responses)
{
    /// <summary>Beyond this many weakened columns, a new factorization is about as cheap.</summary>
    public const int MostColumns = 128;

    /// <summary>The relative error up to which a value is taken: a hundredth of what counts as a tie.</summary>
    private const double TrustedError = 1e-8;

    /// <summary>By load case, what makes the load of a damaged state.</summary>
    private readonly ScenarioResponse[] ofScenario =
    [
        .. influence.Loads.Select((_, loadCase) => new ScenarioResponse(influence, responses, loadCase)),
    ];

    /// <summary>By load case, the load of the static state at hand.</summary>
    private readonly LoadResponse?[] staticLoads = new LoadResponse?[influence.Loads.Length];

    private readonly double[] strains = new double[influence.Problem.ColumnCount];
    private readonly double[] components = new double[influence.ComponentCount];

    private readonly bool hasBeams = influence.Problem.Structure.HasBeams;
    private readonly bool lossesAreSudden = influence.Problem.Model.LossesAreSudden;

    private int[] events = [];
    private ScenarioSections? sections;
    private LoadResponse? load;

    /// <summary>The columns that the scenario at hand weakens.</summary>
    public UpdateSystem Weakened { get; } = new(influence, responses);

    /// <summary>The loads along the beams in the state that has been solved for; null without beams.</summary>
    public SpanLoads? Spans => load!.Spans;

    /// <summary>The scenario at hand. It costs more than the update itself, so it is made only on demand.</summary>
    public ScenarioSections Sections => sections ??= influence.Problem.SectionsAfter(events);

    /// <summary>The load case that has been solved for.</summary>
    public int LoadCase { get; private set; }

    /// <summary>
    /// ‖y‖ + ‖t‖. The errors of <see cref="InfluenceAccuracy"/> enter the updated response this many times.
    /// </summary>
    public double Magnitude { get; private set; }

    /// <summary>
    /// What the error of the amounts t adds to the error of any strain. It also bounds their own.
    /// </summary>
    public double AmountError => Weakened.AmplifiedError * Magnitude;

    /// <summary>Gives a measure of a truss without cables under each load case. False where it is in doubt.</summary>
    [MethodImpl(Simd.Hot)]
    public bool TryEvaluate(int[] chosen, Estimator estimator, Span<double> values)
    {
        events = chosen;
        sections = null;
        Weakened.Clear();
        if (!TryAddDamagedColumns())
            return false;
        Weakened.Factorize();

        // Damage gives no path to a load that had none. A case that does not allow so many events is passed over too.
        var loadCases = influence.Problem.Model.LoadCases;
        for (int loadCase = 0; loadCase < values.Length; loadCase++)
        {
            bool isSettled = influence.Loads[loadCase] is null || !loadCases[loadCase].Allows(events.Length);
            values[loadCase] = isSettled ? double.PositiveInfinity : 0;
            if (!isSettled && (staticLoads[loadCase] = StaticLoad(loadCase)) is null)
                return false;
        }

        if (!TryMarkCollapses(values))
            return false;

        for (int loadCase = 0; loadCase < values.Length; loadCase++)
        {
            if (double.IsInfinity(values[loadCase]))
                continue;
            LoadCase = loadCase;
            Solve(staticLoads[loadCase]!);
            if (Trusted(estimator(this)) is not { } value)
                return false;
            values[loadCase] = value;
            if (!lossesAreSudden)
                continue;

            // The sudden load does K times the static one's work on any mechanism, so it drives none either.
            if (ofScenario[loadCase].In(Sections, isSudden: true) is not { } swung)
                return false;
            Solve(swung);
            if (Trusted(estimator(this)) is not { } suddenValue)
                return false;
            values[loadCase] = Math.Max(value, suddenValue);
        }

        return true;
    }

    /// <summary>y·y + y[S]·t, and the work of the loads along beams. Its error is 2 t·δy + t·δH t.</summary>
    [MethodImpl(Simd.Hot)]
    public Estimate Compliance() =>
        new(
            load!.Compliance + Weakened.WorkOf(load) + (Spans?.HeldWork() ?? 0),
            2 * Weakened.SumOfAmounts() * Weakened.StrainError * Magnitude
        );

    /// <summary>The scaled strain of each column, in scratch space that the caller may overwrite.</summary>
    public double[] Strains()
    {
        load!.Response.Strains.CopyTo(strains, 0);
        Weakened.AddStrains(strains);
        return strains;
    }

    /// <summary>The displacement components without any mechanism, in scratch space.</summary>
    /// <param name="error">The error of any one of them.</param>
    [MethodImpl(Simd.Hot)]
    public double[] Components(out double error)
    {
        Weakened.SetComponents(components, load!.Response.Components);
        error = ComponentError();
        if (mechanisms.Count > 0)
            error += mechanismError * Dense.Norm(components);
        RemoveMechanisms();
        return components;
    }

    /// <summary>The value of an estimate, unless its error is too great.</summary>
    public static double? Trusted(Estimate estimate) =>
        estimate.Error <= TrustedError * estimate.Value ? estimate.Value : null;

    /// <summary>Adds to S the damaged columns, except for slack cables.</summary>
    [MethodImpl(Simd.Hot)]
    private bool TryAddDamagedColumns()
    {
        foreach (int damage in events)
        {
            foreach (var (column, share) in influence.Weakenings[damage])
            {
                if (cables[column] != Cable.Slack && !Weakened.TryWeaken(column, share))
                    return false;
            }
        }

        return true;
    }

    /// <summary>The load of the static state; null where a response that it needs is not at hand.</summary>
    [MethodImpl(Simd.Hot)]
    private LoadResponse? StaticLoad(int loadCase) =>
        hasBeams ? ofScenario[loadCase].In(Sections, isSudden: false) : influence.Loads[loadCase];

    [MethodImpl(Simd.Hot)]
    private void Solve(LoadResponse next)
    {
        load = next;
        Weakened.Solve(next.Response.Strains);
        Magnitude = next.LargestStrain + Weakened.LargestResponse * Weakened.SumOfAmounts();
    }

    [MethodImpl(Simd.Hot)]
    private double ComponentError() =>
        Magnitude * influence.Accuracy.ComponentError + AmountError * Weakened.LongestResponse();
}
