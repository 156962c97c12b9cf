# misses: nothing-left-over
# scores: 75%
# The dropped commit's file is still missing from the disk.
old=$(git reflog --format='%h %gs' {{branch}} | grep -m 1 -A 1 '(finish)' | tail -n 1 | cut -d ' ' -f 1)
git reset "$old"
