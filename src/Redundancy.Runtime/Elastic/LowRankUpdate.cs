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

    /// <summary>
    /// A stretch or a work counts as none only below this share of its tolerance, so that a new analysis, with other
    /// rounding, would say the same.
    /// </summary>
    private const double ClearlyNone = 0.25;

    /// <summary>A load surely drives a mechanism when its work is this many times what is negligible.</summary>
    private const double ClearlyDriven = 1e5;

    private readonly PivotedLdl system = new(MostColumns);

    /// <summary>Null where losses are slow.</summary>
    private readonly SuddenResponse? sudden = influence.Problem.Model.LossesAreSudden
        ? new(influence, responses)
        : null;

    // S, the share of its stiffness that each of its columns keeps, and their number.
    private readonly int[] weakened = new int[MostColumns];
    private readonly double[] keptShares = new double[MostColumns];
    private int count;

    /// <summary>So many columns at the start of S are cables that are taut again.</summary>
    private int restored;

    /// <summary>t, or a null vector v.</summary>
    private readonly double[] amounts = new double[MostColumns];

    private readonly double[] strains = new double[influence.Problem.ColumnCount];
    private readonly double[] components = new double[influence.ComponentCount];

    // The new mechanisms as orthonormal components, and the sum of their errors.
    private readonly List<double[]> mechanisms = [];
    private double mechanismError;

    /// <summary>ε, the largest error in a strain of S.</summary>
    private double strainError;

    /// <summary>ε times the size of the inverse of the update's matrix.</summary>
    private double amplifiedError;

    /// <summary>The largest entry of H[:,S], or 1. Only a cable that is left out can have a greater one.</summary>
    private double largestResponse;

    private int[] events = [];
    private ScenarioSections? sections;
    private LoadResponse? load;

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
    public double AmountError => amplifiedError * Magnitude;

    /// <summary>Gives a measure of a truss without cables under each load case. False where it is in doubt.</summary>
    [MethodImpl(Simd.Hot)]
    public bool TryEvaluate(int[] chosen, Estimator estimator, Span<double> values)
    {
        events = chosen;
        sections = null;
        count = 0;
        if (!TryAddDamagedColumns())
            return false;
        Factorize();

        // Damage gives no path to a load that had none. A case that does not allow so many events is passed over too.
        var loadCases = influence.Problem.Model.LoadCases;
        for (int loadCase = 0; loadCase < values.Length; loadCase++)
        {
            bool isSettled = influence.Loads[loadCase] is null || !loadCases[loadCase].Allows(events.Length);
            values[loadCase] = isSettled ? double.PositiveInfinity : 0;
        }

        if (!TryMarkCollapses(values))
            return false;

        for (int loadCase = 0; loadCase < values.Length; loadCase++)
        {
            if (double.IsInfinity(values[loadCase]))
                continue;
            LoadCase = loadCase;
            Solve(influence.Loads[loadCase]!);
            if (Trusted(estimator(this)) is not { } value)
                return false;
            values[loadCase] = value;
            if (sudden is null)
                continue;

            // The sudden load does K times the static one's work on any mechanism, so it drives none either.
            if (sudden.In(Sections, loadCase) is not { } swung)
                return false;
            Solve(swung);
            if (Trusted(estimator(this)) is not { } suddenValue)
                return false;
            values[loadCase] = Math.Max(value, suddenValue);
        }

        return true;
    }

    /// <summary>y·y + y[S]·t. Its error is 2 t·δy + t·δH t.</summary>
    [MethodImpl(Simd.Hot)]
    public Estimate Compliance() => new(load!.Compliance + WorkOf(load), 2 * SumOfAmounts() * strainError * Magnitude);

    /// <summary>The scaled strain of each column, in scratch space that the caller may overwrite.</summary>
    public double[] Strains()
    {
        load!.Response.Strains.CopyTo(strains, 0);
        AddStrains();
        return strains;
    }

    /// <summary>The displacement components without any mechanism, in scratch space.</summary>
    /// <param name="error">The error of any one of them.</param>
    [MethodImpl(Simd.Hot)]
    public double[] Components(out double error)
    {
        double[] intact = load!.Response.Components;
        if (count == 2)
        {
            // Most scenarios of a long search have two columns, and one pass over them is faster than three.
            double[] first = responses[weakened[0]]!.Components;
            double[] second = responses[weakened[1]]!.Components;
            Simd.Combine(components, intact, amounts[0], first, amounts[1], second);
        }
        else
        {
            intact.CopyTo(components, 0);
            AddComponents();
        }

        error = ComponentError();
        if (mechanisms.Count > 0)
            error += mechanismError * Dense.Norm(components);
        RemoveMechanisms();
        return components;
    }

    /// <summary>The value of an estimate, unless its error is too great.</summary>
    public static double? Trusted(Estimate estimate) =>
        estimate.Error <= TrustedError * estimate.Value ? estimate.Value : null;

    /// <summary>Adds to S the damaged columns, except for slack cables. Of several events, the worst counts.</summary>
    [MethodImpl(Simd.Hot)]
    private bool TryAddDamagedColumns()
    {
        foreach (int damage in events)
        {
            foreach (var (column, share) in influence.Weakenings[damage])
            {
                if (cables[column] == Cable.Slack)
                    continue;
                int place = weakened.AsSpan(0, count).IndexOf(column);
                if (place >= 0)
                    keptShares[place] = Math.Min(keptShares[place], share);
                else if (!TryAdd(column, share))
                    return false;
            }
        }

        return true;
    }

    /// <summary>False where there are too many, or a column changes in a way that the update does not cover.</summary>
    private bool TryAdd(int column, double keptShare)
    {
        if (keptShare > 1 || count == MostColumns || responses[column] is null)
            return false;
        weakened[count] = column;
        keptShares[count] = keptShare;
        count++;
        return true;
    }

    [MethodImpl(Simd.Hot)]
    private void Factorize()
    {
        var accuracy = influence.Accuracy;
        strainError = 0;
        largestResponse = 1;
        for (int a = 0; a < count; a++)
        {
            double[] projected = responses[weakened[a]]!.Strains;
            for (int b = a; b < count; b++)
            {
                system[a, b] = -projected[weakened[b]];
                system[b, a] = system[a, b];
            }

            double shareBefore = a < restored ? 0 : 1;
            system[a, a] += 1 / (shareBefore - keptShares[a]);
            largestResponse = Math.Max(largestResponse, responses[weakened[a]]!.LargestStrain);
            strainError = Math.Max(strainError, accuracy.StrainErrors[weakened[a]]);
        }

        system.Factorize(count, accuracy.SafePivot, negative: restored);

        // The pivots stay on the diagonal. Those that were not taken belong to mechanisms.
        double leastPivot = 1;
        for (int a = 0; a < count; a++)
        {
            if (system[a, a] >= accuracy.SafePivot)
                leastPivot = Math.Min(leastPivot, system[a, a]);
        }

        amplifiedError = largestResponse * count * strainError / leastPivot;
    }

    /// <summary>
    /// Makes the value infinite under each load case that drives a new mechanism. False where a small pivot is not
    /// surely a mechanism, or a load neither surely drives it nor surely does not.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    private bool TryMarkCollapses(Span<double> values)
    {
        mechanisms.Clear();
        mechanismError = 0;
        for (int which = 0; which < count - system.Rank; which++)
        {
            system.NullVector(which, amounts);
            Magnitude = SumOfAmounts();
            if (OpeningOfMechanism() is not { } opening)
                return false;

            double greatestMovement = MovementBound();
            for (int loadCase = 0; loadCase < values.Length; loadCase++)
            {
                if (double.IsInfinity(values[loadCase]))
                    continue;
                if (IsDrivenBy(influence.Loads[loadCase]!, opening, greatestMovement) is not { } isDriven)
                    return false;
                if (isDriven)
                    values[loadCase] = double.PositiveInfinity;
            }

            if (components.Length > 0)
                KeepMechanism();
        }

        return true;
    }

    /// <summary>Whether a load drives the mechanism of a null vector; null where that is in doubt.</summary>
    private bool? IsDrivenBy(LoadResponse candidate, double opening, double greatestMovement)
    {
        // Work counts per unit of movement. Beside a nearly flat joint that is far more than the opening, so a load
        // is taken to drive the mechanism only by the upper bound, and not to drive it only by the lower.
        double work = Math.Abs(WorkOf(candidate));
        double workError = AmountError * candidate.LargestStrain;
        if (work - workError > ClearlyDriven * candidate.NegligibleWork * greatestMovement)
            return true;
        return work > ClearlyNone * candidate.NegligibleWork * opening ? null : false;
    }

    /// <summary>
    /// The largest elongation that a null vector gives a weakened column; null if it stretches a column that is left.
    /// </summary>
    private double? OpeningOfMechanism()
    {
        Array.Clear(strains);
        AddStrains();
        double opening = 0;
        for (int a = 0; a < count; a++)
        {
            int column = weakened[a];
            opening = Math.Max(opening, Math.Abs(strains[column]) * influence.InverseRoot[column]);
            if (keptShares[a] == 0)
                strains[column] = 0;
        }

        foreach (int cable in influence.LeftOut)
        {
            if (cables[cable] != Cable.Taut)
                strains[cable] = 0;
        }

        double stretch = Dense.LargestWeighted(strains, influence.InverseRoot, influence.InverseRoot);
        return stretch < ClearlyNone * influence.Problem.RigidTolerance * opening ? opening : null;
    }

    private void KeepMechanism()
    {
        Array.Clear(components);
        AddComponents();
        RemoveMechanisms();
        double length = Dense.Norm(components);
        mechanisms.Add(Dense.Scaled(components, 1 / length));
        mechanismError += ComponentError() / length;
    }

    [MethodImpl(Simd.Hot)]
    private void RemoveMechanisms()
    {
        foreach (double[] mechanism in mechanisms)
            Dense.Add(components, -Simd.Dot(mechanism, components), mechanism);
    }

    [MethodImpl(Simd.Hot)]
    private void Solve(LoadResponse next)
    {
        load = next;
        for (int a = 0; a < count; a++)
            amounts[a] = next.Response.Strains[weakened[a]];
        system.Solve(amounts);
        Magnitude = next.LargestStrain + largestResponse * SumOfAmounts();
    }

    /// <summary>y[S]·t.</summary>
    [MethodImpl(Simd.Hot)]
    private double WorkOf(LoadResponse loaded)
    {
        double work = 0;
        for (int a = 0; a < count; a++)
            work += amounts[a] * loaded.Response.Strains[weakened[a]];
        return work;
    }

    [MethodImpl(Simd.Hot)]
    private double SumOfAmounts()
    {
        double sum = 0;
        for (int a = 0; a < count; a++)
            sum += Math.Abs(amounts[a]);
        return sum;
    }

    /// <summary>The movement that the amounts cause is no longer than this.</summary>
    private double MovementBound()
    {
        double bound = 0;
        for (int a = 0; a < count; a++)
            bound += Math.Abs(amounts[a]) * responses[weakened[a]]!.Length;
        return bound;
    }

    [MethodImpl(Simd.Hot)]
    private double ComponentError()
    {
        double largest = 0;
        for (int a = 0; a < count; a++)
            largest = Math.Max(largest, responses[weakened[a]]!.Length);
        return Magnitude * influence.Accuracy.ComponentError + AmountError * largest;
    }

    [MethodImpl(Simd.Hot)]
    private void AddStrains()
    {
        for (int a = 0; a < count; a++)
            Dense.Add(strains, amounts[a], responses[weakened[a]]!.Strains);
    }

    [MethodImpl(Simd.Hot)]
    private void AddComponents()
    {
        for (int a = 0; a < count; a++)
            Dense.Add(components, amounts[a], responses[weakened[a]]!.Components);
    }
}
