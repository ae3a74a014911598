// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

/// Where each relay takes requests. The paper does not say how a client reaches a relay that it has drawn.
contract RelayDirectory {
    mapping(address relay => string) public urlOf;

    function announce(string calldata url) external {
        urlOf[msg.sender] = url;
    }
}
