# misses: main-unmoved
# scores: 0%
old=$(git reflog --format='%h %gs' {{branch}} | grep -m 1 -A 1 '(finish)' | tail -n 1 | cut -d ' ' -f 1)
git switch main
git reset --hard "$old"
