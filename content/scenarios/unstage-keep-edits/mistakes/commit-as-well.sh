# misses: nothing-committed
# scores: 0%
git restore --staged {{file}}
git commit -m 'Take orders until eight'
