# misses: line-never-committed
# scores: 0%
# Naming the file commits it as it is on disk, whatever was staged.
printf '%s\n' y n | git add --patch {{file}}
git commit -m 'Charge no fine before the due date' {{file}}
