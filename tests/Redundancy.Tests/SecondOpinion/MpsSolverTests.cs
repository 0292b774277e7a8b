using System.Globalization;
using System.Text.RegularExpressions;
using Redundancy.Tests.Files;

namespace Redundancy.Tests.SecondOpinion;

/// <summary>Without the strut or the tie, a unit drop of the tip dissipates 100√2 against a work of 10λ.</summary>
public sealed partial class MpsSolverTests
{
    [SolverFact("cbc")]
    public void CBC_finds_the_deficit_of_the_saved_program() => Check("cbc", "a.mps", "solve", "solution", "a.txt");

    [SolverFact("glpsol")]
    public void GLPK_finds_the_deficit_of_the_saved_program() => Check("glpsol", "--freemps", "a.mps", "-o", "a.txt");

    private static void Check(string program, params string[] arguments)
    {
        using var scratch = new Scratch();
        Brackets.Loaded().Milp().SaveMps(scratch.PathOf("a.mps"), 15);
        OtherProgram.Run(program, scratch.Folder, arguments);
        string objective = Objective().Match(File.ReadAllText(scratch.PathOf("a.txt"))).Groups[1].Value;
        Near.Equal(100 * Math.Sqrt(2) - 150, double.Parse(objective, CultureInfo.InvariantCulture));
    }

    [GeneratedRegex(@"(?:Optimal - objective value|OPTIMAL\s+Objective:\s+cost =) (\S+)")]
    private static partial Regex Objective();
}
