using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Redundancy.Generators.Analysis;

namespace Redundancy.Generators.Results;

/// <summary>A comparison of a result's value, read with that value on the left.</summary>
internal sealed record Comparison(ResultValue Value, BinaryOperatorKind Operator, IOperation Limit)
{
    /// <summary>
    /// Whether it is true of the bad values, and so should be true of a collapse. Where the bad side is unknown, a
    /// strict comparison is taken to look for a failure, as a limit that is just reached is met.
    /// </summary>
    public bool SeeksFailure =>
        Value.BadSide switch
        {
            BadSide.Low => Operator is BinaryOperatorKind.LessThan or BinaryOperatorKind.LessThanOrEqual,
            BadSide.High => Operator is BinaryOperatorKind.GreaterThan or BinaryOperatorKind.GreaterThanOrEqual,
            _ => IsStrict,
        };

    public bool IsStrict => Operator is BinaryOperatorKind.LessThan or BinaryOperatorKind.GreaterThan;
}

/// <summary>Finds the comparisons that look for a failure, and are false for a collapse.</summary>
internal static class Comparisons
{
    private const string Effect = "so this test for a failure misses it";
    private const string Advice = "ask the result whether it Meets the limit";

    /// <summary>Null for an operation that compares no value of a result.</summary>
    public static Comparison? Of(IOperation operation)
    {
        if (operation is IRelationalPatternOperation pattern)
            return ResultValue.Of(pattern.Subject()) is { } subject
                ? new(subject, pattern.OperatorKind, pattern.Value)
                : null;
        if (operation is not IBinaryOperation binary || Mirrored(binary.OperatorKind) is not { } mirrored)
            return null;
        if (ResultValue.Of(binary.LeftOperand) is { } left)
            return new(left, binary.OperatorKind, binary.RightOperand);
        return ResultValue.Of(binary.RightOperand) is { } right ? new(right, mirrored, binary.LeftOperand) : null;
    }

    public static Slip? SlipIn(IOperation operation)
    {
        // A test that asserts the comparison fails for a collapse, which therefore does not go unseen.
        if (Of(operation) is not { SeeksFailure: true } comparison || operation.Conjunction().IsAsserted())
            return null;
        var mend = operation is IBinaryOperation binary && comparison.IsStrict ? Verdict(binary, comparison) : null;
        return new(comparison.Value, operation.Syntax.GetLocation(), Effect, Advice, mend);
    }

    private static BinaryOperatorKind? Mirrored(BinaryOperatorKind kind) =>
        kind switch
        {
            BinaryOperatorKind.LessThan => BinaryOperatorKind.GreaterThan,
            BinaryOperatorKind.LessThanOrEqual => BinaryOperatorKind.GreaterThanOrEqual,
            BinaryOperatorKind.GreaterThan => BinaryOperatorKind.LessThan,
            BinaryOperatorKind.GreaterThanOrEqual => BinaryOperatorKind.LessThanOrEqual,
            _ => null,
        };

    /// <summary>The call of Meets, where the comparison is of the very number that Meets judges.</summary>
    private static Mend? Verdict(IBinaryOperation written, Comparison comparison)
    {
        var (value, _, limit) = comparison;
        var number = limit == written.RightOperand ? written.LeftOperand : written.RightOperand;
        if (
            number is not IPropertyReferenceOperation { Syntax: MemberAccessExpressionSyntax access }
            || limit.Unconverted().Type is not { OriginalDefinition.SpecialType: not SpecialType.System_Nullable_T }
            || ResultProperties.ArgumentsOfMeets(value.Member) is not { } arguments
        )
        {
            return null;
        }

        return new("Meets", $"{access.Expression}.Meets({arguments}{limit.Syntax})");
    }
}
