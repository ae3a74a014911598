// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Request} from "./Request.sol";

/// How a target ended a call. A bad signature is an answer and not a revert, so that no method can pass for one.
enum Answer {
    BadSignature,
    Returned,
    Converted
}

/// What the Trusted Meta contract asks of a target.
interface ITarget {
    function onRelayedCall(Request calldata request, address relay) external returns (Answer, bytes memory returned);
}
