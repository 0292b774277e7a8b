using System.Text.RegularExpressions;
using MathNet.Numerics.LinearAlgebra;
using Redundancy.Validation;

namespace Redundancy.Tests.Validation;

/// <summary>Holds the statics checks against a trial of every set of events.</summary>
internal static partial class BruteForceCuts
{
    /// <param name="model">The model.</param>
    /// <param name="fails">Whether some load has no path once these members are lost.</param>
    /// <returns>The size of the smallest cuts, or −1 if there are none.</returns>
    public static int AssertAgreement(TrussModel model, Func<TrussModel, HashSet<int>, bool> fails)
    {
        var events = model.Events.Where(damage => damage.Residual == 0).ToArray();
        IEnumerable<DamageEvent[]> Sets(int size, int first) =>
            size == 0
                ?
                [
                    [],
                ]
                : Enumerable
                    .Range(first, events.Length - first)
                    .SelectMany(e => Sets(size - 1, e + 1).Select(rest => rest.Prepend(events[e]).ToArray()));
        var cuts = Enumerable
            .Range(0, model.MaxEvents + 1)
            .Select(size =>
                Sets(size, 0).Where(set => fails(model, [.. set.SelectMany(damage => damage.MemberIndices)])).ToList()
            )
            .FirstOrDefault(found => found.Count > 0)
            ?? [];

        var problems = Validator.CheckStatics(model.Definition, new Budget(long.MaxValue));
        string story = $"{model.Name}: {string.Join("; ", problems.Select(problem => problem.Message))}";
        Assert.False(
            problems.Any(problem => problem.Rule == Rules.CutShort || problem.Rule == Rules.NearMechanism),
            story
        );
        Assert.True(cuts is [[]] == problems.Any(problem => problem.Rule == Rules.DrivenMechanism), story);
        var expected = cuts.Where(cut => cut.Length > 0)
            .Select(cut => Names.List(cut.Select(damage => damage.Id), cut.Length))
            .ToHashSet();
        var named = problems
            .Where(problem => problem.Rule == Rules.NoLoadPath)
            .Select(problem => NamedSet().Match(problem.Message).Value)
            .ToList();
        Assert.True(
            expected.IsSupersetOf(named) && named.Distinct().Count() == (expected.Count > 10 ? 3 : expected.Count),
            story
        );
        return cuts.Count > 0 ? cuts[0].Length : -1;
    }

    public static int Rank(List<double[]> columns) =>
        columns.Count == 0
            ? 0
            : Matrix<double>
                .Build.DenseOfColumnArrays(columns)
                .Svd(computeVectors: false)
                .S.Count(value => value > 1e-9);

    [GeneratedRegex("(?<=^Losing ).*(?= leaves )")]
    private static partial Regex NamedSet();
}
