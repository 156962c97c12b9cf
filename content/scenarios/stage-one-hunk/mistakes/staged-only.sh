# misses: fix-committed
# scores: 0%
printf '%s\n' y n | git add --patch {{file}}
