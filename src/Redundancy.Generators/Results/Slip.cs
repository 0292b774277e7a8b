using Microsoft.CodeAnalysis;
using Redundancy.Generators.Analysis;

namespace Redundancy.Generators.Results;

/// <summary>A use of a value that lets a collapse through, unless the code around it sees to that.</summary>
/// <param name="Value">The value that is null after a collapse.</param>
/// <param name="Place">What to underline.</param>
/// <param name="Effect">What then happens, as a clause.</param>
/// <param name="Advice">What to write instead.</param>
/// <param name="Mend">The call that is true just where the comparison was meant to be false, if there is one.</param>
internal sealed record Slip(ResultValue Value, Location Place, string Effect, string Advice, Mend? Mend = null);
