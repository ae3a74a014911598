// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

/// What a client hands to a relay. `signature` covers every other field.
struct Request {
    address target;
    string method;
    bytes args;
    bytes32 callId;
    address client;
    bytes signature;
}

/// EIP-712 signatures on requests.
library Signatures {
    bytes32 private constant DOMAIN_TYPE =
        keccak256("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)");
    bytes32 private constant CALL_TYPE =
        keccak256("Call(address target,string method,bytes args,bytes32 callId,address client)");
    uint256 private constant HALF_CURVE_ORDER = 0x7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0;

    /// The chain id is read each time, so that a signature does not hold on both sides of a fork.
    function digest(Request calldata request, address trustedMeta) internal view returns (bytes32) {
        bytes32 domain =
            keccak256(abi.encode(DOMAIN_TYPE, keccak256("TrustedMeta"), keccak256("1"), block.chainid, trustedMeta));
        bytes32 message = keccak256(
            abi.encode(
                CALL_TYPE,
                request.target,
                keccak256(bytes(request.method)),
                keccak256(request.args),
                request.callId,
                request.client
            )
        );
        return keccak256(abi.encodePacked(hex"1901", domain, message));
    }

    function isSignedByClient(Request calldata request, address trustedMeta) internal view returns (bool) {
        bytes calldata signature = request.signature;
        if (signature.length != 65) return false;
        bytes32 r = bytes32(signature[:32]);
        bytes32 s = bytes32(signature[32:64]);
        uint8 v = uint8(signature[64]);
        if (v != 27 && v != 28) return false;
        if (uint256(s) > HALF_CURVE_ORDER) return false;
        // ecrecover reports a failure as the zero address, which a request may name as its client.
        address signer = ecrecover(digest(request, trustedMeta), v, r, s);
        return signer != address(0) && signer == request.client;
    }
}
