# misses: bad-refused
# scores: 0%
cat >.git/hooks/commit-msg <<'HOOK'
#!/bin/sh
head -n 1 "$1" | grep -q '^Merge ' && exit 0
head -n 1 "$1" | grep -E '^{{key}}-[0-9]+: .' | grep -Eq '^.{1,{{limit}}}$'
HOOK
