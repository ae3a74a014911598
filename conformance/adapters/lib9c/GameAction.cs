using Libplanet.Action.Loader;
using Nekoyume.Action;
using Nekoyume.Action.Loader;

namespace RefstepAdapter;

/// <summary>The rule set's `game`: the one action that is not lib9c's. It uses gas, and then may fail.</summary>
sealed class GameAction : IAction
{
    static readonly Text Key = new("game");

    public long Gas { get; set; }

    public bool Fails { get; set; }

    /// <summary>
    /// The block policy admits only what lib9c's own loader can load, and v200030 cannot be given another loader. So
    /// the value is that of an ordinary action, with a further key that only <see cref="ActionLoader"/> reads.
    /// </summary>
    public IValue PlainValue =>
        ((Dictionary)new EndPledge { AgentAddress = Keys.OwnAddress }.PlainValue)
        .Add(Key, (IValue)List.Empty.Add(Gas).Add(Fails));

    public static bool IsIn(IValue plainValue) => ((Dictionary)plainValue).ContainsKey(Key);

    public void LoadPlainValue(IValue plainValue)
    {
        var fields = (List)((Dictionary)plainValue)[(IKey)Key];
        Gas = (Integer)fields[0];
        Fails = (Bencodex.Types.Boolean)fields[1];
    }

#if LIB9C_V200030
    public IAccountStateDelta Execute(IActionContext context)
    {
        context.UseGas(Gas);
        return Fails ? throw new ActionFailedException() : context.PreviousStates;
    }
#else
    public IWorld Execute(IActionContext context)
    {
        GasTracer.UseGas(Gas);
        return Fails ? throw new ActionFailedException() : context.PreviousState;
    }
#endif

    sealed class ActionFailedException : Exception
    {
        public ActionFailedException() : base("The game action says that it fails.") { }
    }
}

/// <summary>lib9c's loader, with <see cref="GameAction"/> added.</summary>
sealed class ActionLoader : IActionLoader
{
    readonly NCActionLoader lib9c = new();

    public IAction LoadAction(long index, IValue value)
    {
        if (!GameAction.IsIn(value)) return lib9c.LoadAction(index, value);
        var game = new GameAction();
        game.LoadPlainValue(value);
        return game;
    }
}
