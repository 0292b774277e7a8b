namespace Redundancy.Tests.SecondOpinion;

/// <summary>
/// A test that is skipped without another program, unless REDUNDANCY_REQUIRE_SOLVERS=1 asks for it to fail instead.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class SolverFactAttribute : FactAttribute
{
    public SolverFactAttribute(string program)
    {
        Program = program;
        if (
            OtherProgram.Find(program) is null
            && Environment.GetEnvironmentVariable("REDUNDANCY_REQUIRE_SOLVERS") != "1"
        )
            Skip = $"{program} is not on the PATH.";
    }

    public string Program { get; }
}
