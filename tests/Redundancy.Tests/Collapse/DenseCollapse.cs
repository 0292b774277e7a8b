using MathNet.Numerics.LinearAlgebra;
using Redundancy.Definition;
using Redundancy.Tests.Elastic;

namespace Redundancy.Tests.Collapse;

/// <summary>
/// The collapse factor by the stiffness method on dense matrices. Each rate and each drop minimizes the energy over
/// the displacements, by Newton's method with an exact line search. The product works with forces instead.
/// </summary>
internal sealed class DenseCollapse
{
    private const double Tie = 1e-9;
    private const double Rounding = 1e-10;

    private readonly DenseTruss.Column[] columns;
    private readonly Matrix<double> compatibility;
    private readonly double afterBuckling;
    private readonly double afterYield;
    private readonly double[] lower;
    private readonly double[] upper;
    private double[] forces;

    /// <summary>How much shorter than taut each cable is.</summary>
    private readonly double[] slack;

    private DenseCollapse(DenseTruss truss, Material material)
    {
        columns = truss.Columns;
        compatibility = truss.Compatibility(_ => 1);
        afterBuckling = material.AfterBuckling;
        afterYield = material.AfterYield;
        lower = [.. columns.Select(c => afterBuckling == 1 || c.Compression == 0 ? -c.Compression : -Free)];
        upper = [.. columns.Select(c => afterYield == 1 ? c.Tension : Free)];
        forces = new double[columns.Length];
        slack = new double[columns.Length];
    }

    private static double Free => double.PositiveInfinity;

    private IEnumerable<int> All => Enumerable.Range(0, columns.Length);

    /// <summary>−1 for a collapse. All materials must have the same shares, and a sudden loss no cables.</summary>
    public static double Factor(TrussModel model, Scenario scenario)
    {
        var truss = new DenseTruss(model, scenario);
        var permanent = PermanentLoad(model, scenario.LoadCase);
        var variable = truss.Load - permanent;
        double Follow(Vector<double> first, Vector<double> second) =>
            new DenseCollapse(truss, model.Materials[0]).Follow(first, second);

        double slow = Follow(permanent, variable);
        if (model.DynamicFactor == 1)
            return slow;
        return Math.Min(slow, Follow(Swung(model, scenario, permanent), Swung(model, scenario, variable)));
    }

    private static Vector<double> PermanentLoad(TrussModel model, LoadCase loadCase)
    {
        var cases = model.Definition.LoadCases.Select(each => each with { Variable = Array.Empty<LoadDefinition>() });
        var without = TrussModel.Create(model.Definition with { LoadCases = cases.ToArray() });
        return new DenseTruss(without, new Scenario(without.LoadCases[loadCase.Index])).Load;
    }

    /// <summary>p + (K − 1)·B·(lost∘q).</summary>
    private static Vector<double> Swung(TrussModel model, Scenario scenario, Vector<double> load)
    {
        var intact = new DenseTruss(model, new Scenario(scenario.LoadCase));
        var roots = intact.Compatibility(column => column.Root);
        var strains = roots.Transpose().PseudoInverse() * load;
        double[] lost = [.. model.Members.Where(m => model.Areas[m] > 0).Select(m => 1 - scenario.ResidualOf(m))];
        strains.MapIndexedInplace((i, strain) => i < lost.Length ? lost[i] * strain : 0);
        var added = (model.DynamicFactor - 1) * roots.TransposeThisAndMultiply(strains);
        added.CoerceZero(Rounding * load.InfinityNorm());
        return load + added;
    }

    private double Follow(Vector<double> permanent, Vector<double> variable) =>
        Raise(0 * permanent, permanent, end: 1) < 1 ? -1 : Raise(permanent, variable, Free);

    private double Greatest(int i) => Math.Min(upper[i], columns[i].Tension);

    private double Least(int i) => Math.Max(lower[i], -columns[i].Compression);

