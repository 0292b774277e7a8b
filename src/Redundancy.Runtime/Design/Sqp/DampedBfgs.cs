using Redundancy.Numerics;

namespace Redundancy.Design.Sqp;

/// <summary>
/// Powell's damped BFGS update (Nocedal and Wright, procedure 18.2), which keeps B positive definite.
/// </summary>
internal static class DampedBfgs
{
    /// <summary>B ← B − (Bs)(Bs)ᵀ/sᵀBs + rrᵀ/sᵀr, where r = θy + (1 − θ)Bs. Then B s = r.</summary>
    public static void Update(double[][] hessian, double[] s, double[] y)
    {
        double[] bs = Array.ConvertAll(hessian, row => Simd.Dot(row, s));
        double sbs = Simd.Dot(s, bs),
            sy = Simd.Dot(s, y);
        if (!(sbs > 0))
            return;
        double theta = sy >= 0.2 * sbs ? 1 : 0.8 * sbs / (sbs - sy);
        double[] r = Dense.Sum(Dense.Scaled(y, theta), 1 - theta, bs);
        double sr = Simd.Dot(s, r);
        for (int i = 0; i < s.Length; i++)
        {
            Dense.Add(hessian[i], -bs[i] / sbs, bs);
            Dense.Add(hessian[i], r[i] / sr, r);
        }
    }
}
