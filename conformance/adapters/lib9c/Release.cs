// What depends on the lib9c release in every file: the namespaces, and what the greeting declares.

global using System;
global using System.Collections.Generic;
global using System.Collections.Immutable;
global using System.Linq;
global using System.Numerics;
global using System.Text.Json.Nodes;
global using Bencodex.Types;
global using Libplanet.Action;
global using Libplanet.Crypto;
global using Nekoyume;
global using Currencies = Lib9c.Currencies;
#if LIB9C_V200030
global using Libplanet;
global using Libplanet.Assets;
global using Libplanet.Blocks;
global using Libplanet.State;
global using Libplanet.Tx;
global using Digest = Libplanet.HashDigest<System.Security.Cryptography.SHA256>;
#else
global using Libplanet.Action.State;
global using Libplanet.Types.Assets;
global using Libplanet.Types.Blocks;
global using Libplanet.Types.Tx;
global using Digest = Libplanet.Common.HashDigest<System.Security.Cryptography.SHA256>;
#endif

namespace RefstepAdapter;

static class Release
{
#if LIB9C_V200030
    public const string Version = "lib9c-v200030";
#elif LIB9C_1_20
    public const string Version = "lib9c-1.20";
#elif LIB9C_1_36
    public const string Version = "lib9c-1.36";
#else
#error Define LIB9C_V200030, LIB9C_1_20 or LIB9C_1_36.
#endif

    /// <summary>The outputs that lib9c has no hook for. Their effects all show in `post`.</summary>
    public static readonly string[] Omitted =
    {
#if LIB9C_V200030
        "fee",
#endif
        "rewards", "refills", "minted", "burned",
    };
}
