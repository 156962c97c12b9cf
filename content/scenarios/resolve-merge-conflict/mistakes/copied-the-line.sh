# misses: merged
# scores: 67%
# The file is right, but the branches were never joined.
git show {{branch}}:{{file}} | tail -n 1 >>{{file}}
git commit --all -m 'Merge {{branch}}'
