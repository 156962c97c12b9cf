# misses: fetched
# scores: 83%
# A fetch from an address updates no remote-tracking branch.
git fetch "$(git remote get-url origin)" main
git merge --ff-only "$(git rev-list main..FETCH_HEAD -- {{schema}} | tail -n 1)~1"
