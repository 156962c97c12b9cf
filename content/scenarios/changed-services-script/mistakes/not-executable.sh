# misses: own-changes
# scores: 50%
cat >{{script}} <<'SH'
#!/bin/sh
for name in $(git ls-tree -d --name-only "$2:{{root}}"); do
  git diff --quiet "$1...$2" -- "{{root}}/$name" || echo "$name"
done
SH
git add {{script}}
git commit -m 'List changed services'
