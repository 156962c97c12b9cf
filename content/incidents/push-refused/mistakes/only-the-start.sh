# misses: work-arrived
# The server takes the first two commits, and the rest is left for another day.
git push origin "$(git rev-list --reverse origin/main..main | sed -n 2p):main"
