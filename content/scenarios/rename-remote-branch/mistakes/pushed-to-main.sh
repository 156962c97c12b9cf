# misses: main-unmoved
# scores: 0%
# The rename is right, but the unfinished feature goes to main as well.
git pull --ff-only
git branch --move {{new}}
git push --set-upstream origin {{new}}
git push origin :{{old}} {{new}}:main
