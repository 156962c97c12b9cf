# misses: good-accepted
# scores: 67%
cat >.git/hooks/commit-msg <<'HOOK'
#!/bin/sh
head -n 1 "$1" | grep -q '^Merge ' && exit 0
head -n 1 "$1" | grep -Eq '^{{key}}-[0-9]+: .' && [ "$(head -n 1 "$1" | wc -c)" -le {{limit}} ]
HOOK
chmod +x .git/hooks/commit-msg
