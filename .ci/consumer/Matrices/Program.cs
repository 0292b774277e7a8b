using Redundancy;

// Two bars at a slope of 3 in 5 carry 6 kN with 5 kN each. They yield at 200 kN.
var matrices = Bracket.Model.Matrices();
var forces = matrices.Equilibrium.ToMathNet().Solve(matrices.Load().ToMathNet());
var worst = Bracket.Model.WorstCase(new WorstCaseOptions { Method = SearchMethod.Milp });
Console.WriteLine(FormattableString.Invariant($"{forces[0]:F6} {forces[1]:F6} {worst.LoadFactor:F6}"));

[Truss(LengthUnit.Metre, AreaUnit.SquareMillimetre, ForceUnit.Kilonewton, StressUnit.Megapascal)]
[Damage(MaxEvents = 0)]
internal partial class Bracket
{
    [Material(YieldStress = 200)] public static partial Material Steel { get; }

    [Node(0, 0), Pinned] public static partial Node Low { get; }
    [Node(0, 6), Pinned] public static partial Node High { get; }
    [Node(4, 3), VariableLoad(0, -6)] public static partial Node Tip { get; }

    [Member(nameof(Low), nameof(Tip), Area = 1000)] public static partial Member Strut { get; }
    [Member(nameof(High), nameof(Tip), Area = 1000)] public static partial Member Tie { get; }
}
