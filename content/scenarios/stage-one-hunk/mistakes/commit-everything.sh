# misses: line-never-committed
# scores: 0%
git commit --all -m 'Charge no fine before the due date'
