//! The long histories and the large steps of Mead. A move's variant names the transactions of its step.

use crate::kit::Cast::{Each, Same};
use crate::kit::{Batch, Story};

pub const FEE: &[Story] = &[
    Story::new(Same, &[&["evaluate:game", "evaluate:fail"]]).opening(&["evaluate:mint", "evaluate:pay"]),
    Story::new(Each, &[&["evaluate:pay+evaluate:game"], &["evaluate:pay_back", "?evaluate:pay"]])
        .opening(&["evaluate:mint"])
        .revisits(&["evaluate:game", "evaluate:token", "evaluate:minted", "evaluate:pay"]),
];

/// Empty blocks cost little, so there are four for each round.
const ROUTINE: Story = Story::new(Same, &[&["block:routine"], &["block:empty+block:empty+block:empty+block:empty"]])
    .opening(&["block:mint", "block:gather", "block:muster"])
    .revisits(&["block:relief", "block:routine", "block:empty", "admit:free", "admit:game", "?advance_phase"]);

pub const PLEDGE: &[Story] = &[
    ROUTINE,
    Story::new(Each, &[&["block:join"], &["block:end", "?block:join"]]).opening(&["block:mint"]).revisits(&[
        "block:game",
        "block:poach",
        "block:join",
    ]),
];

pub const ADMISSION: &[Story] = &[
    Story::new(Same, &[&["admit:game", "validate_block:game"]]).revisits(&["admit:game", "propose:game"]),
    Story::new(Each, &[&["admit:game", "?validate_block:game"]]).revisits(&[
        "admit:activate",
        "admit:game",
        "propose:game",
    ]),
];

pub const PHASES: &[Story] = &[
    ROUTINE,
    Story::new(Each, &[&["block:pay+block:activate", "?admit:game"]]).opening(&["block:mint"]).revisits(&[
        "block:poach",
        "validate_block:game",
        "block:game",
        "?advance_phase",
    ]),
];

pub const LARGE_FEES: &[Batch] = &[
    Batch::new(1, &["evaluate:crowd"]),
    Batch::new(1, &["evaluate:one_signer"]),
    Batch::new(2, &["evaluate:actions"]),
    Batch::new(4, &["evaluate:recipients"]),
    Batch::new(1, &["evaluate:in_token"]),
];

pub const LARGE_BLOCKS: &[Batch] = &[
    Batch::new(1, &["block:foot"]),
    Batch::new(1, &["block:crowd"]),
    Batch::new(1, &["block:one_signer"]),
    Batch::new(1, &["block:create_short", "block:create"]),
    Batch::new(2, &["block:poach", "block:rival"]),
    Batch::new(2, &["block:mint_many"]),
    Batch::new(1, &["block:empty", "block:votes"]),
];

pub const LARGE_POOLS: &[Batch] = &[
    Batch::new(5, &["validate_block:full"]),
    Batch::new(1, &["validate_block:crowd", "validate_block:one_signer"]),
    Batch::new(3, &["admit:long_code"]),
    Batch::new(3, &["propose:bids"]),
    Batch::new(1, &["propose:one_signer"]),
];

pub const MIGRATIONS: &[Batch] = &[
    Batch::new(1, &["block:foot"]),
    Batch::new(2, &["validate_block:full"]),
    // One batch, so that each phase gets its moves in turn.
    Batch::new(
        1,
        &[
            "admit:long_code",
            "block:activations",
            "advance_phase",
            "block:empty",
            "block:poach",
            "block:create",
            "block:rival",
            "advance_phase",
            "block:empty",
            "block:votes",
        ],
    ),
    Batch::new(3, &["admit:long_code", "block:long_code"]),
];

pub const LARGE_VALUES: &[Batch] = &[
    Batch::new(6, &["decode_bencodex:large", "encode_bencodex:large"]),
    Batch::new(3, &["sign_transaction:large", "verify_transaction:large", "decode_transaction:large"]),
    Batch::new(2, &["encode_transaction:large", "currency_hash:large"]),
];
