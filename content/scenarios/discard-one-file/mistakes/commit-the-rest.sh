# misses: nothing-committed
# scores: 0%
git add views
git commit -m 'Start the picture round' quiz.rb views
git reset --hard
