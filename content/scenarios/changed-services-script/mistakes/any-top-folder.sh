# It takes the second part of every changed path, wherever that is.
# misses: nothing-to-build
# scores: 83%
mkdir -p "$(dirname {{script}})"
cat >{{script}} <<'SCRIPT'
#!/bin/bash
git diff --no-renames --name-only -z "$1...$2" | tr '\0' '\n' | cut -s -d/ -f2 | sort -u | while read -r name; do
  if [ "$(git cat-file -t "$2:{{root}}/$name" 2>/dev/null)" = tree ]; then echo "$name"; fi
done
SCRIPT
chmod +x {{script}}
git add {{script}}
git commit -m 'List the changed services'
