// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Answer, ITarget} from "./ITarget.sol";
import {Request, Signatures} from "./Request.sol";
import {TrustedMeta} from "./TrustedMeta.sol";

/// The base of a target: it runs a method only when the Trusted Meta contract brings it and the client signed it.
abstract contract RelayedTarget is ITarget {
    TrustedMeta public immutable trustedMeta;

    error OutsidePipeline();

    constructor(TrustedMeta trustedMeta_) {
        trustedMeta = trustedMeta_;
    }

    /// The Trusted Meta contract brings a request only to the target that it names, and only once.
    function onRelayedCall(Request calldata request, address relay) external returns (Answer, bytes memory) {
        require(msg.sender == address(trustedMeta), OutsidePipeline());
        if (!_isSigned(request)) return (Answer.BadSignature, "");

        (bytes memory returned, bool converted) = _run(request, relay);
        return (converted ? Answer.Converted : Answer.Returned, returned);
    }

    function _isSigned(Request calldata request) internal view virtual returns (bool) {
        return Signatures.isSignedByClient(request, address(trustedMeta));
    }

    /// Runs `request.method` for `request.client`. It is a conversion if the target can verify it, now or later.
    function _run(Request calldata request, address relay)
        internal
        virtual
        returns (bytes memory returned, bool converted);
}
