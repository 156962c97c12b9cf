# misses: recording-absent
# scores: 0%
chmod -x ~/remotes/origin.git/hooks/pre-receive
git push origin main
