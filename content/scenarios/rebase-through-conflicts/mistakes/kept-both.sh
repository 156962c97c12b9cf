# misses: nothing-lost
# scores: 20%
# The gauge that Joel deleted comes back.
git rebase main || true
sed -i '/^<<<<<<</,/^=======/{/^timeout/!d}; /^timeout_seconds = 10$/d; /^>>>>>>>/d' poller.conf
git add poller.conf
git rebase --continue || true
sed -i '/^[<=>]\{7\}/d' gauges.txt
git add gauges.txt
git rebase --continue
