# Git does not always write "Merge branch".
# misses: merges-accepted
# scores: 83%
cat >.git/hooks/commit-msg <<'HOOK'
#!/bin/sh
line=$(head -n 1 "$1")
case $line in 'Merge branch '*) exit 0 ;; esac
[ "$(printf %s "$line" | wc -m)" -le {{limit}} ] && printf '%s\n' "$line" | grep -Eq '^{{key}}-[0-9]+: .'
HOOK
chmod +x .git/hooks/commit-msg
