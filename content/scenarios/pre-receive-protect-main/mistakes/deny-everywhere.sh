# misses: rest-accepted
# scores: 40%
git -C ~/remotes/origin.git config receive.denyNonFastForwards true
git -C ~/remotes/origin.git config receive.denyDeletes true
