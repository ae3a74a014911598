// One process for all tests, since each takes seconds to load viem.
import "./client.js";
import "./relay.js";
import "./tampering.js";
import "./verdict.js";
