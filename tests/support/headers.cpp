// A target needs a source, even if all it makes is a precompiled header.
