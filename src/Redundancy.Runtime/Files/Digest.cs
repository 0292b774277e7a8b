using System.Security.Cryptography;

namespace Redundancy.Files;

internal static class Digest
{
    /// <summary>The SHA-256 hash, as sha256sum prints it.</summary>
    public static string Of(ReadOnlySpan<byte> bytes) => Convert.ToHexString(SHA256.HashData(bytes)).ToLowerInvariant();
}
