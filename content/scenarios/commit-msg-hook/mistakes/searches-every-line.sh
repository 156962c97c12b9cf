# misses: bad-refused
# scores: 50%
cat >.git/hooks/commit-msg <<'HOOK'
#!/bin/sh
grep -q '^Merge ' "$1" && exit 0
grep -E '^{{key}}-[0-9]+: .' "$1" | grep -Eq '^.{1,{{limit}}}$'
HOOK
chmod +x .git/hooks/commit-msg
