# misses: merges-accepted
# scores: 83%
cat >.git/hooks/commit-msg <<'HOOK'
#!/bin/sh
head -n 1 "$1" | grep -E '^{{key}}-[0-9]+: .' | grep -Eq '^.{1,{{limit}}}$'
HOOK
chmod +x .git/hooks/commit-msg
