// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {RelayedTarget} from "./RelayedTarget.sol";
import {Request} from "./Request.sol";
import {TrustedMeta} from "./TrustedMeta.sol";

/// An example target: a guestbook that guests with no ether can write in.
///
/// - `write` keeps `args` as the client's entry, and returns how many entries have been written.
/// - `accept` takes up the host's invitation. Nobody can fake one, so this is a conversion.
contract Guestbook is RelayedTarget {
    struct Entry {
        address relay;
        bytes text;
    }

    address public immutable host;
    uint256 public written;
    mapping(address guest => Entry) public entries;
    mapping(address guest => bool) public invited;

    error NotHost();
    error NotInvited();
    error NoEntry();
    error UnknownMethod();

    modifier onlyHost() {
        require(msg.sender == host, NotHost());
        _;
    }

    constructor(TrustedMeta trustedMeta_, uint256 reward) RelayedTarget(trustedMeta_) {
        host = msg.sender;
        trustedMeta_.registerTarget(reward);
    }

    function invite(address guest) external onlyHost {
        invited[guest] = true;
    }

    /// Removes an entry, and suspects the relay that brought it unless that one is evicted already.
    function removeSpam(address guest) external onlyHost {
        address relay = entries[guest].relay;
        require(relay != address(0), NoEntry());
        delete entries[guest];
        if (trustedMeta.weightOf(relay) != 0) trustedMeta.suspect(relay);
    }

    function _run(Request calldata request, address relay) internal override returns (bytes memory, bool) {
        bytes32 method = keccak256(bytes(request.method));
        if (method == keccak256("write")) {
            entries[request.client] = Entry(relay, request.args);
            return (abi.encode(++written), false);
        }
        require(method == keccak256("accept"), UnknownMethod());
        require(invited[request.client], NotInvited());
        invited[request.client] = false;
        return ("", true);
    }
}
