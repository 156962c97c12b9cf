# misses: moves-and-removals
# scores: 67%
# It asks whether the path exists at the tip, and not whether it is a folder.
cat >{{script}} <<'SH'
#!/bin/sh
for name in $(git diff --name-only --no-renames "$1...$2" -- '{{root}}/*/*' | cut -d / -f 2 | sort -u); do
  if git cat-file -e "$2:{{root}}/$name" 2>/dev/null; then echo "$name"; fi
done
SH
chmod +x {{script}}
git add {{script}}
git commit -m 'List changed services'
