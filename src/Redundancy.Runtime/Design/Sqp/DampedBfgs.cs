using Redundancy.Numerics;

namespace Redundancy.Design.Sqp;

/// <summary>
/// Powell's damped BFGS update (Nocedal and Wright, procedure 18.2), which keeps B positive definite.
/// </summary>
internal static class DampedBfgs
{
    /// <summary>Powell's value: an update keeps at least this share of the curvature along the step.</summary>
    private const double LeastCurvature = 0.2;

    /// <summary>B ← B − (Bs)(Bs)ᵀ/sᵀBs + rrᵀ/sᵀr, where r = θy + (1 − θ)Bs. Then B s = r.</summary>
    public static void Update(double[][] hessian, double[] s, double[] y)
    {
        double[] bs = Array.ConvertAll(hessian, row => Simd.Dot(row, s));
        double sbs = Simd.Dot(s, bs);
        double sy = Simd.Dot(s, y);
        if (!(sbs > 0))
            return;
        double theta = sy >= LeastCurvature * sbs ? 1 : (1 - LeastCurvature) * sbs / (sbs - sy);
        double[] r = Dense.Sum(Dense.Scaled(y, theta), 1 - theta, bs);
        double sr = Simd.Dot(s, r);
        for (int i = 0; i < s.Length; i++)
        {
            Dense.Add(hessian[i], -bs[i] / sbs, bs);
            Dense.Add(hessian[i], r[i] / sr, r);
        }
    }
}
