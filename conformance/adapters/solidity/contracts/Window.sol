// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

/// Consecutive records of one relay at one time. It fills one storage slot.
struct Run {
    address relay;
    uint40 time;
    uint56 count;
}

/// A target's latest calls, as a ring of runs. Every run holds a record, so `capacity` slots always suffice.
struct Window {
    uint64 oldestSlot;
    uint64 runs;
    uint64 records;
    mapping(uint256 slot => Run) ring;
    mapping(address relay => uint256) recordsOf;
}

using Windows for Window global;

/// Each function takes the same time whatever the window holds.
library Windows {
    /// Records one call. In a full window it replaces the oldest.
    function record(Window storage window, address relay, uint256 capacity) internal {
        if (window.records == capacity) dropOldest(window, capacity);
        append(window, Run(relay, uint40(block.timestamp), 1), capacity);
    }

    /// The window must have room for `run`.
    function append(Window storage window, Run memory run, uint256 capacity) internal {
        window.records += run.count;
        window.recordsOf[run.relay] += run.count;
        uint64 runs = window.runs;
        if (runs > 0) {
            Run storage newest = runAt(window, runs - 1, capacity);
            if (newest.relay == run.relay && newest.time == run.time) {
                newest.count += run.count;
                return;
            }
        }
        window.ring[(uint256(window.oldestSlot) + runs) % capacity] = run;
        window.runs = runs + 1;
    }

    /// Run 0 is the oldest.
    function runAt(Window storage window, uint256 index, uint256 capacity) internal view returns (Run storage) {
        return window.ring[(window.oldestSlot + index) % capacity];
    }

    /// An emptied slot is not cleared: overwriting it on the next lap costs less than filling a blank one.
    function dropOldest(Window storage window, uint256 capacity) private {
        Run storage oldest = window.ring[window.oldestSlot];
        window.records -= 1;
        window.recordsOf[oldest.relay] -= 1;
        oldest.count -= 1;
        if (oldest.count == 0) {
            window.oldestSlot = uint64((window.oldestSlot + 1) % capacity);
            window.runs -= 1;
        }
    }
}
