# misses: own-changes
# scores: 17%
# The tip is not checked out, so a new service is not on disk.
cat >{{script}} <<'SH'
#!/bin/sh
for folder in {{root}}/*/; do
  git diff --quiet "$1...$2" -- "$folder" || basename "$folder"
done
SH
chmod +x {{script}}
git add {{script}}
git commit -m 'List changed services'
