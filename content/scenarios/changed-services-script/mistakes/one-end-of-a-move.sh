# misses: moves-and-removals
# scores: 67%
cat >{{script}} <<'SH'
#!/bin/sh
git diff --name-only "$1...$2" | awk -F / '$1 == "{{root}}" && NF > 2 { print $2 }' | sort -u
SH
chmod +x {{script}}
git add {{script}}
git commit -m 'List changed services'
