# misses: moves-and-removals
# scores: 67%
# A service whose Dockerfile has changed is not rebuilt.
cat >{{script}} <<'SH'
#!/bin/sh
for folder in $(git ls-tree -d --name-only "$2" {{root}}/); do
  git diff --quiet "$1...$2" -- "$folder/*.py" "$folder/*.md" "$folder/*.txt" || basename "$folder"
done
SH
chmod +x {{script}}
git add {{script}}
git commit -m 'List changed services'
