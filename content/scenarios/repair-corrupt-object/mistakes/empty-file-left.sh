# misses: history-readable
# scores: 0%
# Git sees a file for that object, and does not write it again.
cat ~/{{colleague}}/tide-tables/.git/objects/pack/*.pack | git unpack-objects || true
