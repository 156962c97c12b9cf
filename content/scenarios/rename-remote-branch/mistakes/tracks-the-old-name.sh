# misses: tracking
# scores: 67%
git pull --ff-only
git branch --move {{new}}
git push origin {{new}} :{{old}}
