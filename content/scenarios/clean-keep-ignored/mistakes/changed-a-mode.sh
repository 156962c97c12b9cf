# misses: ignored-kept
git clean -d --force --exclude=/sensors/{{draft}}
chmod +x {{settings}}