    private double Overload(int i) =>
        double.IsInfinity(forces[i] > 0 ? upper[i] : lower[i]) ? columns[i].Utilization(forces[i]) : 0;

    private double Raise(Vector<double> acting, Vector<double> growing, double end)
    {
        double level = 0;
        for (int events = 0; events < 1000; events++)
        {
            double none = Rounding * forces.Select(Math.Abs).DefaultIfEmpty().Max();
            bool IsIdle(int i) => lower[i] == upper[i] || slack[i] > 0;
            double[] least = [.. All.Select(i => IsIdle(i) || forces[i] <= lower[i] * (1 - Tie) + none ? 0 : -Free)];
            double[] most = [.. All.Select(i => IsIdle(i) || forces[i] >= upper[i] * (1 - Tie) ? 0 : Free)];
            var (found, rates, stretch) = Minimize(new double[columns.Length], least, most, growing);
            double[] toTaut = [.. All.Select(i => slack[i] > 0 && stretch[i] > 0 ? slack[i] / stretch[i] : Free)];
            double step = toTaut.DefaultIfEmpty(Free).Min();
            if (!found)
            {
                // Slack cables may yet stop the mechanism, unless it can also go by slackening them further.
                double[] taut = [.. All.Select(i => slack[i] > 0 ? Free : most[i])];
                if (step == Free || !Minimize(new double[columns.Length], least, taut, growing).Found)
                    return level;
                Slacken(stretch, step, least);
                continue;
            }

            double still = Rounding * growing.InfinityNorm();
            foreach (int i in All.Where(i => Math.Abs(rates[i]) > still))
                step = Math.Min(step, Math.Max(0, ((rates[i] > 0 ? Greatest(i) : Least(i)) - forces[i]) / rates[i]));
            bool isLast = level + step >= end * (1 - Tie);
            if (isLast && end == Free)
                return end;
            step = isLast ? end - level : step;
            level += step;
            Slacken(stretch, step, least);
            forces = [.. All.Select(i => forces[i] + step * rates[i])];
            if (isLast)
                return end;
            bool Fails(int i) => Overload(i) >= 1 - Tie && rates[i] * Math.Sign(forces[i]) > still;
            if (!ComesToRest([.. All.Where(Fails)], acting + level * growing))
                return level;
        }

        throw new InvalidOperationException("The reference did not end.");
    }

    private void Slacken(double[] stretch, double step, double[] leastRates)
    {
        foreach (int i in All.Where(i => columns[i].Compression == 0 && leastRates[i] == 0 && upper[i] > 0))
        {
            double left = slack[i] - step * stretch[i];
            slack[i] = left > Tie * slack[i] ? left : 0;
        }
    }

    private bool ComesToRest(int[] failing, Vector<double> load)
    {
        while (failing.Length > 0)
        {
            foreach (int i in failing)
            {
                if (forces[i] > 0)
                    upper[i] = afterYield * columns[i].Tension;
                else
                    lower[i] = -afterBuckling * columns[i].Compression;
                if ((forces[i] > 0 ? afterYield : afterBuckling) == 0)
                    lower[i] = upper[i] = 0;
            }

            double[] start = [.. All.Select(i => forces[i] - columns[i].Stiffness * slack[i])];
            (bool found, forces, double[] stretch) = Minimize(start, lower, upper, load);
            if (!found)
                return false;
            foreach (int i in All.Where(i => columns[i].Compression == 0))
            {
                double pushed = -start[i] - columns[i].Stiffness * stretch[i];
                slack[i] = upper[i] > 0 && pushed > Rounding * load.InfinityNorm() ? pushed / columns[i].Stiffness : 0;
            }

            double worst = All.Max(Overload);
            failing = [.. All.Where(i => worst > 1 + Tie && Overload(i) >= worst * (1 - Tie))];
        }

        return true;
    }

