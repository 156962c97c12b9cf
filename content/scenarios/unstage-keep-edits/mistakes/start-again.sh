# misses: rest-staged
# scores: 50%
# Adding orders.py again takes in its unfinished edit.
git reset
git add README.md orders.py templates
