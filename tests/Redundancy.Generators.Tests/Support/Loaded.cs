using System.Reflection;

namespace Redundancy.Generators.Tests;

/// <summary>Reaches into a compiled user's project.</summary>
internal static class Loaded
{
    public static TrussModel Model(this Assembly assembly, string type) =>
        assembly.GetType(type, throwOnError: true).Get<TrussModel>("Model");

    public static T Get<T>(this Assembly assembly, string type, string property) =>
        assembly.GetType(type, throwOnError: true).Get<T>(property);

    public static T Get<T>(this Type type, string property) =>
        (T)
            type.GetProperty(property, BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
                .GetMethod.Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);
}