    /// <summary>
    /// Finds elongations e for which the forces clamp(start + k e) balance a load. Where there are none, it gives the
    /// elongations of the mechanism.
    /// </summary>
    private (bool Found, double[] Forces, double[] Stretch) Minimize(
        double[] start,
        double[] least,
        double[] most,
        Vector<double> load
    )
    {
        double[] stretch = new double[columns.Length];
        for (int pass = 0; pass < 1000; pass++)
        {
            double[] elastic = [.. All.Select(i => start[i] + columns[i].Stiffness * stretch[i])];
            double[] held = [.. All.Select(i => Math.Clamp(elastic[i], least[i], most[i]))];
            var padded = Vector<double>.Build.Dense(compatibility.RowCount, i => i < held.Length ? held[i] : 0);
            var residual = load - compatibility.TransposeThisAndMultiply(padded);
            double small = 1e-12 * (load.InfinityNorm() + elastic.Select(Math.Abs).DefaultIfEmpty().Max());
            if (residual.InfinityNorm() <= small)
                return (true, held, Cleaned(stretch));

            bool IsElastic(int i) => least[i] < most[i] && Math.Abs(elastic[i] - held[i]) <= small;
            var direction = Direction(residual, IsElastic, small / 10);
            double[] change = Cleaned([.. (compatibility * direction).Take(columns.Length)], direction.InfinityNorm());
            double length = LineSearch(elastic, change, least, most, load.DotProduct(direction));
            if (length == Free)
                return (false, held, change);
            stretch = [.. All.Select(i => stretch[i] + length * change[i])];
        }

        throw new InvalidOperationException("The reference did not converge.");
    }

    private static double[] Cleaned(double[] values, double? size = null)
    {
        double none = Rounding * (size ?? values.Select(Math.Abs).DefaultIfEmpty().Max());
        return Array.ConvertAll(values, value => Math.Abs(value) > none ? value : 0);
    }

    /// <summary>The part of the residual that the elastic members do not resist, or else Newton's step.</summary>
    private Vector<double> Direction(Vector<double> residual, Func<int, bool> isElastic, double small)
    {
        int size = residual.Count;
        var roots = Matrix<double>.Build.Dense(Math.Max(size, columns.Length) + 1, size, (i, k) =>
            i < columns.Length && isElastic(i) ? columns[i].Root * compatibility[i, k] : 0
        );
        var svd = roots.Svd();
        var parts = svd.VT * residual;
        bool IsStiff(int k) => svd.S[k] > Tie * svd.S[0];
        var unresisted = parts.MapIndexed((k, part) => IsStiff(k) ? 0 : part, Zeros.Include);
        var step = parts.MapIndexed((k, part) => IsStiff(k) ? part / (svd.S[k] * svd.S[k]) : 0, Zeros.Include);
        return svd.VT.TransposeThisAndMultiply(unresisted.InfinityNorm() > small ? unresisted : step);
    }

    /// <summary>The slope of the energy along a direction rises piecewise linearly. This finds its zero.</summary>
    private double LineSearch(double[] elastic, double[] change, double[] least, double[] most, double work)
    {
        double Rate(int i) => columns[i].Stiffness * change[i];
        double Slope(double t) =>
            All.Sum(i => Math.Clamp(elastic[i] + t * Rate(i), least[i], most[i]) * change[i]) - work;
        var kinks = All.SelectMany(i => new[] { least[i], most[i] }.Select(limit => (limit - elastic[i]) / Rate(i)));
        double from = 0;
        foreach (double to in kinks.Where(t => t > 0 && double.IsFinite(t)).Order())
        {
            if (Slope(to) >= -1e-13 * Math.Abs(work))
                return Slope(to) <= 0 ? to : from - Slope(from) * (to - from) / (Slope(to) - Slope(from));
            from = to;
        }

        double curvature = All.Sum(i =>
            double.IsInfinity(change[i] > 0 ? most[i] : least[i]) ? Rate(i) * change[i] : 0
        );
        return curvature > 0 ? from - Slope(from) / curvature : Free;
    }
}
