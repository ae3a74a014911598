using System.Reflection;

namespace RefstepAdapter;

/// <summary>A method or constructor of Libplanet that is not public in every release.</summary>
sealed class Internal
{
    const BindingFlags Any = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance;

    readonly MethodBase member;

    Internal(MethodBase member, Type type, string name)
    {
        this.member = member ?? throw new MissingMethodException(type.FullName, name);
    }

    /// <summary>Finds a method. The types of its parameters are needed only if it has overloads.</summary>
    public static Internal Method(Type type, string name, params Type[] parameters) =>
        new(parameters.Length == 0 ? type.GetMethod(name, Any) : type.GetMethod(name, Any, parameters), type, name);

    public static Internal Constructor(Type type, params Type[] parameters) =>
        new(type.GetConstructor(Any, parameters), type, ".ctor");

    /// <summary>Calls the member, with a null target if it is static or a constructor.</summary>
    public T Call<T>(object target, params object[] arguments) => (T)(member is ConstructorInfo constructor
        ? constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, arguments, null)
        : member.Invoke(target, BindingFlags.DoNotWrapExceptions, null, arguments, null));
}
