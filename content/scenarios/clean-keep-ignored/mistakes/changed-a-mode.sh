# misses: litter-gone
# scores: 33%
git clean -d --force --exclude=/sensors/{{draft}}
chmod +x {{settings}}
