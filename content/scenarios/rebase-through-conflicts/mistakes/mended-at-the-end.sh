# misses: own-changes
# scores: 60%
# The tip is right, but the first commit undoes Joel's timeout and the last puts it back.
git rebase --strategy-option=theirs main
sed -i "s/^timeout.*/$(git show main:poller.conf | sed -n '/^timeout/p')/" poller.conf
sed -i "/^$(git show main~1:gauges.txt | tail -n 1)\$/d" gauges.txt
git commit --all --amend --no-edit
